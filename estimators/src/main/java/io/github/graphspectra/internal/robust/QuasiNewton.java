package io.github.graphspectra.internal.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The directions and step lengths of L-BFGS (Nocedal, 1980). It is written out here because the fit
 * needs what general optimizers lack: a diagonal preconditioner that changes along the way, and a
 * line search that costs no matrix product.
 */
final class QuasiNewton {
  private static final int MEMORY = 30;
  private static final double SLOPE_REDUCTION = 0.05;
  private static final int MAX_TRIALS = 200;
  private static final double MAX_GROWTH = 10;
  private static final double BRACKET_MARGIN = 0.02;

  private final List<double[]> steps = new ArrayList<>();
  private final List<double[]> gradientChanges = new ArrayList<>();

  /** Notes a step, and the downhill gradient before and after it. */
  void remember(double[] step, double[] before, double[] after) {
    double[] change = plus(before, -1, after);
    // Where the loss is straight, the change is rounding noise and says nothing of curvature.
    if (dot(step, change) <= SLOPE_REDUCTION * dot(step, before)) {
      return;
    }
    if (steps.size() == MEMORY) {
      steps.remove(0);
      gradientChanges.remove(0);
    }
    steps.add(step);
    gradientChanges.add(change);
  }

  /** Returns the Newton step, as far as the Hessian's diagonal and the past steps reveal it. */
  double[] direction(double[] downhill, double[] hessianDiagonal) {
    double[] shares = new double[steps.size()];
    double[] rest = downhill;
    for (int i = shares.length - 1; i >= 0; i--) {
      shares[i] = dot(steps.get(i), rest) / dot(steps.get(i), gradientChanges.get(i));
      rest = plus(rest, -shares[i], gradientChanges.get(i));
    }
    double[] direction = divided(rest, hessianDiagonal);
    for (int i = 0; i < shares.length; i++) {
      double[] change = gradientChanges.get(i);
      double overshoot = dot(change, direction) / dot(steps.get(i), change);
      direction = plus(direction, shares[i] - overshoot, steps.get(i));
    }
    return direction;
  }

  /** Returns about where a falling rate of descent, positive at 0, reaches zero. */
  static double stepLength(DoubleUnaryOperator descentRate, double initialRate) {
    double low = 0;
    double lowRate = initialRate;
    double high = Double.POSITIVE_INFINITY;
    double highRate = 0;
    double step = 1;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double rate = descentRate.applyAsDouble(step);
      if (Math.abs(rate) <= SLOPE_REDUCTION * initialRate) {
        return step;
      }
      if (rate > 0) {
        low = step;
        lowRate = rate;
      } else {
        high = step;
        highRate = rate;
      }
      if (Double.isInfinite(high)) {
        step /= Math.max(1 / MAX_GROWTH, 1 - Math.min(1, rate / initialRate));
      } else {
        double secant = lowRate / (lowRate - highRate);
        step = low + (high - low) * Math.max(BRACKET_MARGIN, Math.min(1 - BRACKET_MARGIN, secant));
      }
    }
    return low;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + factor * b[i]);
    return sum;
  }

  static double[] divided(double[] a, double[] b) {
    double[] quotient = new double[a.length];
    Arrays.setAll(quotient, i -> a[i] / b[i]);
    return quotient;
  }
}
