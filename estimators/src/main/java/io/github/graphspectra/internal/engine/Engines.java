package io.github.graphspectra.internal.engine;

import io.github.graphspectra.InputException;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The two engines of one operator, each prepared on first use, and the choice between them. */
public final class Engines {
  /** Up to this size a basis takes milliseconds, and every backend then uses the same solver. */
  private static final int TINY_GRAPH = 200;

  private final Shift shift;
  private final LinearAlgebra algebra;
  private final Lazy<Eigenbasis> basis;
  private final Engine exact;
  private final Function<Shift, Engines> sibling;
  private final Lazy<ChebyshevEngine> chebyshev;

  /** Computes nothing yet. */
  public Engines(Shift shift, LinearAlgebra algebra, int threads, ProgressListener progress) {
    this.shift = shift;
    this.algebra = algebra;
    basis = new Lazy<>(() -> Diagonalization.of(shift, algebra, progress));
    exact = new ExactEngine(basis);
    sibling = other -> new Engines(other, algebra, threads, progress);
    chebyshev = new Lazy<>(() -> new ChebyshevEngine(shift, threads, progress));
  }

  /** Returns the engines of another operator, on the same backend and threads. */
  Engines of(Shift other) {
    return sibling.apply(other);
  }

  /** Returns the operator's matrix. */
  public Shift shift() {
    return shift;
  }

  LinearAlgebra algebra() {
    return algebra;
  }

  /** Returns the Fourier basis, for the methods that have a row for each eigenvalue. */
  public Eigenbasis basis() {
    return basis.get();
  }

  /** Returns whether the basis is computed already. */
  public boolean hasBasis() {
    return basis.isKnown();
  }

  /** Returns the engine that works from the basis. */
  public Engine exact() {
    return exact;
  }

  /** Returns the engine that needs no eigenvectors. */
  public Engine chebyshev() {
    return polynomials();
  }

  ChebyshevEngine polynomials() {
    if (!shift.hermitian()) {
      throw new InputException(
          "The Chebyshev solver needs real frequencies, which this directed graph's operator lacks",
          Remedies.EXACT_SOLVER,
          Remedies.MAGNETIC,
          Remedies.SYMMETRIZE);
    }
    return chebyshev.get();
  }

  /** Returns the engine for a small job that follows an estimate, and is not worth a basis. */
  public Engine atHand() {
    return hasBasis() ? exact : chebyshev();
  }

  /** Returns the engine on which a job takes fewer seconds. It loads a backend only to be sure. */
  public Engine faster(ToDoubleFunction<Engine> seconds) {
    if (hasBasis() || !shift.hermitian() || shift.real().entryCount() == 0) {
      return exact;
    }
    double other =
        shift.size() <= TINY_GRAPH
            ? Double.POSITIVE_INFINITY
            : seconds.applyAsDouble(chebyshev.get());
    if (Diagonalization.seconds(shift, algebra) >= other) {
      return chebyshev();
    }
    // Naming it loads it: the expected backend may fail, and leave the work to a much slower one.
    algebra.backendName();
    return Diagonalization.seconds(shift, algebra) < other ? exact : chebyshev();
  }
}
