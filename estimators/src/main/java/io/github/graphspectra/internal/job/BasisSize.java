package io.github.graphspectra.internal.job;

/**
 * What it takes to find a Fourier basis.
 *
 * @param rows those of the real symmetric matrix that is decomposed
 * @param matrices how many of that size are held at once
 */
public record BasisSize(int rows, int matrices) {
  /** The input, the result, and a backend's copy and workspace. */
  private static final int MATRICES = 5;

  /** Returns the size for an operator of this kind. */
  public static BasisSize of(int nodes, boolean complex, boolean hermitian) {
    return new BasisSize(complex ? 2 * nodes : nodes, hermitian ? MATRICES : 2 * MATRICES);
  }
}
