package io.github.graphspectra.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import org.junit.jupiter.api.Test;

class ComplexMatrixTest {
  private final DenseMatrix real = DenseMatrix.wrap(1, 2, new double[] {1, 2});

  @Test
  void aRealMatrixHasAnImaginaryPartOfZeros() {
    ComplexMatrix matrix = ComplexMatrix.of(real);
    assertThat(matrix.imaginary().data()).containsExactly(0, 0);
    assertThat(matrix.columnRange(0, 1).isReal()).isTrue();
  }

  @Test
  void aColumnRangeCutsBothParts() {
    ComplexMatrix last =
        ComplexMatrix.of(real, DenseMatrix.wrap(1, 2, new double[] {3, 4})).columnRange(1, 2);
    assertThat(last.real().data()).containsExactly(2);
    assertThat(last.imaginary().data()).containsExactly(4);
  }

  @Test
  void refusesPartsOfDifferentShapes() {
    assertThatThrownBy(() -> ComplexMatrix.of(real, real.transposed()))
        .isInstanceOf(InputException.class);
  }
}
