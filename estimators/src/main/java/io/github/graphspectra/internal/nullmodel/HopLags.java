package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Clifford, Richardson and Hémon's (1989) variance of a correlation, with a class for each number
 * of hops from a sample of the nodes. It sees ranges too short for a {@link LagGrid} or the
 * patterns. Nodes of like degree have classes of their own, since a range spans more hops where
 * nodes crowd.
 */
public final class HopLags {
  /** For each source, the nodes at each number of hops from 1 on. */
  private final int[][][] shells;

  private final int[] sources;
  private final int[] strata;
  private final double[] factors;

  /** Searches the surroundings of some nodes of a Laplacian. */
  public HopLags(SparseMatrix laplacian, int[] sources) {
    this.sources = sources;
    int reach = Math.min(ModelConstants.NODES_AROUND_A_SOURCE, laplacian.size() / 4);
    shells =
        Arrays.stream(sources)
            .mapToObj(source -> shells(laplacian, source, reach))
            .toArray(int[][][]::new);
    strata =
        strata(Arrays.stream(sources).mapToDouble(node -> laplacian.get(node, node)).toArray());

    double[] pairs = new double[ModelConstants.STRATA * ModelConstants.HOPS];
    for (int source = 0; source < sources.length; source++) {
      for (int hop = 0; hop < shells[source].length; hop++) {
        pairs[strata[source] * ModelConstants.HOPS + hop] += shells[source][hop].length;
      }
    }
    double nodesPerSource = (double) laplacian.size() / sources.length;
    factors =
        Arrays.stream(pairs)
            .map(count -> count == 0 ? 0 : Math.sqrt(nodesPerSource / count))
            .toArray();
  }

  /** Returns whole shells, for as long as they hold no more than so many nodes. */
  private static int[][] shells(SparseMatrix edges, int source, int reach) {
    List<int[]> shells = new ArrayList<>();
    Set<Integer> seen = new HashSet<>(List.of(source));
    for (int[] shell = {source}; shells.size() < ModelConstants.HOPS; shells.add(shell)) {
      shell =
          Arrays.stream(shell)
              .flatMap(
                  node ->
                      IntStream.range(edges.rowStart(node), edges.rowStart(node + 1))
                          .limit(reach + 1L))
              .map(edges::column)
              .filter(seen::add)
              .toArray();
      if (shell.length == 0 || seen.size() > reach) {
        break;
      }
    }
    return shells.toArray(int[][]::new);
  }

  /** Cuts at quantiles, but never between degrees that differ by rounding alone. */
  private static int[] strata(double[] degrees) {
    double[] sorted = Arrays.stream(degrees).sorted().toArray();
    return Arrays.stream(degrees)
        .mapToInt(
            degree ->
                (int)
                    IntStream.range(1, ModelConstants.STRATA)
                        .filter(
                            cut ->
                                degree
                                    > (1 + 1e-9)
                                        * sorted[cut * sorted.length / ModelConstants.STRATA])
                        .count())
        .toArray();
  }

  /**
   * Returns the features of a map of the norm 1. Two maps' have the variance, less 1/N, as their
   * product.
   */
  public double[] features(double[] map) {
    double[] features = new double[factors.length];
    for (int source = 0; source < sources.length; source++) {
      for (int hop = 0; hop < shells[source].length; hop++) {
        double sum = 0;
        for (int node : shells[source][hop]) {
          sum += map[node];
        }
        int lag = strata[source] * ModelConstants.HOPS + hop;
        features[lag] += factors[lag] * map[sources[source]] * sum;
      }
    }
    return features;
  }
}
