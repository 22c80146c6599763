package io.github.graphspectra.internal.sums;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.check.RealizationCheck;
import io.github.graphspectra.internal.check.RegionCheck;
import io.github.graphspectra.internal.dof.BandProfiles;
import io.github.graphspectra.internal.dof.EffectiveCounts;
import io.github.graphspectra.internal.dof.NominalCounts;
import io.github.graphspectra.internal.engine.BandTraces;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.KernelBank;
import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.lag.CrossCorrelation;
import io.github.graphspectra.internal.nodes.Parts;
import io.github.graphspectra.internal.rows.BandGrid;
import io.github.graphspectra.internal.rows.CrossRows;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.internal.rows.PowerRows;
import io.github.graphspectra.internal.rows.RowAxis;
import io.github.graphspectra.internal.rows.SpectrumRows;
import io.github.graphspectra.internal.rows.WelchRows;
import io.github.graphspectra.internal.time.TimeSlices;
import io.github.graphspectra.internal.time.WelchSegments;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Spectra on one set of bands. It holds all that does not depend on the signals. */
public final class BandSpectra {
  /** With fewer independent realizations than this, the model is also checked over the graph. */
  public static final int MANY_REALIZATIONS = 16;

  /** The first even band is worth splitting if it holds this share, and so many eigenvalues. */
  private static final double CROWDED_SHARE = 0.2;

  private static final int CROWDED_COUNT = 64;

  private final BandGrid bands;
  private final KernelBank bank;
  private final Engine engine;
  private final int threads;
  private final BandTraces weights;
  private final boolean usesFloats;
  private final NominalCounts nominal;
  private final BandProfiles profiles;
  private final Lazy<RegionCheck> regions;

  /**
   * Weighs the bands, with so many seeded probes if the graph is large, and in floats if allowed.
   */
  public BandSpectra(
      ShiftOperator operator,
      Engine engine,
      BandGrid bands,
      RowAxis axis,
      Lazy<Parts> parts,
      int probes,
      long seed,
      boolean allowsFloats) {
    this.engine = engine;
    this.bands = bands;
    bank = bands.bank();
    threads = operator.threads();
    Optional<BandTraces> rounded =
        allowsFloats ? engine.tracesInFloats(bank, probes, seed) : Optional.empty();
    usesFloats = rounded.isPresent();
    weights = rounded.orElseGet(() -> engine.traces(bank, probes, seed));
    double[] circularity =
        operator.isComplex() ? engine.circularity(bank, seed) : new double[bank.count()];
    nominal = new NominalCounts(axis, operator.size(), rows(circularity));
    profiles = new BandProfiles(bands, weights.eigenvalues, weights.constant);
    regions =
        new Lazy<>(
            () -> new RegionCheck(engine, operator.engines().shift(), parts.get(), bands, weights));
  }

  /** Returns whether the probes ran in floats. */
  public boolean usesFloats() {
    return usesFloats;
  }

  /** Returns the number of bands that hold no eigenvalue. */
  public long emptyBands() {
    return IntStream.range(0, bank.count()).filter(weights::isEmpty).count();
  }

  /** Returns the power of x. */
  public PowerRows of(Signals x) {
    TimeSlices slices = new TimeSlices(List.of(x), threads);
    PowerSpread spread = engine.spread(bank, slices.waves(), slices.starts());
    SignalInBands ofX = new SignalInBands(x, slices, spread.frequencies(), spread.x());
    return ofX.counts.power().with(rows -> rows.withAdvice(advice(ofX.shareOfLowest)));
  }

  /** Returns the powers and the cross-spectrum of x and y, with the model checked. */
  public CrossRows of(Signals x, Signals y) {
    TimeSlices slices = new TimeSlices(List.of(x, y), threads);
    PowerSpread spread = engine.spread(bank, slices.waves(), slices.starts());
    PowerSpread inBands =
        spread.onto(bands.centers(), parts -> averaged(spread.frequencies(), parts));
    SignalInBands ofX = new SignalInBands(x, slices, spread.frequencies(), spread.x());
    SignalInBands ofY = new SignalInBands(y, slices, spread.frequencies(), spread.y());
    double[] evenness = profiles.evenness(ofX.profile, ofY.profile);
    double[] perRealization = ofX.counts.perRealization(ofY.counts, evenness);
    CrossRows cross = ofX.counts.cross(ofY.counts, inBands.csd(), evenness);

    ModelCheck check = new RealizationCheck(slices, inBands, cross, perRealization).run();
    double independent = independentRealizations(cross, perRealization);
    if (independent < MANY_REALIZATIONS) {
      check = regions.get().run(x, y, spread, cross, independent).and(check);
    }
    return cross
        .checkedBy(check)
        .with(
            rows ->
                rows.keeping(tested(rows))
                    .withAdvice(advice(Math.max(ofX.shareOfLowest, ofY.shareOfLowest))));
  }

