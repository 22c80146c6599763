package io.github.graphspectra.internal.comparison;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import java.nio.ByteBuffer;

/**
 * Some rows of a channel, with a column for each map of a panel, as the backend multiplies them.
 */
sealed interface Block {
  static Block zeros(int rows, int columns, boolean single) {
    return single
        ? new Single(FloatMatrix.zeros(rows, columns))
        : new Wide(DenseMatrix.zeros(rows, columns));
  }

  int rows();

  void set(int column, Channel channel, ByteBuffer bytes);

  void square();

  /**
   * Adds the products of its columns with another block's to a matrix that is stored by columns.
   */
  void addProducts(Block other, LinearAlgebra algebra, double[] sums);

  /** In single precision. */
  record Single(FloatMatrix matrix) implements Block {
    private static final double FIXED_POINT = 24;

    @Override
    public int rows() {
      return matrix.rows();
    }

    @Override
    public void set(int column, Channel channel, ByteBuffer bytes) {
      bytes.asFloatBuffer().get(matrix.data(), column * rows(), rows());
    }

    @Override
    public void square() {
      float[] data = matrix.data();
      for (int i = 0; i < data.length; i++) {
        // Products of the tiniest squares would be subnormal, and a hundred times as slow.
        data[i] = data[i] * data[i] + 1e-18f;
      }
    }

    @Override
    public void addProducts(Block other, LinearAlgebra algebra, double[] sums) {
      float[] products = algebra.multiply(matrix, YES, ((Single) other).matrix, NO).data();
      synchronized (sums) {
        for (int i = 0; i < sums.length; i++) {
          // Rounded to a fixed point, the terms add up exactly, in whatever order threads come.
          sums[i] += (products[i] + FIXED_POINT) - FIXED_POINT;
        }
      }
    }
  }

  /** In double precision. */
  record Wide(DenseMatrix matrix) implements Block {
    @Override
    public int rows() {
      return matrix.rows();
    }

    @Override
    public void set(int column, Channel channel, ByteBuffer bytes) {
      channel.decode(bytes, matrix.data(), column * rows());
    }

    @Override
    public void square() {
      double[] data = matrix.data();
      for (int i = 0; i < data.length; i++) {
        data[i] *= data[i];
      }
    }

    @Override
    public void addProducts(Block other, LinearAlgebra algebra, double[] sums) {
      DenseMatrix products = algebra.multiply(matrix, YES, ((Wide) other).matrix, NO);
      DenseMatrix.wrap(products.rows(), products.columns(), sums).add(1, products);
    }
  }
}
