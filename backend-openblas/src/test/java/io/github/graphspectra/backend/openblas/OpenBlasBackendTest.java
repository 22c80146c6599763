package io.github.graphspectra.backend.openblas;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.tck.BackendContract;
import io.github.graphspectra.matrix.DenseMatrix;
import org.junit.jupiter.api.Test;

class OpenBlasBackendTest extends BackendContract {
  @Override
  protected Backend backend() {
    return new OpenBlasBackend();
  }

  @Test
  void aMatrixTimesItsOwnTransposeIsWhole() {
    DenseMatrix a = DenseMatrix.wrap(2, 3, new double[] {1, 2, 3, 4, 5, 6});

    assertThat(backend().multiply(a, NO, a, YES).data()).containsExactly(35, 44, 44, 56);
    assertThat(backend().multiply(a, YES, a, NO).data())
        .containsExactly(5, 11, 17, 11, 25, 39, 17, 39, 61);
  }
}
