package io.github.graphspectra.spectrum;

import io.github.graphspectra.InputException;
import io.github.graphspectra.chebyshev.Interval;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The estimator by the windowed graph Fourier transform (Kim and Oh, 2025, after Perraudin and
 * Vandergheynst, 2017): ⟨g_k(S)x, g_k(S)y⟩ / ‖g_k(S)‖²_F for K bands g_k, averaged over
 * realizations. It pools nearby frequencies, so it works from a single realization.
 *
 * <p>By default the bands are Gaussian, follow {@link BandRule#RELATIVE}, and are as many as the
 * data can fill. A band with Σ_l g_k(λ_l)² below 1e-3 is empty and has no values.
 *
 * <p>The exact solver costs O(N³), once. The Chebyshev solver costs O(K·E·R) for E edges, plus once
 * O(K·E·N) for the exact denominator. Above 5,000 nodes it estimates that from 16 random probes
 * instead, which does not affect the coherence.
 */
public final class WindowedFourier implements Estimator {
  private static final int FEWEST_PROBES = 16;

  /** Up to this size a basis takes milliseconds, and it is the better judge of sparse bands. */
  private static final int TINY_GRAPH = 200;

  private record Plan(Bands bands, Solver solver, BandSolver sums) {}

  private final ShiftOperator operator;
  private final BandLayout layout;
  private final Solver solver;
  private final int probes;
  private final long seed;

  /** By the number of realizations, on which the default bands and the faster solver depend. */
  private final Map<Integer, Plan> plans = new ConcurrentHashMap<>();

  private WindowedFourier(
      ShiftOperator operator, BandLayout layout, Solver solver, int probes, long seed) {
    this.operator = operator;
    this.layout = layout;
    this.solver = solver;
    this.probes = probes;
    this.seed = seed;
  }

  /** Returns the estimator on an operator with real frequencies. */
  public static WindowedFourier on(ShiftOperator operator) {
    if (!operator.isHermitian()) {
      throw new InputException(
          "The windowed GFT needs real frequencies, which this directed graph's operator lacks."
              + " Use --operator magnetic to keep the directions, --symmetrize to drop them, or"
              + " --method periodogram if the operator is normal");
    }
    return new WindowedFourier(operator, BandLayout.DEFAULT, Solver.AUTO, FEWEST_PROBES, 0);
  }

  /** Sets the number of bands, K. */
  public WindowedFourier bands(int count) {
    return with(layout.withCount(count));
  }

  /** Sets the rule that places the bands. */
  public WindowedFourier rule(BandRule rule) {
    return with(layout.withRule(rule));
  }

  /** Sets the distance τ between centres. Unless their number is set, bands then span the range. */
  public WindowedFourier step(double step) {
    return with(layout.withStep(step));
  }

  /** Sets the width σ. */
  public WindowedFourier width(double width) {
    return with(layout.withWidth(width));
  }

  /**
   * Sets the kernel, as a function of t = (λ − c_k)/σ that peaks at about 1. The default is
   * exp(−t²). The Chebyshev solver needs a smooth one.
   */
  public WindowedFourier kernel(DoubleUnaryOperator shape) {
    return with(layout.withShape(shape));
  }

  /** Sets the solver; the default is {@link Solver#AUTO}. */
  public WindowedFourier solver(Solver choice) {
    return new WindowedFourier(operator, layout, choice, probes, seed);
  }

  /** Sets the number of random probes on a large graph. More narrow the intervals for power. */
  public WindowedFourier probes(int count) {
    if (count < FEWEST_PROBES) {
      throw new InputException(count + " probes are too few; give at least " + FEWEST_PROBES);
    }
    return new WindowedFourier(operator, layout, solver, count, seed);
  }

  /** Sets the seed of the random probes; the default is 0. */
  public WindowedFourier seed(long value) {
    return new WindowedFourier(operator, layout, solver, probes, value);
  }

  private WindowedFourier with(BandLayout changed) {
    return new WindowedFourier(operator, changed, solver, probes, seed);
  }

  /** Returns the bands that are used for signals of this many realizations. */
  public Bands bandsFor(int realizations) {
    return plan(realizations).bands();
  }

  /** Returns the solver that is used for signals of this many realizations; never AUTO. */
  public Solver solverFor(int realizations) {
    return plan(realizations).solver();
  }

  @Override
  public PowerSpectrum estimate(Signals x) {
    x.requireNodes(operator.size());
    Plan plan = plan(x.realizationCount());
    return power(plan, rows(plan, x), x, plan.sums().energies(x));
  }

  @Override
  public CrossSpectrum estimate(Signals x, Signals y) {
    x.requireNodes(operator.size());
    x.requirePairedWith(y);
    Plan plan = plan(x.realizationCount());
    Rows rows = rows(plan, x);
    BandWeights weights = plan.sums().weights();
    double[][] products = plan.sums().products(x, y);
    return CrossSpectrum.of(
        power(plan, rows, x, products[0]),
        power(plan, rows, y, products[1]),
        ComplexVector.of(weights.normalized(products[2]), weights.normalized(products[3])));
  }

  private Plan plan(int realizations) {
    return plans.computeIfAbsent(realizations, this::choosePlan);
  }

  private Plan choosePlan(int realizations) {
    int defaultCount = 40;
    boolean auto = solver == Solver.AUTO;
    if (solver == Solver.CHEBYSHEV || (auto && !basisIsFree())) {
      Bands bands = layout.over(operator.chebyshev().spectrum(), defaultCount);
      ChebyshevBands sums = new ChebyshevBands(operator, bands, probes, seed);
      if (!auto || sums.seconds(realizations) <= operator.basisSeconds()) {
        return new Plan(bands, Solver.CHEBYSHEV, sums);
      }
    }
    ComplexVector frequencies = operator.basis().frequencies();
    Interval spectrum = new Interval(frequencies.real(0), frequencies.real(operator.size() - 1));
    Bands bands = layout.over(spectrum, defaultCount);
    return new Plan(bands, Solver.EXACT, new ExactBands(operator, bands));
  }

  private boolean basisIsFree() {
    double seconds = operator.basisSeconds();
    return seconds == 0 || (operator.size() <= TINY_GRAPH && Double.isFinite(seconds));
  }

  private static PowerSpectrum power(Plan plan, Rows rows, Signals signals, double[] energies) {
    BandWeights weights = plan.sums().weights();
    double[] floor = Rows.filled(energies.length, plan.sums().accuracy() * signals.energy());
    // Approximation error can take a power of nearly zero below it.
    double[] positive = Arrays.stream(energies).map(energy -> Math.max(0, energy)).toArray();
    return new PowerSpectrum(rows, weights.normalized(positive), weights.normalized(floor));
  }

  private Rows rows(Plan plan, Signals x) {
    BandWeights weights = plan.sums().weights();
    int count = plan.bands().count();
    double[] dof = new double[count];
    double[] traceDof = new double[count];
    Arrays.setAll(dof, band -> x.realizationCount() * weights.effectiveCount(band));
    Arrays.setAll(traceDof, band -> weights.probes * weights.effectiveCount(band));
    return new Rows(ComplexVector.of(plan.bands().centers()), dof, traceDof, warnings(plan));
  }

  private List<String> warnings(Plan plan) {
    List<String> warnings = new ArrayList<>();
    int count = plan.bands().count();
    long empty = IntStream.range(0, count).filter(plan.sums().weights()::isEmpty).count();
    if (empty > 0) {
      String mend =
          layout.rule() == BandRule.PAPER
              ? "--band-rule relative, or fewer bands"
              : "fewer or wider bands";
      warnings.add(
          "%s of the %s bands hold no eigenvalue and have no values; to fill them, try %s."
              .formatted(empty, count, mend));
    }
    if (layout.rule() == BandRule.PAPER && operator.lowestFrequency() < -plan.bands().step()) {
      warnings.add(
          "The paper's bands start at zero and leave out this operator's negative frequencies;"
              + " --band-rule relative covers them.");
    }
    return warnings;
  }
}
