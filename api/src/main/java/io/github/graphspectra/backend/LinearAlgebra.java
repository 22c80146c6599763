package io.github.graphspectra.backend;

import io.github.graphspectra.InputException;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * Linear algebra that gives the same answers on every backend.
 *
 * <p>Instances are immutable and thread-safe. The backend is loaded by the first call that needs
 * it, which throws {@link InputException} if none can be.
 */
public final class LinearAlgebra {
  private final Choice choice;

  LinearAlgebra(Choice choice) {
    this.choice = choice;
  }

  /**
   * Uses the backend that the system property {@code graphspectra.backend} names, else the one of
   * highest priority that loads.
   */
  public static LinearAlgebra preferred() {
    return new LinearAlgebra(Registry.installed().choose(Backends.requestedName()));
  }

  /**
   * Uses the backend with this name, and no other.
   *
   * @throws InputException if no backend that is present has the name
   */
  public static LinearAlgebra named(String name) {
    return new LinearAlgebra(Registry.installed().named(name));
  }

  /** Uses this backend, which need not be registered as a service. */
  public static LinearAlgebra of(Backend backend) {
    return new LinearAlgebra(Choice.of(backend));
  }

  /** Returns the backend's name, loading it if that is still to do. */
  public String backendName() {
    return choice.load().name();
  }

