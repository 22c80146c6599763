package io.github.graphspectra.benchmarks.workload;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Large random graphs whose node numbers are shuffled, as in real exports. */
final class Networks {
  private static final double SHARE_OF_STREETS = 0.7;
  private static final int LINKS_PER_NEWCOMER = 2;
  private static final long SEED = 7;

  private final SplittableRandom random = new SplittableRandom(SEED);
  private final int[] numbers;
  private final SparseMatrix.Builder weights;

  private Networks(int nodes, double edgesPerNode) {
    numbers = shuffled(nodes, random);
    weights = SparseMatrix.builder(nodes, (int) (2.02 * edgesPerNode * nodes));
  }

  /** Returns a square grid that has lost 30% of its edges. */
  static Graph road(int nodes) {
    Networks network = new Networks(nodes, 2 * SHARE_OF_STREETS);
    int side = (int) Math.ceil(Math.sqrt(nodes));
    for (int node = 0; node < nodes; node++) {
      if (node % side > 0 && network.random.nextDouble() < SHARE_OF_STREETS) {
        network.join(node, node - 1);
      }
      if (node >= side && network.random.nextDouble() < SHARE_OF_STREETS) {
        network.join(node, node - side);
      }
    }
    return network.graph();
  }

  /** Returns a graph grown by preferential attachment (Barabasi and Albert, 1999). */
  static Graph powerLaw(int nodes) {
    Networks network = new Networks(nodes, LINKS_PER_NEWCOMER);
    int[] ends = new int[2 * LINKS_PER_NEWCOMER * nodes];
    int count = 0;
    for (int node = 1; node < nodes; node++) {
      int earlier = count;
      for (int link = 0; link < LINKS_PER_NEWCOMER; link++) {
        int target = earlier == 0 ? 0 : ends[network.random.nextInt(earlier)];
        network.join(node, target);
        ends[count++] = node;
        ends[count++] = target;
      }
    }
    return network.graph();
  }

  static int[] shuffled(int count, SplittableRandom random) {
    int[] order = new int[count];
    Arrays.setAll(order, i -> i);
    for (int last = count - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      int held = order[last];
      order[last] = order[other];
      order[other] = held;
    }
    return order;
  }

  /** Weights have four decimals, so that a file holds exactly the same graph. */
  private void join(int a, int b) {
    double weight = random.nextInt(5000, 15_000) / 1e4;
    weights.add(numbers[a], numbers[b], weight).add(numbers[b], numbers[a], weight);
  }

  private Graph graph() {
    return Graph.undirected(weights.build(), Labels.numbered(numbers.length));
  }
}
