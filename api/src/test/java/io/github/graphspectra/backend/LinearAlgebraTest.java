package io.github.graphspectra.backend;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.InputException;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearAlgebraTest {
  private final StubBackend backend = new StubBackend("stub", 0);
  private final LinearAlgebra algebra = LinearAlgebra.of(backend);

  @Test
  void refusesShapesThatDoNotFit() {
    DenseMatrix a = DenseMatrix.zeros(2, 3);
    assertThat(algebra.multiply(a, YES, a, NO)).hasToString("3 x 3 matrix");
    assertThatThrownBy(() -> algebra.multiply(a, NO, a, NO))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2 x 3 matrix by a 2 x 3");
    assertThatThrownBy(() -> algebra.eigen(a)).isInstanceOf(InputException.class);
  }

  @Test
  void keepsEmptyMatricesFromTheBackend() {
    DenseMatrix empty = DenseMatrix.zeros(2, 0);
    assertThat(algebra.multiply(empty, NO, empty, YES).data()).containsExactly(0, 0, 0, 0);
    assertThat(algebra.multiply(empty, YES, empty, NO)).hasToString("0 x 0 matrix");
    assertThat(algebra.eigen(DenseMatrix.zeros(0, 0)).values()).isEmpty();
    assertThat(backend.products).hasValue(0);
  }

  @Test
  void conjugatesTransposedComplexFactors() {
    ComplexMatrix a = ComplexMatrix.of(scalar(1), scalar(2));
    ComplexMatrix b = ComplexMatrix.of(scalar(3), scalar(5));
    ComplexMatrix real = ComplexMatrix.of(scalar(2));
    assertThat(parts(algebra.multiply(a, NO, b, NO))).containsExactly(-7, 11);
    assertThat(parts(algebra.multiply(a, YES, b, NO))).containsExactly(13, -1);
    assertThat(parts(algebra.multiply(a, NO, b, YES))).containsExactly(13, 1);
    assertThat(parts(algebra.multiply(a, YES, b, YES))).containsExactly(-7, -11);
    assertThat(parts(algebra.multiply(real, YES, b, YES))).containsExactly(6, -10);
    assertThat(parts(algebra.multiply(a, YES, real, NO))).containsExactly(2, -4);
    assertThat(algebra.multiply(real, NO, real, NO).isReal()).isTrue();
  }

  @Test
  void sortsAnyOrderOfEigenpairs() {
    Random random = new Random(1);
    for (int size = 1; size < 40; size++) {
      double[] values = random.doubles(size, -1, 1).toArray();
      Eigenpairs pairs = solving(LinearAlgebraTest::readDiagonal).eigen(diagonal(values));
      assertThat(pairs.values()).isSorted().containsExactlyInAnyOrder(values);
      for (int node = 0; node < size; node++) {
        int rank = Arrays.binarySearch(pairs.values(), values[node]);
        assertThat(pairs.vectors().get(node, rank)).isEqualTo(1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-15, -1e-15})
  void signsDoNotDependOnHowRoundingBreaksATie(double rounding) {
    double h = Math.sqrt(0.5);
    DenseMatrix vectors = DenseMatrix.wrap(2, 2, new double[] {-h, h + rounding, -h, -h});
    Eigenpairs pairs =
        solving(matrix -> new Eigenpairs(new double[] {-1, 1}, vectors))
            .eigen(DenseMatrix.wrap(2, 2, new double[] {0, 1, 1, 0}));
    assertThat(pairs.vectors().data()).containsExactly(new double[] {h, -h, h, h}, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-14, 1, 1e14, 5e307})
  void scalesExactlySoThatTheBackendSeesModerateNumbers(double scale) {
    List<Double> seen = new ArrayList<>();
    LinearAlgebra watched =
        solving(
            matrix -> {
              seen.add(matrix.get(0, 0));
              return readDiagonal(matrix);
            });
    DenseMatrix matrix = diagonal(3 * scale, scale);
    assertThat(watched.eigen(matrix).values()).containsExactly(scale, 3 * scale);
    assertThat(seen.get(0)).isBetween(1e-3, 1e3);
    assertThat(matrix.get(0, 0)).isEqualTo(3 * scale);
  }

  @Test
  void removesAsymmetryFromRoundingAndRefusesMore() {
    DenseMatrix matrix = diagonal(new Random(2).doubles(150).toArray());
    matrix.set(140, 70, 2e-16);
    DenseMatrix symmetrized = SymmetricProblem.of(matrix).matrix();
    assertThat(symmetrized.get(140, 70)).isPositive().isEqualTo(symmetrized.get(70, 140));
    for (int[] at : new int[][] {{1, 0}, {63, 64}, {149, 148}, {0, 149}}) {
      DenseMatrix skewed = matrix.copy();
      skewed.set(at[0], at[1], 1e-6);
      assertThatThrownBy(() -> algebra.eigen(skewed))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("not symmetric");
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
  void refusesAMatrixThatIsNotFinite(double value) {
    assertThatThrownBy(() -> algebra.eigen(diagonal(1, value, 2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("NaN or an infinity");
  }

  @Test
  void neverPassesOnAWrongDecomposition() {
    List<Consumer<Eigenpairs>> faults =
        List.of(
            pairs -> pairs.values()[2] += 1e-7,
            pairs -> pairs.values()[0] = Double.NaN,
            pairs -> pairs.values()[0] = Double.POSITIVE_INFINITY,
            pairs -> pairs.vectors().set(3, 1, Double.NaN),
            pairs -> pairs.vectors().scale(0),
            pairs -> pairs.vectors().scale(1 + 1e-7),
            pairs -> pairs.vectors().set(0, 1, 1e-7));
    for (Consumer<Eigenpairs> fault : faults) {
      LinearAlgebra faulty =
          solving(
              matrix -> {
                Eigenpairs pairs = readDiagonal(matrix);
                fault.accept(pairs);
                return pairs;
              });
      assertThatThrownBy(() -> faulty.eigen(diagonal(1, 1, 2, 3)))
          .isInstanceOf(BackendException.class)
          .hasMessageContainingAll("Backend stub failed", "another backend");
    }
    assertThatThrownBy(() -> algebra.eigen(diagonal(1, 2)))
        .isInstanceOf(BackendException.class)
        .hasMessageContaining("0 eigenvalues");
  }

  @Test
  void triesAgainAwayFromZeroWhenASolverStalls() {
    LinearAlgebra stalling =
        solving(
            matrix -> {
              if (matrix.get(0, 0) == 0) {
                throw new BackendException("stalled");
              }
              return readDiagonal(matrix);
            });
    assertThat(stalling.eigen(diagonal(0, 300, -2)).values()).containsExactly(-2, 0, 300);
  }

  @Test
  void translatesALibrarysOwnErrors() {
    RuntimeException stuck = new ArithmeticException("no convergence");
    assertThatThrownBy(() -> throwing(stuck).eigen(scalar(1)))
        .isInstanceOf(BackendException.class)
        .hasCause(stuck);
    RuntimeException stopped = new IllegalStateException(new InterruptedException());
    assertThatThrownBy(() -> throwing(stopped).eigen(scalar(1)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static LinearAlgebra throwing(RuntimeException error) {
    return solving(
        matrix -> {
          throw error;
        });
  }

  private static LinearAlgebra solving(Function<DenseMatrix, Eigenpairs> solver) {
    return LinearAlgebra.of(new StubBackend("stub", 0, solver));
  }

  /** Decomposes a diagonal matrix, leaving it unsorted and every sign negative. */
  private static Eigenpairs readDiagonal(DenseMatrix matrix) {
    double[] values = new double[matrix.rows()];
    Arrays.setAll(values, i -> matrix.get(i, i));
    return new Eigenpairs(values, diagonal(Arrays.stream(values).map(v -> -1).toArray()));
  }

  private static DenseMatrix diagonal(double... values) {
    DenseMatrix matrix = DenseMatrix.zeros(values.length, values.length);
    for (int i = 0; i < values.length; i++) {
      matrix.set(i, i, values[i]);
    }
    return matrix;
  }

  private static DenseMatrix scalar(double value) {
    return diagonal(value);
  }

  private static double[] parts(ComplexMatrix scalar) {
    return new double[] {scalar.real().get(0, 0), scalar.imaginary().get(0, 0)};
  }
}