  /**
   * Returns {@link Backend#eigenSeconds} without loading anything; infinite with no backend. Once a
   * backend has failed to load, the answer is that of its successor.
   */
  public double eigenSeconds(int size) {
    return choice.expected().map(b -> b.eigenSeconds(size)).orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the product of two matrices, each transposed first if asked.
   *
   * @throws InputException if the shapes do not fit
   * @throws BackendException if the backend fails
   */
  public DenseMatrix multiply(
      DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB) {
    ProductShape shape =
        ProductShape.of(
            transposeA.rows(a), transposeA.columns(a), transposeB.rows(b), transposeB.columns(b));
    if (shape.isEmpty()) {
      return DenseMatrix.zeros(shape.rows(), shape.columns());
    }
    return compute(
        backend -> {
          DenseMatrix product = backend.multiply(a, transposeA, b, transposeB);
          shape.verify(product.rows(), product.columns());
          return product;
        });
  }

  /**
   * Returns the product of two matrices in single precision, each transposed first if asked. Its
   * rounding is the backend's, and may depend on where in the product an entry lies.
   *
   * @throws InputException if the shapes do not fit
   * @throws BackendException if the backend fails
   */
  public FloatMatrix multiply(
      FloatMatrix a, Transpose transposeA, FloatMatrix b, Transpose transposeB) {
    ProductShape shape =
        ProductShape.of(
            transposeA.rows(a), transposeA.columns(a), transposeB.rows(b), transposeB.columns(b));
    if (shape.isEmpty()) {
      return FloatMatrix.zeros(shape.rows(), shape.columns());
    }
    return compute(
        backend -> {
          FloatMatrix product = backend.multiply(a, transposeA, b, transposeB);
          shape.verify(product.rows(), product.columns());
          return product;
        });
  }

  /** Returns the product of two complex matrices, each conjugate-transposed first if asked. */
  public ComplexMatrix multiply(
      ComplexMatrix a, Transpose transposeA, ComplexMatrix b, Transpose transposeB) {
    DenseMatrix real = multiply(a.real(), transposeA, b.real(), transposeB);
    if (a.isReal() && b.isReal()) {
      return ComplexMatrix.of(real);
    }
    double signA = transposeA == Transpose.YES ? -1 : 1;
    double signB = transposeB == Transpose.YES ? -1 : 1;
    DenseMatrix imaginary = DenseMatrix.zeros(real.rows(), real.columns());
    if (!a.isReal()) {
      imaginary.add(signA, multiply(a.imaginary(), transposeA, b.real(), transposeB));
    }
    if (!b.isReal()) {
      imaginary.add(signB, multiply(a.real(), transposeA, b.imaginary(), transposeB));
    }
    if (!a.isReal() && !b.isReal()) {
      real.add(-signA * signB, multiply(a.imaginary(), transposeA, b.imaginary(), transposeB));
    }
    return ComplexMatrix.of(real, imaginary);
  }

  /**
   * Returns the verified eigenpairs of a symmetric matrix, in ascending order. In each eigenvector,
   * the first entry that is large beside the others is positive. Within a repeated eigenvalue, the
   * choice of vectors is the backend's.
   *
   * @throws InputException if the matrix is not finite, or not symmetric up to rounding
   * @throws BackendException if the backend fails, or its result is wrong
   */
  public Eigenpairs eigen(DenseMatrix symmetric) {
    SymmetricProblem problem = SymmetricProblem.of(symmetric);
    DenseMatrix matrix = problem.matrix();
    if (matrix.rows() == 0) {
      return new Eigenpairs(new double[0], DenseMatrix.zeros(0, 0));
    }
    Eigenpairs pairs = compute(backend -> VerifiedSolver.solve(backend, matrix));
    EigenConvention.impose(pairs);
    problem.restoreScale(pairs.values());
    return pairs;
  }

  /**
   * Prepares a matrix for products with panels, if the backend has such a product. That throws
   * {@link InputException} unless its two panels are distinct, of one shape, and fit the matrix.
   *
   * @throws BackendException if the backend fails, here or in a product
   */
  public Optional<SparseProduct> sparseProduct(SparseMatrix matrix) {
    int size = matrix.size();
    return compute(backend -> backend.sparseProduct(matrix))
        .map(prepared -> (panel, product) -> multiply(prepared, size, panel, product));
  }

  private void multiply(SparseProduct matrix, int size, FloatMatrix panel, FloatMatrix product) {
    if (panel.columns() != size || product.columns() != size || panel.rows() != product.rows()) {
      throw new InputException(
          "A panel and its product must have one shape and %s columns, and not be a %s and a %s"
              .formatted(size, panel, product));
    }
    if (panel.data().length == 0) {
      return;
    }
    if (panel.data() == product.data()) {
      throw new InputException("A product cannot overwrite its own panel; give it another array");
    }
    compute(
        backend -> {
          matrix.multiply(panel, product);
          return product;
        });
  }

  /** Returns {@link Backend#sparseProductCost}. Only a cost below 1 loads the backend. */
  public double sparseProductCost(int size) {
    return cost(backend -> backend.sparseProductCost(size));
  }

  /**
   * Returns the verified upper triangular R for which RᵀR is a positive definite matrix, if the
   * backend has a sparse factorization. The rows keep their order, which decides how sparse R is.
   *
   * @throws InputException if the matrix is not finite, or not exactly symmetric
   * @throws BackendException if it is not positive definite, or the backend's result is wrong
   */
  public Optional<SparseMatrix> cholesky(SparseMatrix matrix) {
    if (!Double.isFinite(matrix.largestModulus()) || !matrix.isSymmetric()) {
      throw new InputException("Only a finite and symmetric matrix has a Cholesky factor");
    }
    if (matrix.size() == 0) {
      return Optional.of(matrix);
    }
    return compute(
        backend -> backend.cholesky(matrix).map(factor -> CholeskyCheck.verified(factor, matrix)));
  }

  /** Returns {@link Backend#choleskyCost}. Only a cost below 1 loads the backend. */
  public double choleskyCost(int size) {
    return cost(backend -> backend.choleskyCost(size));
  }

  /** The expected backend may fail to load, and leave the work to a slower one. */
  private double cost(Function<Backend, Double> declared) {
    double expected = choice.expected().map(declared).orElse(Double.POSITIVE_INFINITY);
    return expected < 1 ? declared.apply(choice.load()) : expected;
  }

  private <T> T compute(Function<Backend, T> work) {
    Backend backend = choice.load();
    try {
      return work.apply(backend);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      // A threaded library reports an interruption as the cause of an error of its own.
      if (e.getCause() instanceof InterruptedException) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Interrupted in backend " + backend.name());
      }
      String reason = e instanceof BackendException ? e.getMessage() : e.toString();
      throw new BackendException(
          "Backend " + backend.name() + " failed: " + reason + ". Try another backend", e);
    }
  }
}
