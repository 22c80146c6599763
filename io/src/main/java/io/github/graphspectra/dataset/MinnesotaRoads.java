package io.github.graphspectra.dataset;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.internal.array.MatFile;
import io.github.graphspectra.io.internal.array.NumericArray;
import io.github.graphspectra.matrix.SparseMatrix;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads the adjacency matrix {@code A}, with every weight set to 1, and the places {@code xy}. */
final class MinnesotaRoads {
  private MinnesotaRoads() {}

  static Datasets.Roads read(Path file) {
    MatFile variables = MatFile.read(file);
    NumericArray xy = variables.array("xy");
    double[][] places = new double[xy.rows()][];
    Arrays.setAll(places, node -> new double[] {xy.get(node, 0), xy.get(node, 1)});
    SparseMatrix.Builder roads = SparseMatrix.builder(places.length);
    variables.array("A").forEachNonZero((row, column, weight) -> roads.add(row, column, 1));
    return new Datasets.Roads(
        Graph.undirected(roads.build(), Labels.numbered(places.length)), Coordinates.of(places));
  }
}
