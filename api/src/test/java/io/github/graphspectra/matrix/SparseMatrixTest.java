package io.github.graphspectra.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseMatrixTest {
  /** Small integers repeat and cancel exactly; the last case has long rows. */
  @ParameterizedTest
  @CsvSource({"1, 0", "1, 5", "10, 12", "10, 200", "50, 4000"})
  void agreesWithADenseMatrixBuiltFromTheSameEntries(int size, int entries) {
    Random random = new Random(entries);
    SparseMatrix.Builder builder = SparseMatrix.builder(size, 0);
    DenseMatrix dense = DenseMatrix.zeros(size, size);
    for (int i = 0; i < entries; i++) {
      int row = random.nextInt(size);
      int column = random.nextInt(size);
      int value = random.nextInt(5) - 2;
      builder.add(row, column, value);
      dense.set(row, column, dense.get(row, column) + value);
    }
    SparseMatrix sparse = builder.build();

    assertThat(sparse.toDense().data()).containsExactly(dense.data());
    assertThat(sparse.transposed().toDense().data()).containsExactly(dense.transposed().data());
    assertThat(sparse.entryCount())
        .isEqualTo(Arrays.stream(dense.data()).filter(v -> v != 0).count());
    for (int i = 0; i < size; i++) {
      double[] unit = new double[size];
      unit[i] = 1;
      assertThat(sparse.times(unit)).containsExactly(dense.column(i));
      assertThat(sparse.get(i, size - 1 - i)).isEqualTo(dense.get(i, size - 1 - i));
      assertThat(IntStream.range(sparse.rowStart(i), sparse.rowStart(i + 1)).map(sparse::column))
          .isSorted()
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void symmetryIsExact() {
    SparseMatrix.Builder builder = SparseMatrix.builder(3).add(0, 2, 1);
    assertThat(builder.build().isSymmetric()).isFalse();
    assertThat(builder.add(2, 0, 1).build().isSymmetric()).isTrue();
    assertThat(builder.add(2, 0, 1e-15).build().isSymmetric()).isFalse();
  }

  @Test
  void refusesPositionsAndVectorsThatDoNotFit() {
    assertThatThrownBy(() -> SparseMatrix.builder(2).add(0, 2, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> SparseMatrix.builder(2).build().times(new double[3]))
        .isInstanceOf(InputException.class);
  }

  @Test
  void wrapsOnlyWellFormedRows() {
    double[] values = {1, 2, 3, 0};
    assertThat(
            SparseMatrix.wrap(new int[] {0, 2, 3}, new int[] {0, 1, 1, 9}, values).toDense().data())
        .containsExactly(1, 0, 2, 3);
    int[][][] faulty = {
      {{}, {}},
      {{1, 2}, {0, 0}},
      {{0, 2, 1}, {0, 1}},
      {{0, 2, 3}, {0, 1}},
      {{0, 2, 3}, {1, 1, 1}},
      {{0, 2, 3}, {-1, 1, 1}},
      {{0, 2, 3}, {0, 2, 1}},
      {{0, 2, 4}, {0, 1, 0, 1}}
    };
    for (int[][] rows : faulty) {
      assertThatThrownBy(() -> SparseMatrix.wrap(rows[0], rows[1], values))
          .isInstanceOf(InputException.class);
    }
  }
}
