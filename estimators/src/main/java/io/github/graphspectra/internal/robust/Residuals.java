package io.github.graphspectra.internal.robust;

import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;

/** The matrix Σ̂ − V diag(p) Vᴴ as p moves, seen through Huber's loss of each entry's modulus. */
final class Residuals {
  /**
   * The share of an outlier's weight that counts as curvature. A real outlier has none, but a
   * little keeps steps finite; a complex one has it all across its direction and none along it.
   */
  private static final double REAL_OUTLIER_CURVATURE = 0.01;

  private static final double COMPLEX_OUTLIER_CURVATURE = 0.5;

  private final ComplexMatrix matrix;
  private final boolean complex;
  private final double[] real;
  private final double[] imaginary;

  /** Takes the matrix over; every direction given later must be complex if and only if it is. */
  Residuals(ComplexMatrix matrix) {
    this.matrix = matrix;
    complex = !matrix.isReal();
    real = matrix.real().data();
    imaginary = imaginaryOf(matrix);
  }

  /** Returns the modulus of every entry. */
  double[] moduli() {
    double[] moduli = new double[real.length];
    for (int i = 0; i < moduli.length; i++) {
      moduli[i] = modulus(i);
    }
    return moduli;
  }

  double loss(double cutoff) {
    double sum = 0;
    for (int i = 0; i < real.length; i++) {
      double inside = Math.min(modulus(i), cutoff);
      sum += inside * (2 * modulus(i) - inside);
    }
    return sum;
  }

  /** Returns the entries with their moduli clipped at the cutoff. */
  ComplexMatrix clipped(double cutoff) {
    double[] clippedReal = new double[real.length];
    double[] clippedImaginary = new double[imaginary.length];
    for (int i = 0; i < real.length; i++) {
      double weight = weight(modulus(i), cutoff);
      clippedReal[i] = weight * real[i];
      if (complex) {
        clippedImaginary[i] = weight * imaginary[i];
      }
    }
    return complex
        ? ComplexMatrix.of(square(clippedReal), square(clippedImaginary))
        : ComplexMatrix.of(square(clippedReal));
  }

  /** Returns how sharply the loss bends at each entry, from 0 to 1. */
  DenseMatrix curvatures(double cutoff) {
    double outlier = complex ? COMPLEX_OUTLIER_CURVATURE : REAL_OUTLIER_CURVATURE;
    double[] curvatures = new double[real.length];
    for (int i = 0; i < real.length; i++) {
      double weight = weight(modulus(i), cutoff);
      curvatures[i] = weight == 1 ? 1 : outlier * weight;
    }
    return square(curvatures);
  }

  /** Returns half the rate at which the loss falls, {@code step} along the direction. */
  double descentRate(ComplexMatrix direction, double step, double cutoff) {
    double[] alongReal = direction.real().data();
    double[] alongImaginary = imaginaryOf(direction);
    double sum = 0;
    for (int i = 0; i < real.length; i++) {
      double a = real[i] - step * alongReal[i];
      if (complex) {
        double b = imaginary[i] - step * alongImaginary[i];
        sum +=
            weight(Math.sqrt(a * a + b * b), cutoff) * (a * alongReal[i] + b * alongImaginary[i]);
      } else {
        sum += weight(Math.abs(a), cutoff) * a * alongReal[i];
      }
    }
    return sum;
  }

  /** Moves the fit by {@code step} times the direction. */
  void advance(ComplexMatrix direction, double step) {
    matrix.real().add(-step, direction.real());
    if (complex) {
      matrix.imaginary().add(-step, direction.imaginary());
    }
  }

  /** Returns the mean weight of each node's column. */
  List<Double> nodeWeights(double cutoff) {
    int size = matrix.rows();
    double[] weights = new double[size];
    for (int node = 0; node < size; node++) {
      for (int i = node * size; i < (node + 1) * size; i++) {
        weights[node] += weight(modulus(i), cutoff);
      }
      weights[node] /= size;
    }
    return Arrays.stream(weights).boxed().toList();
  }

  private double modulus(int i) {
    return complex ? Math.sqrt(real[i] * real[i] + imaginary[i] * imaginary[i]) : Math.abs(real[i]);
  }

  private static double weight(double modulus, double cutoff) {
    return cutoff / Math.max(modulus, cutoff);
  }

  private DenseMatrix square(double[] entries) {
    return DenseMatrix.wrap(matrix.rows(), matrix.rows(), entries);
  }

  private static double[] imaginaryOf(ComplexMatrix matrix) {
    return matrix.isReal() ? new double[0] : matrix.imaginary().data();
  }
}
