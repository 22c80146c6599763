package io.github.graphspectra.internal.engine;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;

/** Takes an operator to its Fourier basis, by the route that its symmetry allows. */
final class Diagonalization {

  /** The input, the result, and a backend's copy and workspace. */
  private static final int MATRICES = 5;

  private Diagonalization() {}

  /** Returns a guess at the seconds that it takes; infinite if it does not fit in memory. */
  static double seconds(Shift shift, LinearAlgebra algebra) {
    return DenseBudget.allows(rows(shift), matrices(shift))
        ? algebra.eigenSeconds(rows(shift))
        : Double.POSITIVE_INFINITY;
  }

  private static int rows(Shift shift) {
    return shift.isComplex() ? 2 * shift.size() : shift.size();
  }

  private static int matrices(Shift shift) {
    return shift.hermitian() ? MATRICES : 2 * MATRICES;
  }

  static Eigenbasis of(Shift shift, LinearAlgebra algebra, ProgressListener progress) {
    if (!shift.hermitian()) {
      NormalEigen.requireNormal(shift.real());
    }
    DenseBudget.require(
        rows(shift),
        matrices(shift),
        Remedy.of("do without them, by pooling the frequencies in bands", Setting.METHOD, "wgft"),
        Remedy.of("do without them, by the Chebyshev solver", Setting.SOLVER, "chebyshev"),
        Remedy.of("use a part of the graph"));
    Stage stage = new Stage(progress, "Fourier basis", 1);
    ComplexEigenpairs pairs = decompose(shift, algebra);
    stage.finish();
    return new Eigenbasis(pairs, algebra);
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
}
