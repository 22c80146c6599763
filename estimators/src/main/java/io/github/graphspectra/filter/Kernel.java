package io.github.graphspectra.filter;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.engine.KernelBank;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The frequency response h(λ) of a {@link GraphFilter}. Immutable, if its function is pure.
 *
 * <p>The named kernels are Kim and Oh's, and take the normalized frequency t = (λ − λmin) / (λmax −
 * λmin), which is λ / λmax for a Laplacian. Of a complex frequency, t takes the real part.
 */
public final class Kernel {
  private final DoubleUnaryOperator function;
  private final boolean normalized;

  /** Of a polynomial, from the constant up; empty for any other function. */
  private final double[] coefficients;

  private Kernel(DoubleUnaryOperator function, boolean normalized, double[] coefficients) {
    this.function = function;
    this.normalized = normalized;
    this.coefficients = coefficients;
  }

  /** Returns any function of a real frequency λ. */
  public static Kernel of(DoubleUnaryOperator response) {
    return new Kernel(response, false, new double[0]);
  }

  /** Returns any function of the normalized frequency, which runs from 0 to 1. */
  public static Kernel normalized(DoubleUnaryOperator response) {
    return new Kernel(response, true, new double[0]);
  }

  /** Returns c₀ + c₁λ + c₂λ² + …, which takes complex frequencies too. */
  public static Kernel polynomial(double... coefficients) {
    if (coefficients.length == 0 || !Arrays.stream(coefficients).allMatch(Double::isFinite)) {
      throw new InputException(
          "A polynomial needs finite coefficients, from the constant up, unlike "
              + Arrays.toString(coefficients));
    }
    double[] copy = coefficients.clone();
    return new Kernel(lambda -> horner(copy, lambda, 0)[0], false, copy);
  }

  /** Returns the low-pass exp(−10t). */
  public static Kernel heat() {
    return normalized(t -> Math.exp(-10 * t));
  }

  /** Returns the band-pass 5t exp(−25t²). */
  public static Kernel mexicanHat() {
    return normalized(t -> 5 * t * Math.exp(-25 * t * t));
  }

  /** Returns sin(15t) exp(−5t). */
  public static Kernel dampedSine() {
    return normalized(t -> Math.sin(15 * t) * Math.exp(-5 * t));
  }

  /** Returns t exp(−t). */
  public static Kernel highPass() {
    return normalized(t -> t * Math.exp(-t));
  }

  boolean isPolynomial() {
    return coefficients.length > 0;
  }

  double[] coefficients() {
    return coefficients;
  }

  /** Returns h as a function of λ itself, on an operator whose frequencies have these ends. */
  DoubleUnaryOperator between(double lowest, double highest) {
    double span = highest > lowest ? highest - lowest : 1;
    return normalized ? lambda -> function.applyAsDouble((lambda - lowest) / span) : function;
  }

  double[] at(double[] frequencies, double lowest, double highest) {
    return KernelBank.response(between(lowest, highest), frequencies);
  }

  void requireDefinedAt(ComplexVector frequencies) {
    if (!normalized && !frequencies.isReal() && !isPolynomial()) {
      throw new InputException(
          "This directed graph has complex frequencies, and the kernel takes real ones",
          Remedy.of("use a polynomial or a normalized kernel"),
          Remedies.MAGNETIC,
          Remedies.SYMMETRIZE);
    }
  }

  /** Returns h at every eigenvalue of an operator, given in ascending order. */
  ComplexVector at(ComplexVector frequencies) {
    if (normalized || frequencies.isReal()) {
      double[] real = frequencies.real();
      return ComplexVector.of(at(real, real[0], real[real.length - 1]));
    }
    requireDefinedAt(frequencies);
    double[] real = new double[frequencies.size()];
    double[] imaginary = new double[frequencies.size()];
    for (int i = 0; i < real.length; i++) {
      double[] value = horner(coefficients, frequencies.real(i), frequencies.imaginary(i));
      real[i] = value[0];
      imaginary[i] = value[1];
    }
    return ComplexVector.of(real, imaginary);
  }

  /** Returns the real and the imaginary part of a polynomial at re + i·im. */
  private static double[] horner(double[] coefficients, double re, double im) {
    double real = 0;
    double imaginary = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      double next = real * re - imaginary * im + coefficients[power];
      imaginary = real * im + imaginary * re;
      real = next;
    }
    return new double[] {real, imaginary};
  }
}
