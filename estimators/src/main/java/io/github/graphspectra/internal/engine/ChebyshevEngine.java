package io.github.graphspectra.internal.engine;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.internal.chebyshev.ChebyshevOperator;
import io.github.graphspectra.internal.chebyshev.ChebyshevSeries;
import io.github.graphspectra.internal.chebyshev.FloatMoments;
import io.github.graphspectra.internal.chebyshev.Interval;
import io.github.graphspectra.internal.chebyshev.Moments;
import io.github.graphspectra.internal.chebyshev.Vectors;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** The engine that works by Chebyshev polynomials, in memory linear in the edges. */
final class ChebyshevEngine implements Engine {
  /** Up to this many nodes the traces are exact, from unit vectors; above, from random probes. */
  private static final int LARGEST_EXACT_TRACE = 5000;

  /** Up to this many nodes it costs no noticeable time to resolve g⁴ as finely as g². */
  private static final int SMALL_GRAPH = 1000;

  /** Rounding in the recurrence is about this share of the energy, however high the degree. */
  private static final double ROUNDING = 1e-14;

  /** A power that is to divide another must be this many times its error. */
  private static final double SAFETY = 1e3;

  /** The guessed seconds up to which one factorization, of about a hundred, is still quick. */
  private static final double QUICK_FACTORIZATION = 0.03;

  /** Unit vectors also give the exact density, so they are kept up to these guessed seconds. */
  private static final double QUICK_TRACE = 0.3;

  /** Beside exact sums, the density only shapes corrections to the degrees of freedom. */
  private static final int PROBES_OF_DENSITY = 64;

  private final Shift shift;
  private final int threads;
  private final ProgressListener progress;

  private final ChebyshevOperator padded;
  private final Lazy<ChebyshevOperator> fromZero;
  private final Lazy<Optional<ContourTrace>> contour;
  private final boolean hasExactTrace;
  private final double sumTolerance;

