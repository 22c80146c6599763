package io.github.graphspectra.fourier;

import io.github.graphspectra.internal.job.BasisSize;
import io.github.graphspectra.internal.job.DenseBudget;
import java.util.function.DoubleSupplier;

/** Picks the solver that is expected to be faster. */
public final class SolverChoice {
  /** Up to this size a basis takes milliseconds, and every backend then uses the same solver. */
  private static final int TINY_GRAPH = 200;

  private SolverChoice() {}

  /**
   * Returns whether to do a job from the basis, given a guess at the seconds that Chebyshev
   * polynomials would take. It loads a backend only to confirm a yes.
   */
  public static boolean prefersBasis(ShiftOperator operator, DoubleSupplier chebyshevSeconds) {
    if (operator.hasBasis()) {
      return true;
    }
    double other =
        operator.size() <= TINY_GRAPH ? Double.POSITIVE_INFINITY : chebyshevSeconds.getAsDouble();
    if (basisSeconds(operator) >= other) {
      return false;
    }
    // Naming it loads it: the expected backend may fail, and leave the work to a much slower one.
    operator.algebra().backendName();
    return basisSeconds(operator) < other;
  }

  private static double basisSeconds(ShiftOperator operator) {
    BasisSize size = BasisSize.of(operator.size(), operator.isComplex(), operator.isHermitian());
    return DenseBudget.allows(size.rows(), size.matrices())
        ? operator.algebra().eigenSeconds(size.rows())
        : Double.POSITIVE_INFINITY;
  }
}
