package io.github.graphspectra.backend.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.graphspectra.InputException;
import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.BackendException;
import io.github.graphspectra.backend.Backends;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.backend.SparseProduct;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The tests that a backend must pass. Extend this class in your tests and return your backend.
 *
 * <p>The backend is called as the estimators call it, through {@link LinearAlgebra}. Its results
 * are held against closed forms and against products computed here by plain loops. The tests of a
 * sparse operation are skipped if the backend does not offer it.
 */
public abstract class BackendContract {
  private static final double TOLERANCE = 1e-12;
  private static final float FLOAT_TOLERANCE = 2e-5f;
  private static final int THREADS = 4;

  /** Creates the tests. */
  protected BackendContract() {}

  /** Returns the backend to test. */
  protected abstract Backend backend();

  @Test
  void isRegisteredAsAService() {
    assertTrue(
        Backends.available().stream().anyMatch(backend().getClass()::isInstance),
        "List the class in META-INF/services/" + Backend.class.getName());
    assertEquals(backend().name(), LinearAlgebra.named(backend().name()).backendName());
  }

  @Test
  void hasANameThatCanBeTyped() {
    assertTrue(backend().name().matches("[a-z][a-z0-9_.-]*"), "Use one lower-case word");
  }

  @Test
  void expectsLargerMatricesToTakeLonger() {
    assertTrue(backend().eigenSeconds(1) >= 0);
    assertTrue(backend().eigenSeconds(10_000_000) > backend().eigenSeconds(1000));
  }

  @TestFactory
  List<DynamicTest> multipliesInEveryTransposeCase() {
    int[][] shapes = {
      {1, 1, 1}, {1, 7, 1}, {7, 1, 5}, {5, 7, 1}, {1, 7, 5}, {4, 4, 4}, {3, 5, 2}, {131, 67, 90}
    };
    List<DynamicTest> tests = new ArrayList<>();
    for (int[] shape : shapes) {
      for (Transpose first : Transpose.values()) {
        for (Transpose second : Transpose.values()) {
          String name = Arrays.toString(shape) + " " + first + " " + second;
          tests.add(dynamicTest(name, () -> assertMultiplies(shape, first, second)));
          tests.add(
              dynamicTest(name + " float", () -> assertMultipliesFloats(shape, first, second)));
        }
      }
    }
    return tests;
  }

  @Test
  void multipliesFloatsByTheirOwnTranspose() {
    DenseMatrix a = Matrices.random(37, 21, 1);
    FloatMatrix floats = FloatMatrix.rounded(a);
    assertClose(
        Matrices.product(a.transposed(), a),
        algebra().multiply(floats, Transpose.YES, floats, Transpose.NO),
        "Inner products of the columns");
    assertClose(
        Matrices.product(a, a.transposed()),
        algebra().multiply(floats, Transpose.NO, floats, Transpose.YES),
        "Inner products of the rows");
  }

  @TestFactory
  Stream<DynamicTest> findsKnownSpectraWithRepeatedEigenvalues() {
    return KnownSpectrum.all().stream()
        .map(known -> dynamicTest(known.name(), () -> assertFinds(known, 1)));
  }

  @TestFactory
  Stream<DynamicTest> decomposesAtAnyScale() {
    return DoubleStream.of(1e-200, 1e-14, 2e-3, 100, 1e14, 1e200)
        .mapToObj(s -> dynamicTest("x " + s, () -> assertFinds(KnownSpectrum.grid(5), s)));
  }

  @TestFactory
  Stream<DynamicTest> decomposesRandomMatrices() {
    return IntStream.of(1, 2, 3, 4, 5, 17, 64, 150)
        .mapToObj(
            n -> dynamicTest("N = " + n, () -> assertDecomposes(Matrices.randomSymmetric(n, n))));
  }

  @Test
  void decomposesWeightsOfVeryDifferentSizes() {
    assertDecomposes(Matrices.laplacian(30, (i, j) -> j - i == 1 ? Math.pow(10, 14.0 - i) : 0));
  }

