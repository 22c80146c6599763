package io.github.graphspectra.internal.chebyshev;

/**
 * Start vectors, made on demand so that only a few at a time take memory. They come in pairs: the
 * even columns are called x, and the odd ones y.
 *
 * @param paired whether products of x with y are wanted too
 */
public record Vectors(int count, boolean paired, Entries entries) {
  /** Gives the vectors' entries, by the matrix's original rows. */
  @FunctionalInterface
  public interface Entries {
    double at(int row, int column);
  }
}
