package io.github.graphspectra.backend;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * Gets eigenpairs that pass their check from a backend, in two attempts at most.
 *
 * <p>With many zero eigenvalues, as in a complete bipartite graph or one with many components, the
 * pure-Java solvers chase rounding noise towards underflow and stall or lose orthogonality. Adding
 * a multiple of the identity moves the spectrum away from zero and keeps the eigenvectors.
 */
final class VerifiedSolver {
  private VerifiedSolver() {}

  static Eigenpairs solve(Backend backend, DenseMatrix matrix) {
    try {
      return EigenCheck.verified(matrix, backend.eigen(matrix));
    } catch (RuntimeException e) {
      if (e instanceof CancellationException || e.getCause() instanceof InterruptedException) {
        throw e;
      }
      return EigenCheck.verified(matrix, solveShifted(backend, matrix));
    }
  }

  private static Eigenpairs solveShifted(Backend backend, DenseMatrix matrix) {
    double shift = 2 * largestColumnSum(matrix);
    DenseMatrix shifted = matrix.copy();
    for (int i = 0; i < matrix.rows(); i++) {
      shifted.set(i, i, shifted.get(i, i) + shift);
    }
    SymmetricProblem problem = SymmetricProblem.of(shifted);
    Eigenpairs pairs = backend.eigen(problem.matrix());
    double[] values = pairs.values();
    problem.restoreScale(values);
    Arrays.setAll(values, i -> values[i] - shift);
    return pairs;
  }

  /** No eigenvalue is larger in magnitude, by Gershgorin's theorem. */
  private static double largestColumnSum(DenseMatrix matrix) {
    double largest = 0;
    for (int column = 0; column < matrix.columns(); column++) {
      largest = Math.max(largest, Arrays.stream(matrix.column(column)).map(Math::abs).sum());
    }
    return largest;
  }
}
