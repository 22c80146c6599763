package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;

/** The rows of a {@linkplain Geometry#BLOCK block} of nodes, with a column for each pattern. */
sealed interface PatternBlock {
  /** So many nodes stay in the first cache while a block is transposed. */
  int TILE = 32;

  static PatternBlock of(DenseMatrix values, boolean inFloats) {
    return inFloats ? new OfFloats(byNode(values)) : new OfDoubles(values);
  }

  /** Returns this block, or its transpose, times a matrix. */
  DenseMatrix times(Transpose transpose, DenseMatrix other, LinearAlgebra algebra);

  /** Returns its transpose, in which each node's values lie together. */
  FloatMatrix inFloats();

  private static FloatMatrix byNode(DenseMatrix values) {
    FloatMatrix turned = FloatMatrix.zeros(values.columns(), values.rows());
    for (int from = 0; from < values.rows(); from += TILE) {
      for (int pattern = 0; pattern < values.columns(); pattern++) {
        for (int node = from; node < Math.min(values.rows(), from + TILE); node++) {
          turned.data()[node * values.columns() + pattern] =
              (float) values.data()[pattern * values.rows() + node];
        }
      }
    }
    return turned;
  }

  record OfDoubles(DenseMatrix values) implements PatternBlock {
    @Override
    public DenseMatrix times(Transpose transpose, DenseMatrix other, LinearAlgebra algebra) {
      return algebra.multiply(values, transpose, other, Transpose.NO);
    }

    @Override
    public FloatMatrix inFloats() {
      return byNode(values);
    }
  }

  record OfFloats(FloatMatrix inFloats) implements PatternBlock {
    @Override
    public DenseMatrix times(Transpose transpose, DenseMatrix other, LinearAlgebra algebra) {
      Transpose opposite = transpose == Transpose.NO ? Transpose.YES : Transpose.NO;
      return algebra
          .multiply(inFloats, opposite, FloatMatrix.rounded(other), Transpose.NO)
          .toDense();
    }
  }
}
