package io.github.graphspectra.robust;

import static io.github.graphspectra.robust.QuasiNewton.divided;
import static io.github.graphspectra.robust.QuasiNewton.dot;
import static io.github.graphspectra.robust.QuasiNewton.plus;

import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.parallel.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One run of L-BFGS on Σ ρ_c(Σ̂ − V diag(p) Vᴴ). It works in units of the largest covariance, so
 * that no square overflows or vanishes.
 */
final class HuberFit {
  /** The fit has converged when the next step would move p by this share of its largest value. */
  private static final double TOLERANCE = 1e-9;

  /** The steps of the progress stage: the digits of {@link #TOLERANCE}. */
  static final int DIGITS = 9;

  private final CovarianceModel model;
  private final double unit;
  private final double cutoff;
  private final Residuals residuals;
  private double[] spectrum;
  private int iterations;
  private boolean converged;

  /** Takes the covariance over, and starts from least squares or zero, whichever fits better. */
  HuberFit(
      CovarianceModel model,
      DenseMatrix covariance,
      ComplexVector leastSquares,
      OptionalDouble givenCutoff) {
    this.model = model;
    double largest = largest(covariance.data());
    unit = Math.scalb(1.0, Math.getExponent(Math.max(largest, Double.MIN_NORMAL)));
    covariance.scale(1 / unit);
    double[] start = times(1 / unit, CovarianceModel.pack(leastSquares));
    ComplexMatrix misfit = model.copyOf(covariance);
    Residuals.subtract(misfit, 1, model.synthesize(start));
    if (givenCutoff.isPresent()) {
      cutoff = Math.min(givenCutoff.getAsDouble() / unit, Double.MAX_VALUE);
    } else {
      cutoff = largest == 0 ? 1 : DefaultCutoff.of(covariance.data(), misfit);
    }
    Residuals fromStart = new Residuals(misfit, cutoff);
    Residuals fromZero = new Residuals(model.copyOf(covariance), cutoff);
    boolean spoilt = fromZero.loss() < fromStart.loss();
    residuals = spoilt ? fromZero : fromStart;
    spectrum = spoilt ? new double[start.length] : start;
  }

  /** Iterates, and advances the stage by {@link #DIGITS} as the error falls. */
  Solution solve(int maxIterations, Stage stage) {
    QuasiNewton memory = new QuasiNewton();
    double[] downhill = model.project(residuals.clipped());
    double[] hessian = model.hessianDiagonal(residuals.curvatures());
    int digits = 0;
    for (; ; iterations++) {
      double error =
          largest(divided(downhill, hessian)) / Math.max(largest(spectrum), Math.min(cutoff, 1));
      converged = error <= TOLERANCE;
      int gained = (int) Math.max(0, Math.min(DIGITS - 1, -Math.log10(error)) - digits);
      stage.advance(gained);
      digits += gained;
      if (converged || iterations == maxIterations) {
        break;
      }
      // The set of outliers settles quickly, so the preconditioner is renewed ever more rarely.
      if (Integer.bitCount(iterations) == 1) {
        hessian = model.hessianDiagonal(residuals.curvatures());
      }
      double[] step = moveAlong(memory.direction(downhill, hessian), downhill);
      double[] before = downhill;
      downhill = model.project(residuals.clipped());
      memory.remember(step, before, downhill);
    }
    stage.advance(DIGITS - digits);
    return new Solution(
        CovarianceModel.unpack(times(unit, spectrum)),
        unit * cutoff,
        converged,
        iterations,
        residuals.nodeWeights());
  }

  private double[] moveAlong(double[] direction, double[] downhill) {
    ComplexMatrix change = model.synthesize(direction);
    double length =
        QuasiNewton.stepLength(t -> residuals.descentRate(change, t), dot(direction, downhill));
    residuals.advance(change, length);
    spectrum = plus(spectrum, length, direction);
    return times(length, direction);
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  /** Where a run ended. It holds no N × N matrix. */
  record Solution(
      ComplexVector spectrum,
      double cutoff,
      boolean converged,
      int iterations,
      List<Double> nodeWeights) {}
}
