package io.github.graphspectra.graph;

import io.github.graphspectra.InputException;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Standard graphs. Nodes are labelled from 1, and weights are 1 unless a method says otherwise. */
public final class Graphs {
  private static final int SENSOR_NEIGHBORS = 5;
  private static final double SENSOR_FIELD_SIDE = 20;
  private static final int KARATE_MEMBERS = 34;

  /** Two members, and the number of settings in which they met. */
  private static final String KARATE_TIES =
      """
      1,2,4 1,3,5 1,4,3 1,5,3 1,6,3 1,7,3 1,8,2 1,9,2 1,11,2 1,12,3 1,13,1 1,14,3 1,18,2 1,20,2
      1,22,2 1,32,2 2,3,6 2,4,3 2,8,4 2,14,5 2,18,1 2,20,2 2,22,2 2,31,2 3,4,3 3,8,4 3,9,5
      3,10,1 3,14,3 3,28,2 3,29,2 3,33,2 4,8,3 4,13,3 4,14,3 5,7,2 5,11,3 6,7,5 6,11,3 6,17,3
      7,17,3 9,31,3 9,33,3 9,34,4 10,34,2 14,34,3 15,33,3 15,34,2 16,33,3 16,34,4 19,33,1
      19,34,2 20,34,1 21,33,3 21,34,1 23,33,2 23,34,3 24,26,5 24,28,4 24,30,3 24,33,5 24,34,4
      25,26,2 25,28,3 25,32,2 26,32,7 27,30,4 27,34,2 28,34,4 29,32,2 29,34,2 30,33,4 30,34,2
      31,33,3 31,34,3 32,33,4 32,34,4 33,34,5
      """;

  private Graphs() {}

  /** Returns nodes in a line, each joined to the next. */
  public static Graph path(int nodeCount) {
    requireNodes("A path", nodeCount, 1);
    return grid(1, nodeCount);
  }

  /** Returns a path whose ends are joined. */
  public static Graph ring(int nodeCount) {
    requireNodes("A ring", nodeCount, 3);
    SparseMatrix.Builder weights = SparseMatrix.builder(nodeCount);
    for (int node = 0; node < nodeCount; node++) {
      join(weights, node, (node + 1) % nodeCount, 1);
    }
    return undirected(weights);
  }

  /** Returns a ring with an edge from each node to the next: the graph of periodic time. */
  public static Graph directedCycle(int nodeCount) {
    requireNodes("A directed cycle", nodeCount, 2);
    SparseMatrix.Builder weights = SparseMatrix.builder(nodeCount);
    for (int node = 0; node < nodeCount; node++) {
      weights.add(node, (node + 1) % nodeCount, 1);
    }
    return Graph.directed(weights.build(), Labels.numbered(nodeCount));
  }

  /** Returns a rectangular lattice, numbered row after row. */
  public static Graph grid(int rows, int columns) {
    requireNodes("Each side of a grid", Math.min(rows, columns), 1);
    requireNodes("A grid", (long) rows * columns, 1);
    int nodeCount = rows * columns;
    SparseMatrix.Builder weights = SparseMatrix.builder(nodeCount);
    for (int node = 0; node < nodeCount; node++) {
      if ((node + 1) % columns != 0) {
        join(weights, node, node + 1, 1);
      }
      if (node < nodeCount - columns) {
        join(weights, node, node + columns, 1);
      }
    }
    return undirected(weights);
  }

  /**
   * Returns Kim and Oh's random sensor network: the {@link NearestNeighbors} graph, with k = 5, of
   * {@link #sensorCoordinates}. It need not be connected.
   */
  public static Graph sensor(int nodeCount, long seed) {
    Coordinates coordinates = sensorCoordinates(nodeCount, seed);
    return NearestNeighbors.of(Math.min(SENSOR_NEIGHBORS, nodeCount - 1)).graph(coordinates);
  }

  /** Returns the positions of {@link #sensor}'s nodes, uniform in a square of side 20. */
  public static Coordinates sensorCoordinates(int nodeCount, long seed) {
    requireNodes("A sensor network", nodeCount, 2);
    SplittableRandom random = new SplittableRandom(seed);
    DenseMatrix positions = DenseMatrix.zeros(nodeCount, 2);
    Arrays.setAll(positions.data(), i -> SENSOR_FIELD_SIDE * random.nextDouble());
    return Coordinates.of(Labels.numbered(nodeCount), positions);
  }

  /**
   * Returns a stochastic block model, numbered block after block, in O(nodes + edges) time.
   *
   * @param blockSizes the number of nodes in each block
   * @param within the probability of an edge between two nodes of one block
   * @param between the probability of an edge between nodes of different blocks
   * @param seed fixes the graph
   */
  public static Graph stochasticBlock(int[] blockSizes, double within, double between, long seed) {
    requireNodes("Each block", Arrays.stream(blockSizes).min().orElse(0), 1);
    requireNodes("A block model", Arrays.stream(blockSizes).asLongStream().sum(), 1);
    if (!(within >= 0 && within <= 1 && between >= 0 && between <= 1)) {
      throw new InputException(
          "Edge probabilities lie from 0 to 1, unlike %s or %s".formatted(within, between));
    }
    int nodeCount = Arrays.stream(blockSizes).sum();
    SparseMatrix.Builder weights = SparseMatrix.builder(nodeCount);
    SplittableRandom random = new SplittableRandom(seed);
    int node = 0;
    for (int size : blockSizes) {
      for (int blockEnd = node + size; node < blockEnd; node++) {
        joinAtRandom(weights, node, node + 1, blockEnd, within, random);
        joinAtRandom(weights, node, blockEnd, nodeCount, between, random);
      }
    }
    return undirected(weights);
  }

  /** Returns Zachary's karate club (1977) with its weights: 34 members and 78 ties. */
  public static Graph karate() {
    SparseMatrix.Builder weights = SparseMatrix.builder(KARATE_MEMBERS);
    for (String tie : KARATE_TIES.strip().split("\\s+", -1)) {
      int[] fields = Arrays.stream(tie.split(",", -1)).mapToInt(Integer::parseInt).toArray();
      join(weights, fields[0] - 1, fields[1] - 1, fields[2]);
    }
    return undirected(weights);
  }

  /** The gaps between successes are geometric, so pairs that stay apart cost nothing. */
  private static void joinAtRandom(
      SparseMatrix.Builder weights,
      int node,
      int from,
      int to,
      double probability,
      SplittableRandom random) {
    if (probability == 0) {
      return;
    }
    double logOfMiss = StrictMath.log1p(-probability);
    double other = from - 1.0;
    while (true) {
      other += 1 + Math.floor(StrictMath.log1p(-random.nextDouble()) / logOfMiss);
      if (other >= to) {
        return;
      }
      join(weights, node, (int) other, 1);
    }
  }

  private static void join(SparseMatrix.Builder weights, int a, int b, double weight) {
    weights.add(a, b, weight).add(b, a, weight);
  }

  private static Graph undirected(SparseMatrix.Builder weights) {
    SparseMatrix matrix = weights.build();
    return Graph.undirected(matrix, Labels.numbered(matrix.size()));
  }

  private static void requireNodes(String what, long nodeCount, int fewest) {
    if (nodeCount < fewest || nodeCount >= Integer.MAX_VALUE) {
      throw new InputException(
          "%s needs from %s to about 2 billion nodes, not %s".formatted(what, fewest, nodeCount));
    }
  }
}
