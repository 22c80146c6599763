package io.github.graphspectra.fourier;

import io.github.graphspectra.InputException;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.Engines;
import io.github.graphspectra.internal.engine.Shift;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The matrix S whose eigenvalues are a graph's frequencies, from {@code graph.laplacian()} or its
 * like.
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
  private final Engines engines;

  private ShiftOperator(
      Shift shift, LinearAlgebra algebra, int threads, ProgressListener progress) {
    this.shift = shift;
    this.algebra = algebra;
    this.threads = threads;
    this.progress = progress;
    engines = new Engines(shift, algebra, threads, progress);
    basis = new Lazy<>(() -> new FourierBasis(engines.basis()));
  }

  /**
   * Returns the operator with the default settings.
   *
   * @hidden for {@code Graph}; its parameter's type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"}) // Javadoc knows @hidden, Error Prone does not.
  public static ShiftOperator of(Shift shift) {
    int threads = Runtime.getRuntime().availableProcessors();
    return new ShiftOperator(shift, LinearAlgebra.preferred(), threads, ProgressListener.NONE);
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
      throw new InputException(
          "The number of threads is " + count, Remedy.of("give 1 or more", Setting.THREADS));
    }
    return new ShiftOperator(shift, algebra, count, progress);
  }

  /** Returns this operator with a listener for all long work on it. */
  public ShiftOperator withProgress(ProgressListener listener) {
    return new ShiftOperator(shift, algebra, threads, listener);
  }

  /**
   * Returns another matrix as an operator with these settings.
   *
   * @hidden for the estimators; its parameter's type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public ShiftOperator withShift(Shift other) {
    return new ShiftOperator(other, algebra, threads, progress);
  }

  /** Returns the number of nodes, N. */
  public int size() {
    return shift.size();
  }

  /** Returns the label of each node. */
  public List<String> labels() {
    return shift.labels();
  }

  /** Returns the graph's warnings. */
  public List<String> warnings() {
    return shift.warnings();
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
    return (isHermitian() ? engines.chebyshev() : engines.exact()).lowest();
  }

  /** Returns the highest frequency, or real part of one. A Hermitian S needs no basis for it. */
  public double highestFrequency() {
    return (isHermitian() ? engines.chebyshev() : engines.exact()).highest();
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
    return engines.hasBasis();
  }

  /**
   * Returns the engines, which hold all that is costly.
   *
   * @hidden for the estimators; its type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public Engines engines() {
    return engines;
  }

  /**
   * Returns the engine that a solver stands for, given the seconds that a job takes on one.
   *
   * @hidden for the estimators; its type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public Engine engine(Solver solver, ToDoubleFunction<Engine> seconds) {
    return switch (solver) {
      case EXACT -> engines.exact();
      case CHEBYSHEV -> engines.chebyshev();
      case AUTO -> engines.faster(seconds);
    };
  }

  @Override
  public String toString() {
    return "shift operator on " + Wording.count(size(), "node");
  }
}
