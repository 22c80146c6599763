package io.github.graphspectra.fourier;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.Shift;
import io.github.graphspectra.internal.job.BasisSize;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;

/** Takes an operator to its Fourier basis, by the route that its symmetry allows. */
final class Diagonalization {

  private Diagonalization() {}

  static FourierBasis of(Shift shift, LinearAlgebra algebra, ProgressListener progress) {
    if (!shift.hermitian()) {
      NormalEigen.requireNormal(shift.real());
    }
    BasisSize size = BasisSize.of(shift.size(), shift.isComplex(), shift.hermitian());
    DenseBudget.require(
        size.rows(),
        size.matrices(),
        "the Chebyshev solver needs none (--method wgft --solver chebyshev)");
    Stage stage = new Stage(progress, "Fourier basis", 1);
    ComplexEigenpairs pairs = decompose(shift, algebra);
    stage.finish();
    return new FourierBasis(pairs, algebra);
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
