package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.nodes.Territories;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A Laplacian's nodes merged into cells of neighbours. The lowest modes of the cells' operator,
 * spread back over the nodes, are near those of the Laplacian but for steps between the cells.
 */
final class Coarsening {
  private static final int CELLS = 4000;

  /** A smaller graph is solved quickly from random vectors. */
  private static final int FEWEST_NODES = 10 * CELLS;

  private final Shift fine;
  private final Territories cells;

  /** For each cell, the height at which it has the norm 1. */
  private final double[] heights;

  private Coarsening(Shift fine, Territories cells) {
    this.fine = fine;
    this.cells = cells;
    heights = Arrays.stream(cells.sizes()).mapToDouble(size -> 1 / Math.sqrt(size)).toArray();
  }

  /** Returns nothing if the graph is small or scattered, or its lowest mode is not constant. */
  static Optional<Coarsening> of(Shift shift) {
    if (shift.size() < FEWEST_NODES || !shift.startsAtZero() || !shift.hasEqualRowSums()) {
      return Optional.empty();
    }
    return Optional.of(
            new Coarsening(shift, Territories.around(shift.real(), shift.labels(), CELLS)))
        .filter(coarsening -> coarsening.heights.length < shift.size() / 2);
  }

  /** Returns PᵀSP, for the matrix P whose columns are the cells. */
  Shift coarse() {
    SparseMatrix.Builder merged = SparseMatrix.builder(heights.length);
    fine.real()
        .forEach(
            (i, j, value) -> {
              int a = cells.of(i);
              int b = cells.of(j);
              if (a != b) {
                merged
                    .add(a, b, value * (heights[a] * heights[b]))
                    .add(a, a, -value * heights[a] * heights[a]);
              }
            });
    List<String> labels = Arrays.stream(cells.seeds()).mapToObj(fine.labels()::get).toList();
    return new Shift(
        merged.build(),
        SparseMatrix.builder(heights.length).build(),
        true,
        true,
        labels,
        List.of());
  }

  /** Returns P times each column. */
  DenseMatrix spread(DenseMatrix coarse) {
    DenseMatrix spread = DenseMatrix.zeros(fine.size(), coarse.columns());
    for (int column = 0; column < coarse.columns(); column++) {
      double[] values = coarse.column(column);
      for (int node = 0; node < fine.size(); node++) {
        spread.data()[column * fine.size() + node] =
            heights[cells.of(node)] * values[cells.of(node)];
      }
    }
    return spread;
  }

  /** Returns the degree of a polynomial that smooths the steps: a few times a cell's width. */
  int smoothingDegree() {
    return (int) Math.ceil(4 * Math.sqrt((double) fine.size() / CELLS));
  }
}
