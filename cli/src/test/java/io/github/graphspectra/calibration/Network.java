package io.github.graphspectra.calibration;

import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.testing.Effort;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Graphs on places, of the kinds on which users have maps. */
enum Network {
  SENSORS,
  /** Stations that crowd around a few centres. */
  TOWNS,
  GRID,
  /** Dense, with long edges and log-normal weights: its eigenvectors are not smooth in space. */
  CONNECTOME;

  /** A graph with the places of its nodes. */
  record Site(Graph graph, Coordinates coordinates, ShiftOperator laplacian) {
    Site(Graph graph, Coordinates coordinates) {
      this(graph, coordinates, graph.laplacian());
    }

    Comparison placed() {
      return Comparison.on(laplacian).coordinates(coordinates);
    }

    double distance(int a, int b) {
      return Math.sqrt(
          IntStream.range(0, coordinates.axisCount())
              .mapToDouble(axis -> Math.pow(coordinates.get(a, axis) - coordinates.get(b, axis), 2))
              .sum());
    }
  }

  private static final Map<String, Site> BUILT = new ConcurrentHashMap<>();

  /** Returns the graph at the size that suits the effort. */
  Site site() {
    return site(this == CONNECTOME ? 200 : Effort.FULL ? 900 : 400);
  }

  /** Returns the graph on about so many nodes. Tests share it, and so its basis. */
  Site site(int nodes) {
    return BUILT.computeIfAbsent(name() + nodes, key -> build(nodes, new Random(nodes)));
  }

  private Site build(int nodes, Random random) {
    double[][] points = new double[nodes][];
    Arrays.setAll(points, node -> random.doubles(this == CONNECTOME ? 3 : 2).toArray());
    return switch (this) {
      case SENSORS -> nearest(points, 6);
      case TOWNS -> nearest(crowded(points, random), 8);
      case GRID -> grid((int) Math.round(Math.sqrt(nodes)));
      case CONNECTOME -> tangle(points, random);
    };
  }

  private static Site nearest(double[][] points, int k) {
    Coordinates coordinates = Coordinates.of(points);
    return new Site(NearestNeighbors.of(k).graph(coordinates), coordinates);
  }

  private static double[][] crowded(double[][] points, Random random) {
    double[][] crowded = new double[points.length][];
    Arrays.setAll(
        crowded,
        node ->
            Arrays.stream(points[random.nextInt(8)])
                .map(center -> center + 0.12 * random.nextGaussian())
                .toArray());
    return crowded;
  }

  static Site grid(int side) {
    double[][] points = new double[side * side][];
    Arrays.setAll(
        points,
        node ->
            new double[] {Math.floor((double) node / side) / side, (double) (node % side) / side});
    return new Site(Graphs.grid(side, side), Coordinates.of(points));
  }

  private static Site tangle(double[][] points, Random random) {
    Site places = nearest(points, 1);
    double[][] weights = new double[points.length][points.length];
    for (int a = 0; a < points.length; a++) {
      for (int b = 0; b < a; b++) {
        double reach = Math.exp(-places.distance(a, b) / 0.25);
        if (random.nextDouble() < 1.5 * reach) {
          weights[a][b] = reach * Math.exp(random.nextGaussian());
          weights[b][a] = weights[a][b];
        }
      }
    }
    return new Site(Graph.undirected(weights), places.coordinates());
  }
}
