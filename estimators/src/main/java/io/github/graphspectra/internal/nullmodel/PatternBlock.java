package io.github.graphspectra.internal.nullmodel;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;

/** The rows of a {@linkplain Geometry#BLOCK block} of nodes, with a column for each pattern. */
sealed interface PatternBlock {
  /** So many nodes stay in the first cache while a block is transposed. */
  int TILE = 32;

  static PatternBlock of(DenseMatrix values, boolean inFloats) {
    return inFloats ? new OfFloats(byNode(values)) : new OfDoubles(values);
  }

  /** Returns some combinations of the patterns. */
  DenseMatrix times(DenseMatrix combinations, LinearAlgebra algebra);

  /** Returns the patterns' products with some columns, over these nodes. */
  DenseMatrix coefficients(DenseMatrix columns, LinearAlgebra algebra);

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
    public DenseMatrix times(DenseMatrix combinations, LinearAlgebra algebra) {
      return algebra.multiply(values, NO, combinations, NO);
    }

    @Override
    public DenseMatrix coefficients(DenseMatrix columns, LinearAlgebra algebra) {
      return algebra.multiply(values, YES, columns, NO);
    }

    @Override
    public FloatMatrix inFloats() {
      return byNode(values);
    }
  }

  record OfFloats(FloatMatrix inFloats) implements PatternBlock {
    @Override
    public DenseMatrix times(DenseMatrix combinations, LinearAlgebra algebra) {
      return algebra.multiply(inFloats, YES, FloatMatrix.rounded(combinations), NO).toDense();
    }

    /** In floats, a backend's rounding would depend on the number of columns. */
    @Override
    public DenseMatrix coefficients(DenseMatrix columns, LinearAlgebra algebra) {
      return algebra.multiply(inFloats.toDense(), NO, columns, NO);
    }
  }
}
