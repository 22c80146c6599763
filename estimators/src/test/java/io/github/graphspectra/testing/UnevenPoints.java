package io.github.graphspectra.testing;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.Random;

/** Sets of points that crowd in some places and thin out in others, and their graphs. */
public enum UnevenPoints {
  CLOUD,
  TOWNS,
  STRIP,
  LINE,
  REPEATED,
  /** Uniform points, whose weights range over twelve orders of magnitude. */
  WIDE_WEIGHTS,
  /** Uniform points, with one edge that outweighs the others by up to as much. */
  HEAVY_EDGE;

  public Coordinates draw(int nodes, Random random) {
    double[][] centers = new double[2 + random.nextInt(30)][];
    Arrays.setAll(
        centers,
        town ->
            new double[] {
              random.nextDouble(), random.nextDouble(), Math.pow(10, -1 - 2 * random.nextDouble())
            });
    double stretch = Math.pow(10, -1 - 4 * random.nextDouble());
    int distinct = Math.max(3, nodes / (2 + random.nextInt(10)));
    double[][] points = new double[nodes][];
    for (int node = 0; node < nodes; node++) {
      double[] town = centers[random.nextInt(centers.length)];
      double u = random.nextDouble();
      points[node] =
          switch (this) {
            case CLOUD -> new double[] {random.nextGaussian(), random.nextGaussian()};
            case TOWNS ->
                new double[] {
                  town[0] + town[2] * random.nextGaussian(),
                  town[1] + town[2] * random.nextGaussian()
                };
            case STRIP -> new double[] {u, stretch * random.nextDouble()};
            case LINE -> new double[] {u, 2 * u};
            case REPEATED ->
                node < distinct
                    ? new double[] {u, random.nextDouble()}
                    : points[random.nextInt(distinct)];
            case WIDE_WEIGHTS, HEAVY_EDGE -> new double[] {u, random.nextDouble()};
          };
    }
    return Coordinates.of(points);
  }

  public Graph graph(Coordinates points, Random random) {
    Graph nearest = NearestNeighbors.of(6).graph(points);
    if (this != WIDE_WEIGHTS && this != HEAVY_EDGE) {
      return nearest;
    }
    SparseMatrix.Builder weights = SparseMatrix.builder(points.nodeCount());
    int heavy = nearest.weights().column(0);
    nearest
        .weights()
        .forEach(
            (i, j, weight) -> {
              if (i < j) {
                boolean drawn = this == WIDE_WEIGHTS || (i == 0 && j == heavy);
                double other = drawn ? Math.pow(10, 12 * random.nextDouble()) : weight;
                weights.add(i, j, other).add(j, i, other);
              }
            });
    return Graph.undirected(weights.build(), points.labels());
  }
}
