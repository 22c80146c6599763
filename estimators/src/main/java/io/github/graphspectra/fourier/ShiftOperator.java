package io.github.graphspectra.fourier;

import io.github.graphspectra.InputException;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.chebyshev.ChebyshevOperator;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.parallel.Lazy;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * The matrix S whose eigenvalues are a graph's frequencies, usually from {@code graph.laplacian()}.
 *
 * <p>An operator also says how work on it runs: on which backend and how many threads, and who
 * hears of the progress. It is immutable and safe to share. It computes its Fourier basis once, on
 * first use, so choose those settings first and then hand the same operator to every estimator.
 */
public final class ShiftOperator {
  private final Shift shift;
  private final LinearAlgebra algebra;
  private final int threads;
  private final ProgressListener progress;
  private final Lazy<FourierBasis> basis;
  private final Lazy<ChebyshevOperator> chebyshev;

  private ShiftOperator(Shift shift) {
    this(
        shift,
        LinearAlgebra.preferred(),
        Runtime.getRuntime().availableProcessors(),
        ProgressListener.NONE);
  }

  private ShiftOperator(
      Shift shift, LinearAlgebra algebra, int threads, ProgressListener progress) {
    this.shift = shift;
    this.algebra = algebra;
    this.threads = threads;
    this.progress = progress;
    basis = new Lazy<>(() -> Diagonalization.of(shift, algebra, progress));
    chebyshev =
        new Lazy<>(
            () ->
                ChebyshevOperator.of(
                    shift.real(),
                    shift.imaginary(),
                    shift.labels(),
                    shift.startsAtZero(),
                    threads,
                    progress));
  }

  /** Returns any real matrix as an operator, with a label for each row. */
  public static ShiftOperator of(SparseMatrix matrix, List<String> labels) {
    return new ShiftOperator(Shift.of(matrix, labels));
  }

  /** Returns D − A for the weights A, whose row sums are D. */
  public static ShiftOperator laplacian(SparseMatrix weights, List<String> labels) {
    return new ShiftOperator(Shift.laplacian(weights, labels));
  }

  /** Returns D^-½ (D − A) D^-½ for the weights A, none of them negative. */
  public static ShiftOperator normalizedLaplacian(SparseMatrix weights, List<String> labels) {
    return new ShiftOperator(Shift.normalizedLaplacian(weights, labels));
  }

  /**
   * Returns the Hermitian matrix Dₛ − Aₛ ∘ exp(2πi·charge·(A⁰ − A⁰ᵀ)), with Aₛ = (A + Aᵀ)/2 and A⁰
   * the 0/1 pattern of the weights A.
   */
  public static ShiftOperator magneticLaplacian(
      SparseMatrix weights, List<String> labels, double charge) {
    return new ShiftOperator(Shift.magneticLaplacian(weights, labels, charge));
  }

  /** Returns this operator on the backend with this name, such as "ejml". */
  public ShiftOperator withBackend(String name) {
    return new ShiftOperator(shift, LinearAlgebra.named(name), threads, progress);
  }

  /** Returns this operator on a backend that need not be registered as a service. */
  public ShiftOperator withBackend(Backend backend) {
    return new ShiftOperator(shift, LinearAlgebra.of(backend), threads, progress);
  }

  /** Returns this operator with a limit on the threads of sparse work. No result depends on it. */
  public ShiftOperator withThreads(int count) {
    if (count < 1) {
      throw new InputException("The number of threads is " + count + "; give --threads 1 or more");
    }
    return new ShiftOperator(shift, algebra, count, progress);
  }

  /** Returns this operator with a listener for all long work on it. */
  public ShiftOperator withProgress(ProgressListener listener) {
    return new ShiftOperator(shift, algebra, threads, listener);
  }

  /** Returns the number of nodes, N. */
  public int size() {
    return shift.size();
  }

  /** Returns the label of each node. */
  public List<String> labels() {
    return shift.labels();
  }

  /** Returns the real part of S. */
  public SparseMatrix real() {
    return shift.real();
  }

  /** Returns the imaginary part of S, which only a magnetic Laplacian has. */
  public SparseMatrix imaginary() {
    return shift.imaginary();
  }

  /** Returns whether S has an imaginary part. */
  public boolean isComplex() {
    return shift.isComplex();
  }

  /** Returns whether S equals its conjugate transpose, so that its frequencies are real. */
  public boolean isHermitian() {
    return shift.hermitian();
  }

  /**
   * Returns the Fourier basis, in O(N³) time on the first call.
   *
   * @throws InputException if S is not normal, or the basis would not fit in memory
   */
  public FourierBasis basis() {
    return basis.get();
  }

  /** Returns the lowest frequency, or real part of one. A Hermitian S needs no basis for it. */
  public double lowestFrequency() {
    return isHermitian() ? chebyshev().spectrum().low() : basis().frequencies().real(0);
  }

  /** Returns the highest frequency, or real part of one. A Hermitian S needs no basis for it. */
  public double highestFrequency() {
    return isHermitian() ? chebyshev().spectrum().high() : basis().frequencies().real(size() - 1);
  }

  /** Returns the dense linear algebra that work on this operator uses. */
  public LinearAlgebra algebra() {
    return algebra;
  }

  /** Returns the most threads that sparse work uses; by default, one for each processor. */
  public int threads() {
    return threads;
  }

  /** Returns the listener for long work. */
  public ProgressListener progress() {
    return progress;
  }

  /** Returns whether the Fourier basis is computed already. */
  public boolean hasBasis() {
    return basis.isKnown();
  }

  /**
   * Returns whether {@link Solver#AUTO} should do a job from the basis, given a guess at the
   * seconds that Chebyshev polynomials would take. It loads a backend only to confirm a yes.
   *
   * @hidden for the estimators
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc knows @hidden, Error Prone does not.
  public boolean prefersBasis(DoubleSupplier chebyshevSeconds) {
    return hasBasis() || Diagonalization.isFaster(shift, algebra, chebyshevSeconds);
  }

  /**
   * Returns the form of S that Chebyshev polynomials work on.
   *
   * @hidden for the estimators; its type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public ChebyshevOperator chebyshev() {
    if (!isHermitian()) {
      throw new InputException(
          "The Chebyshev solver needs real frequencies, which this directed graph's operator"
              + " lacks; use --solver exact, --operator magnetic or --symmetrize");
    }
    return chebyshev.get();
  }
}
