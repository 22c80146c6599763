package io.github.graphspectra.spectrum;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Spectra on one set of bands. It holds all that does not depend on the signals. */
final class BandSpectra {
  private final Bands bands;
  private final BandSolver solver;
  private final int threads;
  private final BandWeights weights;
  private final Design design;
  private final BandProfiles profiles;

  BandSpectra(ShiftOperator operator, Bands bands, BandRule rule, BandSolver solver) {
    this.bands = bands;
    this.solver = solver;
    threads = operator.threads();
    weights = solver.weights();
    Density constant = solver.constant();
    double[] circularity = operator.isComplex() ? solver.circularity() : new double[bands.count()];
    design =
        new Design(
            ComplexVector.of(bands.centers()),
            true,
            operator.size(),
            rows(constant, circularity),
            warnings(operator, rule));
    profiles = new BandProfiles(bands, weights.eigenvalues, constant);
  }

  PowerSpectrum of(Signals x) {
    TimeSlices slices = TimeSlices.of(x, threads);
    Masses masses = solver.masses(slices);
    return new Part(x, slices, masses.frequencies(), masses.x()).tally.power();
  }

  CrossSpectrum of(Signals x, Signals y) {
    TimeSlices slices = TimeSlices.of(x, y, threads);
    Masses masses = solver.masses(slices);
    Part ofX = new Part(x, slices, masses.frequencies(), masses.x());
    Part ofY = new Part(y, slices, masses.frequencies(), masses.y());
    double[][] csd = averaged(masses.frequencies(), masses.csd().real(), masses.csd().imaginary());
    return ofX.tally.cross(
        ofY.tally, ComplexVector.of(csd[0], csd[1]), profiles.evenness(ofX.profile, ofY.profile));
  }

  /** What the bands hold of one signal. */
  private final class Part {
    final BandProfiles.Profile[] profile;
    final Tally tally;

    Part(Signals signals, TimeSlices slices, double[] frequencies, double[][] bySlice) {
      double floor = solver.accuracy() * signals.energy();
      profile = profiles.fit(signals, frequencies, Masses.total(bySlice), floor, design);
      tally =
          new Tally(
              design,
              slices,
              signals.centering(),
              averaged(frequencies, bySlice),
              weights.normalized(Rows.filled(bands.count(), floor)),
              profiles.evenness(profile, profile));
    }
  }

  private double[][] averaged(double[] frequencies, double[]... masses) {
    return Arrays.stream(bands.sums(2, frequencies, masses))
        .map(weights::normalized)
        .toArray(double[][]::new);
  }

  private List<Design.Row> rows(Density constant, double[] circularity) {
    double[] taken = bands.sums(2, constant);
    double[] squareTaken = bands.sums(4, constant);
    List<Design.Row> rows = new ArrayList<>();
    for (int band = 0; band < bands.count(); band++) {
      double worth = weights.effectiveCount(band);
      double centred =
          weights.isEmpty(band)
              ? Double.NaN
              : Design.centredWorth(
                  weights.squares[band],
                  weights.fourthPowers[band],
                  taken[band],
                  squareTaken[band]);
      double ofTrace = weights.probes * worth * (1 + circularity[band]);
      rows.add(new Design.Row(worth, centred, circularity[band], ofTrace));
    }
    return rows;
  }

  private List<String> warnings(ShiftOperator operator, BandRule rule) {
    List<String> warnings = new ArrayList<>();
    long empty = IntStream.range(0, bands.count()).filter(weights::isEmpty).count();
    if (empty > 0) {
      String mend =
          rule == BandRule.PAPER ? "--band-rule relative, or fewer bands" : "fewer or wider bands";
      warnings.add(
          "%s of the %s bands hold no eigenvalue and have no values; to fill them, try %s."
              .formatted(empty, bands.count(), mend));
    }
    if (rule == BandRule.PAPER && operator.lowestFrequency() < -bands.step()) {
      warnings.add(
          "The paper's bands start at zero and leave out this operator's negative frequencies;"
              + " --band-rule relative covers them.");
    }
    return List.copyOf(warnings);
  }
}