  @Test
  void givesNoResultForAMatrixThatIsNotFinite() {
    DenseMatrix matrix = Matrices.randomSymmetric(3, 1);
    matrix.set(1, 1, Double.NaN);
    assertThrows(InputException.class, () -> algebra().eigen(matrix));
  }

  @Test
  void returnsNewArraysEachTime() {
    DenseMatrix one = DenseMatrix.wrap(1, 1, new double[] {1});
    Backend backend = backend();
    assertNotSame(one.data(), backend.multiply(one, Transpose.NO, one, Transpose.NO).data());
    Eigenpairs pairs = backend.eigen(one);
    assertNotSame(one.data(), pairs.values());
    assertNotSame(one.data(), pairs.vectors().data());
    assertNotSame(pairs.vectors().data(), backend.eigen(one).vectors().data());
  }

  @Test
  void servesSeveralThreadsAtOnce() throws InterruptedException, ExecutionException {
    LinearAlgebra shared = algebra();
    List<Callable<Object>> jobs = new ArrayList<>();
    for (int job = 0; job < 6 * THREADS; job++) {
      DenseMatrix matrix = Matrices.randomSymmetric(60 + job % 2, job);
      jobs.add(Executors.callable(() -> assertDecomposesAndSquares(shared, matrix)));
    }
    runTogether(jobs);
  }

  @TestFactory
  Stream<DynamicTest> multipliesPanelsByASparseMatrix() {
    return Stream.of(new int[] {1, 1}, new int[] {5, 16}, new int[] {16, 16}, new int[] {200, 3})
        .map(
            shape ->
                dynamicTest(
                    Arrays.toString(shape),
                    () -> {
                      SparseMatrix matrix = Matrices.randomSparse(shape[0], 1);
                      assertMultipliesPanel(
                          offered(algebra().sparseProduct(matrix)), matrix, shape[1]);
                    }));
  }

  @Test
  void sharesASparseMatrixBetweenThreads() throws InterruptedException, ExecutionException {
    SparseMatrix matrix = Matrices.randomSparse(300, 1);
    SparseProduct shared = offered(algebra().sparseProduct(matrix));
    runTogether(
        IntStream.rangeClosed(1, 6 * THREADS)
            .mapToObj(
                width -> Executors.callable(() -> assertMultipliesPanel(shared, matrix, width)))
            .toList());
  }

  @TestFactory
  Stream<DynamicTest> factorsSparseMatricesInTheirOwnOrder() {
    return IntStream.of(1, 2, 17, 150)
        .mapToObj(
            n -> dynamicTest("N = " + n, () -> assertFactors(Matrices.shiftedLaplacian(n, 1e-8))));
  }

  @Test
  void givesNoFactorOfAnIndefiniteMatrix() {
    offered(algebra().cholesky(Matrices.shiftedLaplacian(17, 1)));
    assertThrows(
        BackendException.class, () -> algebra().cholesky(Matrices.shiftedLaplacian(17, -0.5)));
  }

  @Test
  void declaresPositiveCosts() {
    assertTrue(backend().sparseProductCost(100_000) > 0);
    assertTrue(backend().choleskyCost(100_000) > 0);
  }

  private static <T> T offered(Optional<T> result) {
    assumeTrue(result.isPresent(), "The backend does not offer this operation");
    return result.orElseThrow();
  }

  private static void assertMultipliesPanel(
      SparseProduct prepared, SparseMatrix matrix, int width) {
    DenseMatrix vectors = Matrices.random(width, matrix.size(), width);
    FloatMatrix panel = FloatMatrix.rounded(vectors);
    FloatMatrix product = FloatMatrix.zeros(width, matrix.size());
    Arrays.fill(product.data(), Float.NaN);
    prepared.multiply(panel, product);
    assertArrayEquals(FloatMatrix.rounded(vectors).data(), panel.data(), "The panel was changed");
    assertClose(Matrices.product(vectors, matrix.toDense().transposed()), product, "Product");
  }

  private void assertFactors(SparseMatrix matrix) {
    DenseMatrix upper = offered(algebra().cholesky(matrix)).toDense();
    assertArrayEquals(
        matrix.toDense().data(),
        Matrices.product(upper.transposed(), upper).data(),
        TOLERANCE,
        "Factor");
  }