  /**
   * Returns the spectra of one time frequency.
   *
   * @param waves of x and of any y: each segment's real part, and then its imaginary one
   */
  WelchRows of(
      List<DenseMatrix> waves, WelchSegments segments, int frequency, Centering centering) {
    int[] starts = segments.groupStarts(waves.size() == 1);
    boolean isReal = segments.isReal(frequency);
    PowerSpread spread =
        waves.size() == 2 && !isReal
            ? complexSpread(waves, starts)
            : engine.spread(bank, waves, starts);
    double[] frequencies = spread.frequencies();
    double inTime = segments.degreesOfFreedom(frequency, segments.count());
    List<double[][]> powers = List.of(spread.x(), spread.y());
    List<BandProfiles.Profile[]> fitted = new ArrayList<>();
    List<PowerRows> rows = new ArrayList<>();
    for (int signal = 0; signal < waves.size(); signal++) {
      double[] values = waves.get(signal).data();
      double floor =
          engine.accuracy() * SignalColumns.dot(values, values) / waves.get(signal).columns();
      double[] power = PowerSpread.total(powers.get(signal));
      fitted.add(profiles.fit(centering, inTime, frequencies, power, floor, nominal));
      rows.add(
          new PowerRows(
              nominal.rows(
                  centering,
                  profiles.evenness(fitted.get(signal), fitted.get(signal)),
                  inTime,
                  isReal),
              Arrays.stream(averaged(frequencies, power)[0]).map(psd -> Math.max(0, psd)).toArray(),
              weights.normalized(SignalColumns.filled(bank.count(), floor))));
    }
    int last = waves.size() - 1;
    PowerSpread inBands = spread.onto(bands.centers(), parts -> averaged(frequencies, parts));
    SpectrumRows joint =
        nominal.rows(centering, profiles.evenness(fitted.get(0), fitted.get(last)), inTime, isReal);
    return new WelchRows(
        new CrossRows(
            joint.keeping(tested(joint)),
            rows.get(0),
            rows.get(last),
            inBands.csd(),
            ModelCheck.passed(bank.count())),
        inBands,
        waves.stream().allMatch(WelchSegments::repeats));
  }

  private PowerSpread complexSpread(List<DenseMatrix> waves, int[] starts) {
    PowerSpread spread = engine.spread(bank, waves, starts);
    List<DenseMatrix> turned = List.of(WelchSegments.timesMinusI(waves.get(0)), waves.get(1));
    return new PowerSpread(
        spread.frequencies(),
        spread.x(),
        spread.y(),
        spread.real(),
        engine.spread(bank, turned, starts).real());
  }

  /** Returns the cross-correlation of two whole series in each band. */
  public CrossCorrelation correlation(Signals x, Signals y) {
    return new CrossCorrelation(
        x,
        y,
        bank.count(),
        waves -> {
          int[] starts =
              IntStream.rangeClosed(0, waves.get(0).columns() / 2).map(pair -> 2 * pair).toArray();
          PowerSpread spread = complexSpread(waves, starts);
          return spread.onto(bands.centers(), parts -> averaged(spread.frequencies(), parts));
        },
        threads);
  }

  /** Returns the effective number of realizations in the median row, or NaN if no row has power. */
  private static double independentRealizations(CrossRows cross, double[] perRealization) {
    double[] sorted =
        IntStream.range(0, cross.size())
            .filter(cross::isResolved)
            .mapToDouble(row -> cross.degreesOfFreedom(row) / perRealization[row])
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  /** Returns NaN for each scale that has too few values for a test, and else 1. */
  private double[] tested(SpectrumRows rows) {
    return Arrays.stream(rows.degreesOfFreedom())
        .map(
            count ->
                bands instanceof BandGrid.Octaves && count < Scales.FEWEST_DEGREES_OF_FREEDOM
                    ? Double.NaN
                    : 1)
        .toArray();
  }

  private List<String> advice(double shareOfLowest) {
    boolean splits =
        bands instanceof BandGrid.Even
            && engine.lowest() >= -1e-9 * engine.highest()
            && weights.effectiveCount(0) >= CROWDED_COUNT;
    return splits && shareOfLowest >= CROWDED_SHARE
        ? Notices.from(
            Notice.of(
                "The first band holds much of the variance, and pools all the large scales, where opposite relations can cancel.",
                Remedy.of("tell them apart with octave bands", Setting.BAND_RULE, "octave")))
        : List.of();
  }

  /** What the bands hold of one signal. */
  private final class SignalInBands {
    final BandProfiles.Profile[] profile;
    final EffectiveCounts counts;
    final double shareOfLowest;

    SignalInBands(Signals signals, TimeSlices slices, double[] frequencies, double[][] bySlice) {
      double floor = engine.accuracy() * signals.energy();
      double[] power = PowerSpread.total(bySlice);
      profile =
          profiles.fit(
              signals.centering(), signals.realizationCount(), frequencies, power, floor, nominal);
      counts =
          new EffectiveCounts(
              nominal,
              slices,
              signals.centering(),
              averaged(frequencies, bySlice),
              weights.normalized(SignalColumns.filled(bank.count(), floor)),
              profiles.evenness(profile, profile));
      shareOfLowest =
          KernelBank.of(bands.kernel(0)).sums(2, frequencies, power)[0][0] / signals.energy();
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
              : NominalCounts.centredCount(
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
