package io.github.graphspectra.internal.engine;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * The matrix of a shift operator, with what is known about it from the way it was made.
 *
 * @param startsAtZero whether the lowest eigenvalue is known to be zero
 * @param warnings those of the graph
 */
public record Shift(
    SparseMatrix real,
    SparseMatrix imaginary,
    boolean hermitian,
    boolean startsAtZero,
    List<String> labels,
    List<String> warnings) {
  /** Returns the number of nodes. */
  public int size() {
    return real.size();
  }

  /** Returns whether a constant is an eigenvector of the real part, up to rounding. */
  public boolean hasEqualRowSums() {
    double[] sums = real.times(SignalColumns.filled(size(), 1));
    double rounding = 1e-9 * real.largestModulus();
    return Arrays.stream(sums).allMatch(sum -> Math.abs(sum - sums[0]) <= rounding);
  }

  /** Returns whether there is an imaginary part. */
  public boolean isComplex() {
    return imaginary.entryCount() > 0;
  }
}
