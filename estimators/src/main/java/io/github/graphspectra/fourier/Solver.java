package io.github.graphspectra.fourier;

/** How a function of a shift operator is computed. */
public enum Solver {
  /** Whichever of the other two is expected to be faster. */
  AUTO,
  /** From the Fourier basis: O(N³) time, once for an operator, and O(N²) memory. */
  EXACT,
  /** By Chebyshev polynomials, with no eigenvectors and in memory linear in the edges. */
  CHEBYSHEV
}
