package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.chebyshev.Moments;
import io.github.graphspectra.internal.chebyshev.WarmUp;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.stream.IntStream;

/** When the random probes that weigh the bands may run in floats. */
public final class SinglePrecision {
  /** On a smaller graph, compiling the float loops costs more than they save. */
  private static final int FEWEST_NODES = 100_000;

  /** Narrower bands would notice how the operator's entries are rounded. */
  private static final int HIGHEST_DEGREE = 1000;

  /** Rows this many times as long as the mean leave empty bands, which floats cannot tell. */
  private static final int HUB = 10;

  /** Rounding changes a band's weight by up to about this much for each node. */
  private static final double ROUNDING = 5e-9;

  /** And by this much for each of many equal eigenvalues, which show in the last moments. */
  private static final double ROUNDING_OF_REPEATS = 1e-6;

  /** The share of a standard error that rounding may reach. */
  private static final double NEGLIGIBLE = 0.05;

  private SinglePrecision() {}

  /** Has the float loops compiled in the background, if this operator is likely to need them. */
  public static void prepareFor(Shift shift) {
    if (suits(shift, 0)) {
      WarmUp.ofFloats(shift.real());
    }
  }

  /** Returns whether floats are worth trying, for moments up to this degree. */
  static boolean suits(Shift shift, int degree) {
    return shift.size() >= FEWEST_NODES
        && degree <= HIGHEST_DEGREE
        && !shift.isComplex()
        && !hasHubs(shift.real());
  }

  private static boolean hasHubs(SparseMatrix matrix) {
    int longest = 0;
    for (int row = 0; row < matrix.size(); row++) {
      longest = Math.max(longest, matrix.rowStart(row + 1) - matrix.rowStart(row));
    }
    return longest > (double) HUB * matrix.entryCount() / matrix.size();
  }

  /** Returns whether rounding is negligible in every band, beside one realization's scatter. */
  static boolean serves(BandTraces traces, Moments trace, int nodes) {
    double rounding = ROUNDING * nodes + ROUNDING_OF_REPEATS * trace.lastMagnitude();
    // An empty band has no count, and so fails.
    return IntStream.range(0, traces.squares.length)
        .mapToDouble(band -> traces.squares[band] * Math.sqrt(2 / traces.effectiveCount(band)))
        .allMatch(standardError -> rounding < NEGLIGIBLE * standardError);
  }
}
