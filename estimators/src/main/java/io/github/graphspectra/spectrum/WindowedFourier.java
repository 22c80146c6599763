package io.github.graphspectra.spectrum;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.internal.check.RegionCheck;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.ScaleCounts;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.Shift;
import io.github.graphspectra.internal.engine.SinglePrecision;
import io.github.graphspectra.internal.engine.Wavelengths;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.internal.nodes.Parts;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.internal.nodes.WeakTies;
import io.github.graphspectra.internal.rows.BandGrid;
import io.github.graphspectra.internal.rows.RowAxis;
import io.github.graphspectra.internal.sums.BandSpectra;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The estimator by the windowed graph Fourier transform (Kim and Oh, 2025, after Perraudin and
 * Vandergheynst, 2017): ⟨g_k(S)x, g_k(S)y⟩ / ‖g_k(S)‖²_F for K bands g_k, averaged over
 * realizations. It pools nearby frequencies, so it works from a single realization.
 *
 * <p>By default the bands are Gaussian, follow {@link BandRule#RELATIVE}, and are as many as give
 * an average one 48 degrees of freedom, but from 4 to 40. A band with Σ_l g_k(λ_l)² below 1e-3 is
 * empty and has no values.
 *
 * <p>The exact solver costs O(N³), once. The Chebyshev solver costs O(K·E·R) for E edges, plus once
 * O(K·E·N) for the exact denominator. Above 5,000 nodes it estimates that from 16 random probes
 * instead, which does not affect the coherence.
 */
public final class WindowedFourier implements Estimator {
  private static final int FEWEST_PROBES = 16;
  private static final int MOST_PROBES = 10_000;

  /** A band of the default width holds this many times N/K effective eigenvalues: 2√π. */
  private static final double OVERLAP = 3.545;

  /** On this many degrees of freedom a power is good to 20%, and a coherence of 0.08 is noticed. */
  private static final int DEGREES_OF_FREEDOM_WANTED = 48;

  private static final int FEWEST_DEFAULT_BANDS = 4;
  private static final int MOST_DEFAULT_BANDS = 40;

  private record Plan(BandGrid bands, Engine engine, Lazy<BandSpectra> spectra) {}

  private record PlanKey(int bandCount, Engine engine) {}

  private final ShiftOperator operator;
  private final BandLayout layout;
  private final Solver solver;
  private final int probes;
  private final long seed;
  private final @Nullable Coordinates coordinates;
  private final Lazy<Notices> weakTies;
  private final Lazy<Parts> parts;

  /** By the number of realizations, on which the default bands and the faster solver depend. */
  private final Map<Integer, Plan> plans = new ConcurrentHashMap<>();

  /** Numbers of realizations that lead to the same bands and solver share the costly weights. */
  private final Map<PlanKey, Plan> distinctPlans = new ConcurrentHashMap<>();

  private WindowedFourier(
      ShiftOperator operator,
      BandLayout layout,
      Solver solver,
      int probes,
      long seed,
      @Nullable Coordinates coordinates) {
    this.operator = operator;
    this.layout = layout;
    this.solver = solver;
    this.probes = probes;
    this.seed = seed;
    this.coordinates = coordinates;
    Shift shift = operator.engines().shift();
    weakTies = new Lazy<>(() -> new WeakTies(shift.real(), shift.imaginary()).warnings());
    parts = new Lazy<>(() -> RegionCheck.partsOf(shift));
  }

  /** Returns the estimator on an operator with real frequencies. */
  public static WindowedFourier on(ShiftOperator operator) {
    if (!operator.isHermitian()) {
      throw new InputException(
          "The windowed GFT needs real frequencies, which this directed graph's operator lacks",
          Remedies.MAGNETIC,
          Remedies.SYMMETRIZE,
          Remedy.of(
              "use the periodogram, if the operator is normal", Setting.METHOD, "periodogram"));
    }
    return new WindowedFourier(operator, BandLayout.DEFAULT, Solver.AUTO, FEWEST_PROBES, 0, null);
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
    return new WindowedFourier(operator, layout, choice, probes, seed, coordinates);
  }

  /** Sets the number of random probes on a large graph. More narrow the intervals for power. */
  public WindowedFourier probes(int count) {
    if (count < FEWEST_PROBES) {
      throw new InputException(count + " probes are too few; give at least " + FEWEST_PROBES);
    }
    if (count > MOST_PROBES) {
      throw new InputException(
          count + " probes are too many",
          Remedy.of("ask for at most " + MOST_PROBES, Setting.PROBES));
    }
    return new WindowedFourier(operator, layout, solver, count, seed, coordinates);
  }

  /** Sets the seed of the random probes; the default is 0. */
  public WindowedFourier seed(long value) {
    return new WindowedFourier(operator, layout, solver, probes, value, coordinates);
  }

  /** Gives each band a {@linkplain Spectrum#wavelengths wavelength}. Nodes are matched by label. */
  public WindowedFourier coordinates(Coordinates positions) {
    return new WindowedFourier(operator, layout, solver, probes, seed, positions);
  }

  private WindowedFourier with(BandLayout changed) {
    return new WindowedFourier(operator, changed, solver, probes, seed, coordinates);
  }

  /** Returns the bands that are used for signals of this many realizations. */
  public Bands bandsFor(int realizations) {
    return new Bands(plan(realizations).bands());
  }

  /** Returns the solver that is used for signals of this many realizations; never AUTO. */
  public Solver solverFor(int realizations) {
    return plan(realizations).engine().isExact() ? Solver.EXACT : Solver.CHEBYSHEV;
  }

  /**
   * Returns whether the random probes run in single precision. {@link Solver#AUTO} has them do so
   * on a large graph, if that moves no power by a twentieth of its standard error in one
   * realization. The coherence does not depend on the probes.
   */
  public boolean probesInFloats(int realizations) {
    return spectraFor(realizations).usesFloats();
  }

  @Override
  public PowerSpectrum estimate(Signals x) {
    Operands.require(operator.size(), x);
    Plan plan = plan(x.realizationCount());
    return new PowerSpectrum(plan.spectra().get().of(x))
        .withWarnings(warnings(plan))
        .withWarnings(Operands.warnings(operator.warnings(), x));
  }

  @Override
  public CrossSpectrum estimate(Signals x, Signals y) {
    Operands.require(operator.size(), x, y);
    if (operator.threads() > 1 && x.realizationCount() < BandSpectra.MANY_REALIZATIONS) {
      // Preparing the solver leaves a thread idle.
      parts.prefetch();
    }
    Plan plan = plan(x.realizationCount());
    return new CrossSpectrum(plan.spectra().get().of(x, y))
        .withWarnings(warnings(plan))
        .withWarnings(Operands.warnings(operator.warnings(), x, y));
  }

  ShiftOperator operator() {
    return operator;
  }

  BandSpectra spectraFor(int realizations) {
    return plan(realizations).spectra().get();
  }

  Notices warningsFor(int realizations) {
    return warnings(plan(realizations));
  }

  private Plan plan(int realizations) {
    return plans.computeIfAbsent(realizations, this::choosePlan);
  }

  private Plan choosePlan(int realizations) {
    boolean octaves = layout.rule() == BandRule.OCTAVE;
    int likely = octaves ? Scales.likelyCount(operator.size()) : defaultCount(realizations);
    // The lowest octaves are too narrow for floats.
    boolean allowsFloats = solver == Solver.AUTO && !octaves;
    if (allowsFloats) {
      SinglePrecision.prepareFor(operator.engines().shift());
    }
    Engine engine =
        operator.engine(
            solver,
            one -> one.secondsToSum(layout.over(one, likely).bank(), probes, 2 * realizations));
    BandGrid bands =
        layout.over(engine, octaves && layout.count().isEmpty() ? testedScales(engine) : likely);
    Lazy<BandSpectra> spectra =
        new Lazy<>(
            () ->
                new BandSpectra(
                    operator, engine, bands, axis(bands), parts, probes, seed, allowsFloats));
    return distinctPlans.computeIfAbsent(
        new PlanKey(bands.count(), engine), key -> new Plan(bands, engine, spectra));
  }

  private int testedScales(Engine engine) {
    return ScaleCounts.bands(engine, operator.engines().shift(), probes, seed).count();
  }

  private RowAxis axis(BandGrid bands) {
    RowAxis axis =
        RowAxis.of(
            ComplexVector.of(bands.centers()),
            bands instanceof BandGrid.Octaves
                ? RowAxis.Spacing.SCALES
                : RowAxis.Spacing.EVEN_BANDS);
    if (coordinates == null) {
      return axis;
    }
    Places places =
        Places.of(
            operator.labels(),
            coordinates.labels(),
            coordinates.axisCount(),
            coordinates::get,
            coordinates.isGeographic());
    return axis.with(new Wavelengths(operator.engines(), places), coordinates.unit());
  }

  /** More than a band for two eigenvalues would only repeat them, or be empty. */
  private int defaultCount(int realizations) {
    double filled = OVERLAP * operator.size() * realizations / DEGREES_OF_FREEDOM_WANTED;
    int most = Math.min(MOST_DEFAULT_BANDS, operator.size() / 2);
    return (int) Math.max(FEWEST_DEFAULT_BANDS, Math.min(most, filled));
  }

  private Notices warnings(Plan plan) {
    List<Notice> warnings = new ArrayList<>();
    boolean paper = layout.rule() == BandRule.PAPER;
    long empty = plan.spectra().get().emptyBands();
    if (empty > 0) {
      Notice notice =
          Notice.of(
              "%s of the %s bands hold no eigenvalue and have no values."
                  .formatted(empty, plan.bands().count()),
              Remedies.FEWER_BANDS);
      warnings.add(
          switch (layout.rule()) {
            case PAPER -> notice.or(Remedies.RELATIVE_BANDS);
            case RELATIVE -> notice.or(Remedy.of("widen them", Setting.BAND_WIDTH));
            case OCTAVE -> notice;
          });
    }
    if (paper && plan.engine().lowest() < -plan.bands().center(0)) {
      warnings.add(
          Notice.of(
              "The paper's bands start at zero and leave out this operator's negative frequencies.",
              Remedies.RELATIVE_BANDS));
    }
    return layout.rule() == BandRule.OCTAVE
        ? Notices.from(warnings).union(weakTies.get())
        : Notices.from(warnings);
  }
}
