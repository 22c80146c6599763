package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;

/** The rows of a {@linkplain Geometry#BLOCK block} of nodes, with a column for each pattern. */
sealed interface PatternBlock {
  static PatternBlock of(DenseMatrix values, boolean inFloats) {
    return inFloats ? new OfFloats(FloatMatrix.rounded(values)) : new OfDoubles(values);
  }

  /** Returns this block, or its transpose, times a matrix. */
  DenseMatrix times(Transpose transpose, DenseMatrix other, LinearAlgebra algebra);

  FloatMatrix inFloats();

  record OfDoubles(DenseMatrix values) implements PatternBlock {
    @Override
    public DenseMatrix times(Transpose transpose, DenseMatrix other, LinearAlgebra algebra) {
      return algebra.multiply(values, transpose, other, Transpose.NO);
    }

    @Override
    public FloatMatrix inFloats() {
      return FloatMatrix.rounded(values);
    }
  }

  record OfFloats(FloatMatrix inFloats) implements PatternBlock {
    @Override
    public DenseMatrix times(Transpose transpose, DenseMatrix other, LinearAlgebra algebra) {
      return algebra
          .multiply(inFloats, transpose, FloatMatrix.rounded(other), Transpose.NO)
          .toDense();
    }
  }
}
