package io.github.graphspectra.comparison;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.engine.Shift;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * The operator of one sample.
 *
 * @param cutEdges the edges to other samples, which it leaves out
 */
record SampleGraph(ShiftOperator operator, int cutEdges) {
  /** Takes the sample's ascending nodes. Its work is reported as one step of the study's. */
  static SampleGraph of(ShiftOperator whole, int[] nodes) {
    SparseMatrix all = whole.real();
    SparseMatrix.Builder own = SparseMatrix.builder(nodes.length);
    int cut = 0;
    for (int row = 0; row < nodes.length; row++) {
      double diagonal = 0;
      int cutBefore = cut;
      for (int entry = all.rowStart(nodes[row]); entry < all.rowStart(nodes[row] + 1); entry++) {
        int column = Arrays.binarySearch(nodes, all.column(entry));
        if (column < 0) {
          cut++;
        } else if (column != row) {
          own.add(row, column, all.value(entry));
          diagonal -= all.value(entry);
        }
      }
      // A Laplacian's degree counts only the edges that remain.
      own.add(row, row, cut > cutBefore ? diagonal : all.get(nodes[row], nodes[row]));
    }
    Shift part =
        new Shift(
            own.build(),
            SparseMatrix.builder(nodes.length).build(),
            true,
            whole.engines().shift().startsAtZero(),
            Labels.of(Arrays.stream(nodes).mapToObj(whole.labels()::get).toList()),
            List.of());
    return new SampleGraph(whole.withShift(part).withProgress(ProgressListener.NONE), cut);
  }
}
