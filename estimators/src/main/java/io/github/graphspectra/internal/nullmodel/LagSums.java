package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.fft.ComplexGrid;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A map's Σxᵢxⱼ over the pairs of nodes at each lag vector between cells. A pair counts once, so of
 * a lag and its opposite one has the sum and the other 0.
 */
sealed interface LagSums permits DirectLagSums, FourierLagSums {
  /** A cell of a padded grid costs the two transforms about as much as so many pairs of nodes. */
  int PAIRS_PER_CELL = 10;

  /** Returns the quicker way to sum on these padded cells. */
  static LagSums on(Cells cells, int nodes) {
    return (double) nodes * nodes / 2 < (double) PAIRS_PER_CELL * ComplexGrid.volume(cells.lengths)
        ? new DirectLagSums(cells, nodes)
        : new FourierLagSums(cells);
  }

  /** Returns the number of lags. */
  int count();

  /** Returns the sums of one map or two, which cost little more than one. */
  List<IntToDoubleFunction> of(double[] x, double[] y);
}
