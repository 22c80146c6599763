package io.github.graphspectra.internal.robust;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The paper's N² × N design matrix G, never formed: G p is V diag(p) Vᴴ, and Gᴴr is diag(Vᴴ r V)
 * averaged over eigenspaces. A spectrum is packed as its N real parts and then its N imaginary.
 */
final class CovarianceModel {
  private final FourierBasis basis;

  /** Of V itself, if it is real. */
  private final @Nullable SymmetricProducts vectors;

  /** Of |V|², averaged over each eigenspace so that no step depends on the backend's basis. */
  private final SymmetricProducts energies;

  CovarianceModel(FourierBasis basis, LinearAlgebra algebra) {
    this.basis = basis;
    ComplexMatrix v = basis.vectors();
    vectors = v.isReal() ? new SymmetricProducts(algebra, v.real()) : null;
    DenseMatrix byNode = v.squaredModuli().transposed();
    for (int node = 0; node < basis.size(); node++) {
      double[] averaged = basis.averagedOverEigenspaces(byNode.column(node));
      System.arraycopy(averaged, 0, byNode.data(), node * averaged.length, averaged.length);
    }
    energies = new SymmetricProducts(algebra, byNode.transposed());
  }

  /** Returns a copy of a sample covariance, in the form that {@link #synthesize} has. */
  ComplexMatrix copyOf(DenseMatrix covariance) {
    return basis.isReal()
        ? ComplexMatrix.of(covariance.copy())
        : ComplexMatrix.of(covariance.copy(), DenseMatrix.zeros(basis.size(), basis.size()));
  }

  ComplexMatrix synthesize(double[] packed) {
    ComplexVector spectrum = unpack(packed);
    return vectors == null
        ? basis.synthesize(spectrum)
        : ComplexMatrix.of(vectors.synthesize(spectrum.real()));
  }

  double[] project(ComplexMatrix matrix) {
    return pack(
        vectors == null
            ? basis.diagonalOf(matrix)
            : ComplexVector.of(basis.averagedOverEigenspaces(vectors.diagonalOf(matrix.real()))));
  }

  /** Returns the diagonal of Gᴴ diag(curvatures) G, packed. */
  double[] hessianDiagonal(DenseMatrix curvatures) {
    double[] diagonal = basis.averagedOverEigenspaces(energies.diagonalOf(curvatures));
    return pack(ComplexVector.of(diagonal, diagonal));
  }

  static double[] pack(ComplexVector spectrum) {
    int size = spectrum.size();
    double[] packed = Arrays.copyOf(spectrum.real(), 2 * size);
    System.arraycopy(spectrum.imaginary(), 0, packed, size, size);
    return packed;
  }

  static ComplexVector unpack(double[] packed) {
    int size = packed.length / 2;
    return ComplexVector.of(
        Arrays.copyOf(packed, size), Arrays.copyOfRange(packed, size, packed.length));
  }
}
