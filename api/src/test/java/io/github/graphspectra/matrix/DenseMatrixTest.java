package io.github.graphspectra.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import org.junit.jupiter.api.Test;

class DenseMatrixTest {
  private final double[][] rows = {{1, 2, 3}, {4, 5, 6}};
  private final DenseMatrix matrix = DenseMatrix.ofRows(rows);

  @Test
  void storesColumnAfterColumn() {
    assertThat(matrix.data()).containsExactly(1, 4, 2, 5, 3, 6);
    assertThat(matrix.column(1)).containsExactly(2, 5);
    assertThat(matrix.columnRange(1, 3).data()).containsExactly(2, 5, 3, 6);
    assertThat(matrix.transposed().data()).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(matrix.toRows()).isDeepEqualTo(rows);
  }

  @Test
  void wrapSharesItsArrayAndCopyDoesNot() {
    DenseMatrix copy = matrix.copy();
    DenseMatrix.wrap(3, 2, matrix.data()).set(0, 0, 9);
    assertThat(matrix.get(0, 0)).isEqualTo(9);
    assertThat(copy.get(0, 0)).isEqualTo(1);
  }

  @Test
  void addsAndScalesInPlace() {
    matrix.add(2, matrix.copy());
    matrix.scale(-1);
    assertThat(matrix.data()).containsExactly(-3, -12, -6, -15, -9, -18);
  }

  @Test
  void refusesImpossibleShapes() {
    assertThatThrownBy(() -> DenseMatrix.zeros(-1, 2)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> DenseMatrix.zeros(65_536, 65_536)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> DenseMatrix.wrap(2, 2, new double[3]))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> matrix.add(1, matrix.transposed())).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> DenseMatrix.ofRows(new double[][] {{1, 2}, {3}}))
        .hasMessageContaining("Row 1 has 1 values");
  }

  @Test
  void aRowPastTheEndDoesNotWrapIntoTheNextColumn() {
    assertThatThrownBy(() -> matrix.get(2, 0)).isInstanceOf(IndexOutOfBoundsException.class);
  }
}
