package io.github.graphspectra.spectrum;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.internal.robust.HuberFitter;
import io.github.graphspectra.internal.robust.HuberSolution;
import io.github.graphspectra.internal.sums.SampleCovariance;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.window.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The M-type estimators of Kim and Oh (2025, "Robust spectral analysis on graphs"): the spectrum p,
 * with one value an eigenspace, that minimizes Huber's loss Σᵢⱼ ρ_c((Σ̂ − V diag(p) Vᴴ)ᵢⱼ) for the
 * plain or the windowed sample covariance Σ̂. Nothing keeps a fitted power from being negative.
 *
 * <p>By default there are no windows, each fit takes at most 500 iterations, and its cutoff c is
 * 1.345 robust standard deviations of its residuals, so that the unit of the signals does not
 * matter. An iteration costs 4/3 of an N × N product on a real basis, and eight on a complex one.
 * Memory is O(N²).
 */
public final class RobustPeriodogram implements Estimator {
  private static final int DEFAULT_MAX_ITERATIONS = 500;
  private static final int REAL_MATRICES = 11;
  private static final int COMPLEX_MATRICES = 20;

  /** A fitted power below this share of the largest is within the fit's own error of zero. */
  private static final double RESOLUTION = 1e-7;

  private final ShiftOperator operator;
  private final @Nullable Windows windows;
  private final OptionalDouble cutoff;
  private final int maxIterations;

  private RobustPeriodogram(
      ShiftOperator operator, @Nullable Windows windows, OptionalDouble cutoff, int maxIterations) {
    this.operator = operator;
    this.windows = windows;
    this.cutoff = cutoff;
    this.maxIterations = maxIterations;
  }

  /** Returns the estimator on a normal operator. */
  public static RobustPeriodogram on(ShiftOperator operator) {
    return new RobustPeriodogram(operator, null, OptionalDouble.empty(), DEFAULT_MAX_ITERATIONS);
  }

  /** Fits the covariance of the windowed signals instead. */
  public RobustPeriodogram windows(Windows bank) {
    Operands.requireWindows(operator.size(), bank.nodeCount());
    return new RobustPeriodogram(operator, bank, cutoff, maxIterations);
  }

  /** Sets the cutoff of every fit, in the units of a covariance. */
  public RobustPeriodogram cutoff(double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(
          "The cutoff is " + value, Remedy.of("give a positive number", Setting.CUTOFF));
    }
    return new RobustPeriodogram(operator, windows, OptionalDouble.of(value), maxIterations);
  }

  /** Sets the number of iterations after which a fit gives up. */
  public RobustPeriodogram maxIterations(int count) {
    if (count < 1) {
      throw new InputException("A fit needs at least 1 iteration, not " + count);
    }
    return new RobustPeriodogram(operator, windows, cutoff, count);
  }

  @Override
  public PowerSpectrum estimate(Signals x) {
    return fit(x).spectrum();
  }

  @Override
  public CrossSpectrum estimate(Signals x, Signals y) {
    return fit(x, y).spectrum();
  }

  /** Returns the power spectrum of x, and how the fit went. */
  public RobustFit<PowerSpectrum> fit(Signals x) {
    Operands.require(operator.size(), x);
    requireMemory();
    PowerSpectrum start = leastSquares().estimate(x);
    HuberSolution power = fitter(1).fit(covariance().of(x, x), ComplexVector.of(start.psd()));
    PowerSpectrum spectrum =
        refitted(start, power, "x").withWarnings(Operands.warnings(operator.warnings(), x));
    return new RobustFit<>(spectrum, operator.labels(), List.of(power));
  }

  /** Returns the power spectra and the cross-spectrum of x and y, and how the fits went. */
  public RobustFit<CrossSpectrum> fit(Signals x, Signals y) {
    Operands.require(operator.size(), x, y);
    requireMemory();
    CrossSpectrum start = leastSquares().estimate(x, y);
    HuberFitter fitter = fitter(3);
    SampleCovariance covariance = covariance();
    HuberSolution ofX = fitter.fit(covariance.of(x, x), ComplexVector.of(start.psdX()));
    HuberSolution ofY = fitter.fit(covariance.of(y, y), ComplexVector.of(start.psdY()));
    HuberSolution cross = fitter.fit(covariance.of(x, y), start.csd());
    CrossSpectrum spectrum =
        CrossSpectrum.of(
                refitted(start.x(), ofX, "x"), refitted(start.y(), ofY, "y"), cross.spectrum())
            .withWarnings(convergenceWarnings(cross, "the cross-spectrum"))
            .withWarnings(Operands.warnings(operator.warnings(), x, y));
    return new RobustFit<>(spectrum, operator.labels(), List.of(ofX, ofY, cross));
  }

  private void requireMemory() {
    boolean real = operator.isHermitian() && !operator.isComplex();
    DenseBudget.require(
        operator.size(),
        real ? REAL_MATRICES : COMPLEX_MATRICES,
        Remedy.without("use the plain estimate", Setting.ROBUST),
        Remedy.of("use a smaller graph"));
  }

  private Estimator leastSquares() {
    return windows == null ? Periodogram.on(operator) : WindowedPeriodogram.on(operator, windows);
  }

  private SampleCovariance covariance() {
    return windows == null
        ? SampleCovariance.plain(operator.algebra())
        : SampleCovariance.windowed(operator.algebra(), windows);
  }

  private HuberFitter fitter(int fits) {
    return new HuberFitter(operator, fits, cutoff, maxIterations);
  }

  private PowerSpectrum refitted(PowerSpectrum start, HuberSolution solution, String signal) {
    double[] psd = solution.spectrum().real();
    double floor = RESOLUTION * Arrays.stream(psd).map(Math::abs).max().orElseThrow();
    Notices warnings = convergenceWarnings(solution, signal);

    long negative = Arrays.stream(psd).filter(power -> power < -floor).count();
    if (negative > 0) {
      warnings =
          warnings.union(
              List.of(
                  "The robust power of %s is below zero in %s of %s rows; read those as about zero."
                      .formatted(signal, negative, psd.length)));
    }
    return new PowerSpectrum(start.rows().uncounted(), psd, SignalColumns.filled(psd.length, floor))
        .withWarnings(warnings);
  }

  private static Notices convergenceWarnings(HuberSolution solution, String subject) {
    return solution.converged()
        ? Notices.from()
        : Notices.from(
            Notice.of(
                "The robust fit of %s did not converge in %s iterations."
                    .formatted(subject, solution.iterations()),
                Remedy.of("try a larger cutoff", Setting.CUTOFF)));
  }
}
