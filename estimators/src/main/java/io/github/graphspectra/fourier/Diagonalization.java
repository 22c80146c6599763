package io.github.graphspectra.fourier;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.memory.DenseBudget;
import io.github.graphspectra.parallel.Stage;
import java.util.function.DoubleSupplier;

/** Takes an operator to its Fourier basis, by the route that its symmetry allows. */
final class Diagonalization {
  /** The input, the result, and a backend's copy and workspace. */
  private static final int MATRICES = 5;

  /** Up to this size a basis takes milliseconds, and every backend then uses the same solver. */
  private static final int TINY_GRAPH = 200;

  private Diagonalization() {}

  static FourierBasis of(Shift shift, LinearAlgebra algebra, ProgressListener progress) {
    if (!shift.hermitian()) {
      NormalEigen.requireNormal(shift.real());
    }
    DenseBudget.require(
        realSize(shift),
        matrices(shift),
        "the Chebyshev solver needs none (--method wgft --solver chebyshev)");
    Stage stage = new Stage(progress, "Fourier basis", 1);
    ComplexEigenpairs pairs = decompose(shift, algebra);
    stage.finish();
    return new FourierBasis(pairs, algebra);
  }

  static boolean isFaster(Shift shift, LinearAlgebra algebra, DoubleSupplier otherSeconds) {
    double other =
        shift.size() <= TINY_GRAPH ? Double.POSITIVE_INFINITY : otherSeconds.getAsDouble();
    if (seconds(shift, algebra) >= other) {
      return false;
    }
    // Naming it loads it: the expected backend may fail, and leave the work to a much slower one.
    algebra.backendName();
    return seconds(shift, algebra) < other;
  }

  private static double seconds(Shift shift, LinearAlgebra algebra) {
    return DenseBudget.allows(realSize(shift), matrices(shift))
        ? algebra.eigenSeconds(realSize(shift))
        : Double.POSITIVE_INFINITY;
  }

  private static ComplexEigenpairs decompose(Shift shift, LinearAlgebra algebra) {
    if (!shift.hermitian()) {
      return NormalEigen.of(shift.real(), algebra);
    }
    if (shift.isComplex()) {
      return HermitianEigen.of(shift.real().toDense(), shift.imaginary().toDense(), algebra);
    }
    Eigenpairs pairs = algebra.eigen(shift.real().toDense());
    return new ComplexEigenpairs(
        ComplexVector.of(pairs.values()), ComplexMatrix.of(pairs.vectors()));
  }

  private static int realSize(Shift shift) {
    return shift.isComplex() ? 2 * shift.size() : shift.size();
  }

  private static int matrices(Shift shift) {
    return shift.hermitian() ? MATRICES : 2 * MATRICES;
  }
}
