package io.github.graphspectra.spectrum;

import io.github.graphspectra.chebyshev.ChebyshevOperator;
import io.github.graphspectra.chebyshev.ChebyshevOperator.CrossMoments;
import io.github.graphspectra.chebyshev.ChebyshevSeries;
import io.github.graphspectra.chebyshev.Interval;
import io.github.graphspectra.chebyshev.Moments;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.parallel.Lazy;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;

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

  private final ChebyshevOperator operator;
  private final int nodes;
  private final Bands bands;
  private final int probes;
  private final long seed;
  private final double tolerance;
  private final Lazy<BandWeights> weights = new Lazy<>(this::computeWeights);

  ChebyshevBands(ShiftOperator operator, Bands bands, int probes, long seed) {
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

  @Override
  public BandWeights weights() {
    return weights.get();
  }

  /**
   * Degrees of freedom need less accuracy than powers, so on a larger graph the degree for g² also
   * serves g⁴. The error that this leaves is added to Σg⁴, so that no band is overrated.
   */
  private BandWeights computeWeights() {
    ToIntFunction<Interval> degree = degreeFor(nodes <= SMALL_GRAPH ? 4 : 2);
    Moments trace = hasExactTrace() ? operator.trace(degree) : operator.trace(degree, probes, seed);
    double error = series(operator.interval(), 4).tailAfter(trace.degree()) * trace.lastMagnitude();
    double[] frequencies = trace.frequencies();
    double[] density = trace.weights();
    return new BandWeights(
        bands.sums(2, frequencies, density)[0],
        Arrays.stream(bands.sums(4, frequencies, density)[0]).map(sum -> sum + error).toArray(),
        hasExactTrace() ? Double.POSITIVE_INFINITY : probes);
  }

  @Override
  public double[] energies(Signals x) {
    Moments moments = operator.moments(x.toMatrix(), degreeFor(2));
    return bands.sums(2, moments.frequencies(), moments.weights())[0];
  }

  @Override
  public double[][] products(Signals x, Signals y) {
    CrossMoments moments = operator.moments(x.toMatrix(), y.toMatrix(), degreeFor(2));
    return bands.sums(
        2,
        moments.xx().frequencies(),
        moments.xx().weights(),
        moments.yy().weights(),
        moments.real().weights(),
        moments.imaginary().weights());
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
