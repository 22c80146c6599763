package io.github.graphspectra.internal.robust;

import static io.github.graphspectra.internal.robust.QuasiNewton.divided;
import static io.github.graphspectra.internal.robust.QuasiNewton.dot;
import static io.github.graphspectra.internal.robust.QuasiNewton.plus;

import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Minimizes Σ ρ_c(Σ̂ − V diag(p) Vᴴ) by L-BFGS, once. It works in units of the largest covariance,
 * so that no square overflows or vanishes.
 */
final class HuberFit {
  /** The digits to which p converges, which are also a fit's steps of progress. */
  static final int DIGITS = 8;

  private static final double TOLERANCE = Math.pow(10, -DIGITS);

  /** A default cutoff this many times that of the final residuals was inflated by outliers. */
  private static final double INFLATED = 2;

  private static final int MAX_REFITS = 3;

  private final CovarianceModel model;
  private final double unit;
  private final DefaultCutoff defaultCutoff;
  private final boolean cutoffIsGiven;
  private final Residuals residuals;
  private double cutoff;
  private double[] spectrum;
  private int iterations;
  private int digits;

  /**
   * Takes the covariance over, and starts from least squares or from zero. A wild reading spoils
   * every residual of the first, but only one row and column of the second.
   */
  HuberFit(
      CovarianceModel model,
      DenseMatrix covariance,
      ComplexVector leastSquares,
      OptionalDouble givenCutoff) {
    this.model = model;
    unit = Math.scalb(1.0, Math.getExponent(largest(covariance.data())));
    covariance.scale(1 / unit);
    defaultCutoff = new DefaultCutoff(covariance.data());
    cutoffIsGiven = givenCutoff.isPresent();
    double[] start = times(1 / unit, CovarianceModel.pack(leastSquares));
    Residuals atZero = new Residuals(model.copyOf(covariance));
    Residuals atStart = new Residuals(model.copyOf(covariance));
    atStart.advance(model.synthesize(start), 1);
    cutoff =
        cutoffIsGiven
            ? Math.min(givenCutoff.getAsDouble() / unit, Double.MAX_VALUE)
            : Math.min(
                defaultCutoff.of(atZero.moduli(), 0),
                defaultCutoff.of(atStart.moduli(), largest(start)));
    boolean spoilt = atZero.loss(cutoff) < atStart.loss(cutoff);
    residuals = spoilt ? atZero : atStart;
    spectrum = spoilt ? new double[start.length] : start;
  }

  HuberSolution solve(int maxIterations, Stage stage) {
    boolean converged = descend(maxIterations, stage);
    for (int refit = 0; refit < MAX_REFITS && converged && !cutoffIsGiven; refit++) {
      double revised = defaultCutoff.of(residuals.moduli(), largest(spectrum));
      if (cutoff < INFLATED * revised) {
        break;
      }
      cutoff = revised;
      converged = descend(maxIterations, stage);
    }
    stage.advance(DIGITS - digits);
    return new HuberSolution(
        CovarianceModel.unpack(times(unit, spectrum)),
        unit * cutoff,
        converged,
        iterations,
        residuals.nodeWeights(cutoff));
  }

  /** Returns whether the next step came to be negligible beside p before the iterations ran out. */
  private boolean descend(int maxIterations, Stage stage) {
    QuasiNewton memory = new QuasiNewton();
    double[] downhill = model.project(residuals.clipped(cutoff));
    double[] hessian = model.hessianDiagonal(residuals.curvatures(cutoff));
    int renewal = 2;
    for (int steps = 0; ; steps++, iterations++) {
      double error =
          largest(divided(downhill, hessian)) / Math.max(largest(spectrum), Math.min(cutoff, 1));
      int gained = (int) Math.max(0, Math.min(DIGITS - 1, -Math.log10(error)) - digits);
      stage.advance(gained);
      digits += gained;
      if (error <= TOLERANCE || iterations == maxIterations) {
        return error <= TOLERANCE;
      }
      // The set of outliers settles quickly, so the preconditioner is renewed ever more rarely.
      if (steps == renewal) {
        renewal *= 3;
        hessian = model.hessianDiagonal(residuals.curvatures(cutoff));
      }
      double[] before = downhill;
      double[] step = moveAlong(memory.direction(before, hessian), before);
      downhill = model.project(residuals.clipped(cutoff));
      memory.remember(step, before, downhill);
    }
  }

  private double[] moveAlong(double[] direction, double[] downhill) {
    ComplexMatrix change = model.synthesize(direction);
    double length =
        QuasiNewton.stepLength(
            t -> residuals.descentRate(change, t, cutoff), dot(direction, downhill));
    residuals.advance(change, length);
    spectrum = plus(spectrum, length, direction);
    return times(length, direction);
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
