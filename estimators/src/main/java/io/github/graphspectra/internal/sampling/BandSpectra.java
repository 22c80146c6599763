package io.github.graphspectra.internal.sampling;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.BandTraces;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.KernelBank;
import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Spectra on one set of bands. It holds all that does not depend on the signals. */
public final class BandSpectra {
  private final KernelBank bank;
  private final Engine engine;
  private final int threads;
  private final BandTraces weights;
  private final NominalCounts design;
  private final BandProfiles profiles;

  /** Weighs the bands, with so many seeded probes if the graph is large. */
  public BandSpectra(ShiftOperator operator, Engine engine, BandGrid bands, int probes, long seed) {
    this.engine = engine;
    bank = bands.bank();
    threads = operator.threads();
    weights = engine.traces(bank, probes, seed);
    double[] circularity =
        operator.isComplex() ? engine.circularity(bank, seed) : new double[bank.count()];
    design =
        new NominalCounts(
            ComplexVector.of(bands.centers()), true, operator.size(), rows(circularity));
    profiles = new BandProfiles(bands, weights.eigenvalues, weights.constant);
  }

  /** Returns the number of bands that hold no eigenvalue. */
  public long emptyBands() {
    return IntStream.range(0, bank.count()).filter(weights::isEmpty).count();
  }

  /** Returns the power of x. */
  public PowerRows of(Signals x) {
    TimeSlices slices = new TimeSlices(List.of(x), threads);
    PowerSpread spread = engine.spread(bank, slices.waves(), slices.starts());
    return new SignalInBands(x, slices, spread.frequencies(), spread.x()).worth.power();
  }

  /** Returns the powers and the cross-spectrum of x and y. */
  public CrossRows of(Signals x, Signals y) {
    TimeSlices slices = new TimeSlices(List.of(x, y), threads);
    PowerSpread spread = engine.spread(bank, slices.waves(), slices.starts());
    SignalInBands ofX = new SignalInBands(x, slices, spread.frequencies(), spread.x());
    SignalInBands ofY = new SignalInBands(y, slices, spread.frequencies(), spread.y());
    double[][] csd = averaged(spread.frequencies(), spread.csd().real(), spread.csd().imaginary());
    return ofX.worth.cross(
        ofY.worth, ComplexVector.of(csd[0], csd[1]), profiles.evenness(ofX.profile, ofY.profile));
  }

  /** What the bands hold of one signal. */
  private final class SignalInBands {
    final BandProfiles.Profile[] profile;
    final SignalWorth worth;

    SignalInBands(Signals signals, TimeSlices slices, double[] frequencies, double[][] bySlice) {
      double floor = engine.accuracy() * signals.energy();
      profile = profiles.fit(signals, frequencies, PowerSpread.total(bySlice), floor, design);
      worth =
          new SignalWorth(
              design,
              slices,
              signals.centering(),
              averaged(frequencies, bySlice),
              weights.normalized(SignalColumns.filled(bank.count(), floor)),
              profiles.evenness(profile, profile));
    }
  }

  private double[][] averaged(double[] frequencies, double[]... spread) {
    return Arrays.stream(bank.sums(2, frequencies, spread))
        .map(weights::normalized)
        .toArray(double[][]::new);
  }

  private List<NominalCounts.NominalCount> rows(double[] circularity) {
    double[] taken = bank.sums(2, weights.constant);
    double[] squareTaken = bank.sums(4, weights.constant);
    List<NominalCounts.NominalCount> rows = new ArrayList<>();
    for (int band = 0; band < bank.count(); band++) {
      double count = weights.effectiveCount(band);
      double centred =
          weights.isEmpty(band)
              ? Double.NaN
              : NominalCounts.centredWorth(
                  weights.squares[band],
                  weights.fourthPowers[band],
                  taken[band],
                  squareTaken[band]);
      double ofTrace = weights.probes * count * (1 + circularity[band]);
      rows.add(new NominalCounts.NominalCount(count, centred, circularity[band], ofTrace));
    }
    return rows;
  }
}