  ChebyshevEngine(Shift shift, int threads, ProgressListener progress) {
    this.shift = shift;
    this.threads = threads;
    this.progress = progress;

    padded =
        ChebyshevOperator.of(
            shift.real(),
            shift.imaginary(),
            shift.labels(),
            shift.startsAtZero(),
            threads,
            progress);
    fromZero = new Lazy<>(padded::fromZero);
    hasExactTrace = shift.size() <= LARGEST_EXACT_TRACE;
    contour =
        new Lazy<>(
            () ->
                hasExactTrace && shift.imaginary().entryCount() == 0
                    ? Elimination.within(QUICK_FACTORIZATION, shift.real())
                        .map(order -> new ContourTrace(order, highest(), threads))
                    : Optional.empty());
    // A trace is off by up to N times the tolerance, which must not fill an empty band.
    sumTolerance = hasExactTrace ? ROUNDING : Math.min(1e-10, 1e-4 / shift.size());
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public double lowest() {
    return padded.spectrum().low();
  }

  @Override
  public double highest() {
    return padded.spectrum().high();
  }

  @Override
  public List<ComplexMatrix> filter(KernelBank bank, double tolerance, ComplexMatrix columns) {
    return operator(bank).apply(bank.kernels(), tolerance, bank.finestDetail(), columns);
  }

  @Override
  public List<DenseMatrix> filterEach(KernelBank bank, double[] tolerances, DenseMatrix columns) {
    return operator(bank).filter(bank.kernels(), tolerances, bank.finestDetail(), columns);
  }

  @Override
  public List<double[]> forms(KernelBank bank, double[] tolerances, DenseMatrix columns) {
    return operator(bank).forms(bank.kernels(), tolerances, bank.finestDetail(), columns);
  }

  @Override
  public PowerSpread spread(KernelBank bank, List<DenseMatrix> signals, int[] starts) {
    Interval interval = operator(bank).interval();
    List<PowerSpread> parts = new ArrayList<>();
    for (int slice = 1; slice < starts.length; slice++) {
      int from = starts[slice - 1];
      int to = starts[slice];
      parts.add(
          spread(
              bank,
              starts.length == 2
                  ? signals
                  : signals.stream().map(all -> all.columnRange(from, to)).toList()));
    }
    // A recurrence that diverged has widened the interval, and so moved the frequencies.
    return parts.size() == 1 || interval.equals(operator(bank).interval())
        ? PowerSpread.joined(parts, starts)
        : spread(bank, signals, starts);
  }

  private PowerSpread spread(KernelBank bank, List<DenseMatrix> signals) {
    if (signals.size() == 1) {
      Moments moments = operator(bank).moments(signals.get(0), degreeFor(bank, 2));
      double[] power = moments.weights();
      return PowerSpread.of(moments.frequencies(), power, power, ComplexVector.of(power));
    }
    ChebyshevOperator.CrossMoments moments =
        operator(bank).moments(signals.get(0), signals.get(1), degreeFor(bank, 2));
    return PowerSpread.of(
        moments.xx().frequencies(),
        moments.xx().weights(),
        moments.yy().weights(),
        ComplexVector.of(moments.real().weights(), moments.imaginary().weights()));
  }

  @Override
  public double accuracy() {
    return hasExactTrace ? SAFETY * sumTolerance : sumTolerance;
  }

  /**
   * Degrees of freedom need less accuracy than powers, so on a larger graph the degree for g² also
   * serves g⁴. That leaves an error in Σg⁴, which is bounded here.
   */
  @Override
  public BandTraces traces(KernelBank bank, int probes, long seed) {
    ChebyshevOperator operator = operator(bank);
    Optional<ContourTrace> shortcut = shortcut(bank);
    if (shortcut.isPresent()) {
      return new BandTraces(
          density(bank, node -> true, PROBES_OF_DENSITY, seed),
          constant(bank),
          sums(shortcut.get(), bank, 2),
          sums(shortcut.get(), bank, 4),
          Double.POSITIVE_INFINITY);
    }
    ToIntFunction<Interval> degree = degreeFor(bank, shift.size() <= SMALL_GRAPH ? 4 : 2);
    Moments trace =
        hasExactTrace ? operator.trace(degree) : operator.trace(degree, node -> true, probes, seed);
    return traces(bank, trace, probes);
  }

  @Override
  public Optional<BandTraces> tracesInFloats(KernelBank bank, int probes, long seed) {
    ChebyshevOperator operator = operator(bank);
    int degree = series(bank, operator.interval(), 2).degree();
    if (!SinglePrecision.suits(shift, degree)) {
      return Optional.empty();
    }
    Vectors signs = operator.probes(node -> true, probes, seed);
    return FloatMoments.of(operator.inFloats(), signs, degree, threads, progress)
        .map(trace -> trace.on(operator.interval()))
        .flatMap(
            trace ->
                Optional.of(traces(bank, trace, probes))
                    .filter(traces -> SinglePrecision.serves(traces, trace, shift.size())));
  }

  private BandTraces traces(KernelBank bank, Moments trace, int probes) {
    Interval interval = operator(bank).interval();
    return new BandTraces(
        bank,
        density(interval, trace),
        constant(bank),
        series(bank, interval, 4).tailAfter(trace.degree()) * trace.lastMagnitude(),
        hasExactTrace ? Double.POSITIVE_INFINITY : probes);
  }

  /** The one dimension that centring takes is lost in a stochastic trace's error. */
  private SpectralDensity constant(KernelBank bank) {
    if (!hasExactTrace) {
      return new SpectralDensity(operator(bank).interval(), new double[0], new double[0]);
    }
    Moments moments =
        operator(bank).moments(SignalColumns.unitConstant(shift.size()), degreeFor(bank, 4));
    return density(operator(bank).interval(), moments);
  }

  /** Returns the contour, for a bank of scales whose trace by unit vectors would be slower. */
  private Optional<ContourTrace> shortcut(KernelBank bank) {
    if (!bank.kernels().stream().allMatch(ScaleKernel.class::isInstance)) {
      return Optional.empty();
    }
    double byUnitVectors = secondsToSum(bank, shift.size());
    return byUnitVectors <= QUICK_TRACE
        ? Optional.empty()
        : contour.get().filter(trace -> trace.seconds(lowestCenter(bank)) < byUnitVectors);
  }

  private static double lowestCenter(KernelBank bank) {
    return bank.kernels().stream()
        .mapToDouble(kernel -> ((ScaleKernel) kernel).center())
        .min()
        .orElseThrow();
  }

  private static double[] sums(ContourTrace trace, KernelBank bank, int power) {
    return bank.kernels().stream()
        .mapToDouble(kernel -> trace.of(((ScaleKernel) kernel).raised(power)))
        .toArray();
  }

  @Override
  public Optional<ToDoubleFunction<ScaleKernel>> exactTrace() {
    return contour.get().map(trace -> trace::of);
  }

  @Override
  public SpectralDensity density(KernelBank bank, IntPredicate nodes, int probes, long seed) {
    Moments moments = operator(bank).trace(degreeFor(bank, 2), nodes, probes, seed);
    return density(operator(bank).interval(), moments);
  }

  private static SpectralDensity density(Interval interval, Moments moments) {
    return new SpectralDensity(interval, moments.frequencies(), moments.weights());
  }

  @Override
  public double[] circularity(KernelBank bank, long seed) {
    return Circularity.byProbes(this, shift.labels(), bank, seed);
  }

  @Override
  public double secondsToFilter(KernelBank bank, double tolerance, int columns) {
    return seconds(bank, bank.hardest().apply(padded.interval().at(0)), tolerance, columns);
  }

  @Override
  public double secondsToSum(KernelBank bank, int probes, int columns) {
    return shortcut(bank)
        .map(
            trace ->
                trace.seconds(lowestCenter(bank)) + secondsToSum(bank, columns + PROBES_OF_DENSITY))
        .orElseGet(() -> secondsToSum(bank, columns + (hasExactTrace ? shift.size() : probes)));
  }

  /** Each step gives two moments. */
  private double secondsToSum(KernelBank bank, int vectors) {
    return seconds(bank, hardest(bank, padded.interval(), 2), sumTolerance, vectors / 2.0);
  }

  private double seconds(
      KernelBank bank, DoubleUnaryOperator kernel, double tolerance, double vectors) {
    return ChebyshevSeries.tryFit(kernel, operator(bank).interval(), tolerance, bank.finestDetail())
        .map(series -> padded.seconds(series.degree(), vectors))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the operator for the scales' kernels. */
  ChebyshevOperator fromZero() {
    return fromZero.get();
  }

  private ChebyshevOperator operator(KernelBank bank) {
    return bank.fromZero() ? fromZero.get() : padded;
  }

  private ToIntFunction<Interval> degreeFor(KernelBank bank, int power) {
    return interval -> series(bank, interval, power).degree();
  }

  private ChebyshevSeries series(KernelBank bank, Interval interval, int power) {
    return ChebyshevSeries.fit(
        hardest(bank, interval, power), interval, sumTolerance, bank.finestDetail());
  }

  private static DoubleUnaryOperator hardest(KernelBank bank, Interval interval, int power) {
    return KernelBank.raised(bank.hardest().apply(interval.at(0)), power);
  }
}
