package io.github.graphspectra.spectrum;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.chebyshev.ChebyshevOperator;
import io.github.graphspectra.internal.chebyshev.ChebyshevOperator.CrossMoments;
import io.github.graphspectra.internal.chebyshev.ChebyshevSeries;
import io.github.graphspectra.internal.chebyshev.Interval;
import io.github.graphspectra.internal.chebyshev.Moments;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The bands' sums from Chebyshev moments. One recurrence serves all the bands. */
final class ChebyshevBands implements BandSolver {
  /** Up to this many nodes the traces are exact, from unit vectors; above, from random probes. */
  static final int LARGEST_EXACT_TRACE = 5000;

  /** Up to this many nodes it costs no noticeable time to resolve g⁴ as finely as g². */
  private static final int SMALL_GRAPH = 1000;

  /** Rounding in the recurrence is about this share of the energy, however high the degree. */
  private static final double ROUNDING = 1e-14;

  /** A power that is to divide another must be this many times its error. */
  private static final double SAFETY = 1e3;

  private final ShiftOperator shift;
  private final ChebyshevOperator operator;
  private final int nodes;
  private final Bands bands;
  private final int probes;
  private final long seed;
  private final double tolerance;

  ChebyshevBands(ShiftOperator operator, Bands bands, int probes, long seed) {
    this.shift = operator;
    this.operator = operator.chebyshev();
    this.nodes = operator.size();
    this.bands = bands;
    this.probes = probes;
    this.seed = seed;
    // A trace is off by up to N times the tolerance, which must not fill an empty band.
    tolerance = hasExactTrace() ? ROUNDING : Math.min(1e-10, 1e-4 / nodes);
  }

  /** Returns a guess at the seconds for two signals; infinite if the kernel is out of reach. */
  double seconds(int realizations) {
    Interval interval = operator.interval();
    double vectors = 2.0 * realizations + (hasExactTrace() ? nodes : probes);
    return ChebyshevSeries.tryFit(hardest(interval, 2), interval, tolerance, bands.width())
        .map(series -> operator.seconds(series.degree() / 2.0, vectors))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Degrees of freedom need less accuracy than powers, so on a larger graph the degree for g² also
   * serves g⁴. That leaves an error in Σg⁴, which is bounded here.
   */
  @Override
  public BandWeights weights() {
    ToIntFunction<Interval> degree = degreeFor(nodes <= SMALL_GRAPH ? 4 : 2);
    Moments trace = hasExactTrace() ? operator.trace(degree) : operator.trace(degree, probes, seed);
    double error = series(operator.interval(), 4).tailAfter(trace.degree()) * trace.lastMagnitude();
    return new BandWeights(
        bands,
        new Density(operator.interval(), trace.frequencies(), trace.weights()),
        error,
        hasExactTrace() ? Double.POSITIVE_INFINITY : probes);
  }

  /** The one dimension that centring takes is lost in a stochastic trace's error. */
  @Override
  public Density constant() {
    if (!hasExactTrace()) {
      return new Density(operator.interval(), new double[0], new double[0]);
    }
    DenseMatrix constant = DenseMatrix.wrap(nodes, 1, Rows.filled(nodes, 1 / Math.sqrt(nodes)));
    Moments moments = operator.moments(constant, degreeFor(4));
    return new Density(operator.interval(), moments.frequencies(), moments.weights());
  }

  @Override
  public double[] circularity() {
    return Circularity.byProbes(shift, bands, seed);
  }

  @Override
  public Masses masses(TimeSlices slices) {
    Interval interval = operator.interval();
    List<Masses> parts =
        IntStream.range(0, slices.count()).mapToObj(slice -> masses(slices, slice)).toList();
    // A recurrence that diverged has widened the interval, and so moved the frequencies.
    return parts.size() == 1 || interval.equals(operator.interval())
        ? Masses.joined(parts, slices)
        : masses(slices);
  }

  private Masses masses(TimeSlices slices, int slice) {
    if (!slices.isPaired()) {
      Moments moments = operator.moments(slices.x(slice), degreeFor(2));
      double[] power = moments.weights();
      return Masses.of(moments.frequencies(), power, power, ComplexVector.of(power));
    }
    CrossMoments moments = operator.moments(slices.x(slice), slices.y(slice), degreeFor(2));
    return Masses.of(
        moments.xx().frequencies(),
        moments.xx().weights(),
        moments.yy().weights(),
        ComplexVector.of(moments.real().weights(), moments.imaginary().weights()));
  }

  @Override
  public double accuracy() {
    return hasExactTrace() ? SAFETY * tolerance : tolerance;
  }

  private boolean hasExactTrace() {
    return nodes <= LARGEST_EXACT_TRACE;
  }

  private ToIntFunction<Interval> degreeFor(int power) {
    return interval -> series(interval, power).degree();
  }

  private ChebyshevSeries series(Interval interval, int power) {
    return ChebyshevSeries.fit(hardest(interval, power), interval, tolerance, bands.width());
  }

  /** Chebyshev polynomials are coarsest mid-interval, so a band there needs the highest degree. */
  private DoubleUnaryOperator hardest(Interval interval, int power) {
    return bands.kernelAt(interval.at(0)).andThen(value -> Bands.raised(value, power));
  }
}
