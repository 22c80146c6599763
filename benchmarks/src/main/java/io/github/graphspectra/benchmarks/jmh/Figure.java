package io.github.graphspectra.benchmarks.jmh;

/** What a benchmark can report beside its time. */
public enum Figure {
  /** The largest entry of AV - V diag(values), as a share of the largest eigenvalue. */
  RESIDUAL,
  /** The largest entry of V'V - I. */
  ORTHOGONALITY,
  /** The most bytes in use on the heap, the input and uncollected garbage included. */
  PEAK_HEAP,
  /** The bytes of matrix and vectors that the Chebyshev recurrence works through in a second. */
  BYTES_PER_SECOND
}
