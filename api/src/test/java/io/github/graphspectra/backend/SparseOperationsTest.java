package io.github.graphspectra.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import io.github.graphspectra.matrix.FloatMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SparseOperationsTest {
  private static final SparseMatrix MATRIX = square(4, 2, 2, 10);

  @Test
  void aBackendNeedOfferNone() {
    LinearAlgebra plain = LinearAlgebra.of(new StubBackend("stub", 0));
    assertThat(plain.sparseProduct(MATRIX)).isEmpty();
    assertThat(plain.cholesky(MATRIX)).isEmpty();
    assertThat(plain.sparseProductCost(2)).isInfinite();
    assertThat(plain.choleskyCost(2)).isInfinite();
  }

  @Test
  void refusesPanelsThatDoNotFitAndNamesAFailingBackend() {
    SparseProduct failing = offering(MATRIX).sparseProduct(MATRIX).orElseThrow();
    FloatMatrix panel = FloatMatrix.zeros(3, 2);
    for (FloatMatrix product : List.of(panel, FloatMatrix.zeros(2, 2), FloatMatrix.zeros(3, 3))) {
      assertThatThrownBy(() -> failing.multiply(panel, product)).isInstanceOf(InputException.class);
    }
    assertThatThrownBy(() -> failing.multiply(panel, FloatMatrix.zeros(3, 2)))
        .isInstanceOf(BackendException.class)
        .hasMessageContaining("Backend stub failed");
  }

  @Test
  void passesOnlyTheTrueFactor() {
    SparseMatrix upper = square(2, 1, 0, 3);
    assertThat(offering(upper).cholesky(MATRIX)).containsSame(upper);
    for (SparseMatrix wrong :
        List.of(
            upper.transposed(),
            square(-2, -1, 0, 3),
            square(2, 1, 0, 3.000001),
            square(2, Double.NaN, 0, 3),
            SparseMatrix.builder(3).build())) {
      assertThatThrownBy(() -> offering(wrong).cholesky(MATRIX))
          .isInstanceOf(BackendException.class);
    }
    for (SparseMatrix unfit : List.of(upper, square(Double.NaN, 0, 0, 1))) {
      assertThatThrownBy(() -> offering(upper).cholesky(unfit)).isInstanceOf(InputException.class);
    }
  }

  private static SparseMatrix square(double a, double b, double c, double d) {
    return SparseMatrix.builder(2).add(0, 0, a).add(0, 1, b).add(1, 0, c).add(1, 1, d).build();
  }

  private static LinearAlgebra offering(SparseMatrix factor) {
    return LinearAlgebra.of(
        new StubBackend("stub", 0) {
          @Override
          public Optional<SparseProduct> sparseProduct(SparseMatrix matrix) {
            return Optional.of(
                (panel, product) -> {
                  throw new IllegalStateException("no device");
                });
          }

          @Override
          public Optional<SparseMatrix> cholesky(SparseMatrix matrix) {
            return Optional.of(factor);
          }
        });
  }
}
