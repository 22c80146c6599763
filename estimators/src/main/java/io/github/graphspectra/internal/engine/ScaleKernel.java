package io.github.graphspectra.internal.engine;

import java.util.function.DoubleUnaryOperator;

/**
 * The kernel (t·e^(1−t))^power · e^(−falloff·t²), for t = λ/center. All kernels of the scales have
 * this form, and it is analytic, which {@link ContourTrace} needs.
 */
public record ScaleKernel(double center, int power, double falloff) implements DoubleUnaryOperator {
  @Override
  public double applyAsDouble(double frequency) {
    double t = frequency / center;
    return Math.pow(t * Math.exp(1 - t), power) * Math.exp(-falloff * t * t);
  }

  /** Returns this kernel to a power. */
  public ScaleKernel raised(int exponent) {
    return new ScaleKernel(center, power * exponent, falloff * exponent);
  }
}
