package io.github.graphspectra.internal.chebyshev;

import java.util.Arrays;

/** A growing symmetric tridiagonal matrix with its eigenvalues in [−2, 2]. */
final class Tridiagonal {
  private static final double BOUND = 2.001;
  private static final int BISECTIONS = 56;

  private double[] diagonal = new double[64];
  private double[] below = new double[64];
  private int size;

  int size() {
    return size;
  }

  /** Adds a row, with the entry that will join it to the next. */
  void append(double onDiagonal, double toNext) {
    if (size == diagonal.length) {
      diagonal = Arrays.copyOf(diagonal, 2 * size);
      below = Arrays.copyOf(below, 2 * size);
    }
    diagonal[size] = onDiagonal;
    below[size++] = toNext;
  }

  double lowestEigenvalue() {
    return -highestEigenvalue(-1);
  }

  double highestEigenvalue() {
    return highestEigenvalue(1);
  }

  private double highestEigenvalue(double sign) {
    double low = -BOUND;
    double high = BOUND;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (exceedsSpectrum(middle, sign)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** That is so when bound·I − sign·T is positive definite, which its pivots tell. */
  private boolean exceedsSpectrum(double bound, double sign) {
    double pivot = bound - sign * diagonal[0];
    for (int i = 1; i < size && pivot > 0; i++) {
      pivot = bound - sign * diagonal[i] - below[i - 1] * below[i - 1] / pivot;
    }
    return pivot > 0;
  }
}
