package io.github.graphspectra.prediction;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Conjugate gradients for Q_mm u = b_m, where Q is positive definite and known only by its action.
 * Each column has its own set m, and all advance together, so that they share the graph filters.
 */
final class MaskedSolver {
  static final int MOST_ITERATIONS = 2000;

  private final UnaryOperator<DenseMatrix> matrix;
  private final IntPredicate isUnknown;

  /** {@code isUnknown} takes an entry's index in a matrix's data. */
  MaskedSolver(UnaryOperator<DenseMatrix> matrix, IntPredicate isUnknown) {
    this.matrix = matrix;
    this.isUnknown = isUnknown;
  }

  /** The values are zero outside m. */
  record Solution(DenseMatrix values, boolean converged) {}

  /** Solves until each column's residual has shrunk by the factor {@code tolerance}. */
  Solution solve(DenseMatrix rightSide, double tolerance) {
    DenseMatrix residual = masked(rightSide.copy());
    DenseMatrix direction = residual.copy();
    DenseMatrix solution = DenseMatrix.zeros(residual.rows(), residual.columns());
    double[] energy = columnDots(residual, residual);
    double[] goal = Arrays.stream(energy).map(start -> start * tolerance * tolerance).toArray();
    for (int iteration = 0; iteration < MOST_ITERATIONS && !reached(energy, goal); iteration++) {
      Workers.stopIfInterrupted();
      DenseMatrix image = masked(matrix.apply(direction));
      double[] curvature = columnDots(direction, image);
      for (int column = 0; column < energy.length; column++) {
        if (energy[column] > goal[column]) {
          double step = energy[column] / curvature[column];
          combine(solution, 1, step, direction, column);
          combine(residual, 1, -step, image, column);
          double previous = energy[column];
          energy[column] = dot(residual, residual, column);
          combine(direction, energy[column] / previous, 1, residual, column);
        }
      }
    }
    return new Solution(solution, reached(energy, goal));
  }

  private DenseMatrix masked(DenseMatrix values) {
    double[] data = values.data();
    for (int i = 0; i < data.length; i++) {
      data[i] = isUnknown.test(i) ? data[i] : 0;
    }
    return values;
  }

  private static boolean reached(double[] energy, double[] goal) {
    return IntStream.range(0, energy.length).allMatch(column -> energy[column] <= goal[column]);
  }

  /** Sets a column of {@code target} to {@code keep} times itself plus a multiple of another. */
  private static void combine(
      DenseMatrix target, double keep, double factor, DenseMatrix other, int column) {
    double[] into = target.data();
    double[] from = other.data();
    for (int i = column * target.rows(); i < (column + 1) * target.rows(); i++) {
      into[i] = keep * into[i] + factor * from[i];
    }
  }

  private static double[] columnDots(DenseMatrix a, DenseMatrix b) {
    return IntStream.range(0, a.columns()).mapToDouble(column -> dot(a, b, column)).toArray();
  }

  private static double dot(DenseMatrix a, DenseMatrix b, int column) {
    double sum = 0;
    for (int i = column * a.rows(); i < (column + 1) * a.rows(); i++) {
      sum += a.data()[i] * b.data()[i];
    }
    return sum;
  }
}