  private static void runTogether(List<Callable<Object>> jobs)
      throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Object> done : pool.invokeAll(jobs)) {
        done.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private LinearAlgebra algebra() {
    return LinearAlgebra.of(backend());
  }

  private void assertMultiplies(int[] shape, Transpose first, Transpose second) {
    DenseMatrix left = Matrices.random(shape[0], shape[1], 1);
    DenseMatrix right = Matrices.random(shape[1], shape[2], 2);
    DenseMatrix a = first == Transpose.YES ? left.transposed() : left;
    DenseMatrix b = second == Transpose.YES ? right.transposed() : right;
    double[] beforeA = a.data().clone();
    double[] beforeB = b.data().clone();
    DenseMatrix product = algebra().multiply(a, first, b, second);
    assertArrayEquals(beforeA, a.data(), "The first factor was changed");
    assertArrayEquals(beforeB, b.data(), "The second factor was changed");
    assertArrayEquals(Matrices.product(left, right).data(), product.data(), TOLERANCE, "Product");
  }

  private void assertMultipliesFloats(int[] shape, Transpose first, Transpose second) {
    DenseMatrix left = Matrices.random(shape[0], shape[1], 1);
    DenseMatrix right = Matrices.random(shape[1], shape[2], 2);
    FloatMatrix a = FloatMatrix.rounded(first == Transpose.YES ? left.transposed() : left);
    FloatMatrix b = FloatMatrix.rounded(second == Transpose.YES ? right.transposed() : right);
    float[] beforeA = a.data().clone();
    float[] beforeB = b.data().clone();
    FloatMatrix product = algebra().multiply(a, first, b, second);
    assertArrayEquals(beforeA, a.data(), "The first factor was changed");
    assertArrayEquals(beforeB, b.data(), "The second factor was changed");
    assertClose(Matrices.product(left, right), product, "Product");
  }

  private static void assertClose(DenseMatrix expected, FloatMatrix actual, String what) {
    assertArrayEquals(FloatMatrix.rounded(expected).data(), actual.data(), FLOAT_TOLERANCE, what);
  }

  private void assertFinds(KnownSpectrum known, double scale) {
    DenseMatrix matrix = known.matrix().copy();
    matrix.scale(scale);
    double[] expected = known.values().stream().mapToDouble(v -> v * scale).sorted().toArray();
    double[] values = assertDecomposes(algebra(), matrix);
    assertArrayEquals(expected, values, TOLERANCE * norm(expected), "Eigenvalues");
  }

  private void assertDecomposes(DenseMatrix matrix) {
    assertDecomposes(algebra(), matrix);
  }

  private static double[] assertDecomposes(LinearAlgebra algebra, DenseMatrix matrix) {
    double[] before = matrix.data().clone();
    Eigenpairs pairs = algebra.eigen(matrix);
    assertArrayEquals(before, matrix.data(), "The matrix was changed");
    DenseMatrix vectors = pairs.vectors();
    double[] ones = new double[matrix.rows()];
    Arrays.fill(ones, 1);
    assertArrayEquals(
        Matrices.diagonal(ones).data(),
        Matrices.product(vectors.transposed(), vectors).data(),
        TOLERANCE,
        "Orthogonality");
    assertArrayEquals(
        Matrices.product(vectors, Matrices.diagonal(pairs.values())).data(),
        Matrices.product(matrix, vectors).data(),
        TOLERANCE * norm(pairs.values()),
        "Residual");
    return pairs.values();
  }

  private static void assertDecomposesAndSquares(LinearAlgebra algebra, DenseMatrix matrix) {
    assertDecomposes(algebra, matrix);
    DenseMatrix square = algebra.multiply(matrix, Transpose.NO, matrix, Transpose.NO);
    assertArrayEquals(Matrices.product(matrix, matrix).data(), square.data(), TOLERANCE, "Product");
  }

  private static double norm(double[] eigenvalues) {
    return Arrays.stream(eigenvalues).map(Math::abs).max().orElse(0);
  }
}
