package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Clifford, Richardson and Hémon's (1989) variance of a correlation, with a class for each number
 * of hops from a sample of the nodes. It sees ranges too short for a {@link LagGrid} or the
 * patterns. Nodes of like degree have classes of their own, since a range spans more hops where
 * nodes crowd.
 */
public final class HopLags {
  /** Each node that lies in a shell around a source, in order, and that shell's number. */
  private final int[] members;

  private final int[] shellOfMember;

  private final int[] sources;
  private final int[] strata;
  private final double[] factors;

  /** Searches the surroundings of some nodes of a Laplacian. */
  public HopLags(SparseMatrix laplacian, int[] sources) {
    this.sources = sources;
    int reach = Math.min(ModelConstants.NODES_AROUND_A_SOURCE, laplacian.size() / 4);
    int[] seenFrom = new int[laplacian.size()];
    int[][][] shells = new int[sources.length][][];
    Arrays.setAll(shells, i -> shells(laplacian, sources[i], reach, seenFrom, i + 1));
    strata =
        strata(Arrays.stream(sources).mapToDouble(node -> laplacian.get(node, node)).toArray());

    double[] pairs = new double[ModelConstants.STRATA * ModelConstants.HOPS];
    int[] starts = new int[laplacian.size() + 1];
    for (int source = 0; source < sources.length; source++) {
      for (int hop = 0; hop < shells[source].length; hop++) {
        pairs[strata[source] * ModelConstants.HOPS + hop] += shells[source][hop].length;
        for (int node : shells[source][hop]) {
          starts[node + 1]++;
        }
      }
    }
    // Sorted by node, the shells read a map from one end to the other.
    for (int node = 0; node < laplacian.size(); node++) {
      starts[node + 1] += starts[node];
    }
    members = new int[starts[laplacian.size()]];
    shellOfMember = new int[members.length];
    for (int source = 0; source < sources.length; source++) {
      for (int hop = 0; hop < shells[source].length; hop++) {
        for (int node : shells[source][hop]) {
          members[starts[node]] = node;
          shellOfMember[starts[node]++] = source * ModelConstants.HOPS + hop;
        }
      }
    }
    double nodesPerSource = (double) laplacian.size() / sources.length;
    factors =
        Arrays.stream(pairs)
            .map(count -> count == 0 ? 0 : Math.sqrt(nodesPerSource / count))
            .toArray();
  }

  /**
   * Returns whole shells from one hop on, for as long as they hold no more than so many nodes.
   *
   * @param marks gets a mark that no search has used before, at each node that is seen
   */
  private static int[][] shells(SparseMatrix edges, int source, int reach, int[] marks, int mark) {
    List<int[]> shells = new ArrayList<>();
    int[] seen = new int[reach + 1];
    seen[0] = source;
    marks[source] = mark;
    for (int from = 0, to = 1, count = 1; shells.size() < ModelConstants.HOPS; to = count) {
      for (; from < to; from++) {
        int end = edges.rowStart(seen[from] + 1);
        for (int entry = edges.rowStart(seen[from]); entry < end && count <= reach; entry++) {
          if (marks[edges.column(entry)] != mark) {
            marks[edges.column(entry)] = mark;
            seen[count++] = edges.column(entry);
          }
        }
      }
      if (count == to || count > reach) {
        break;
      }
      shells.add(Arrays.copyOfRange(seen, to, count));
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
    double[] ofShells = new double[sources.length * ModelConstants.HOPS];
    for (int i = 0; i < members.length; i++) {
      ofShells[shellOfMember[i]] += map[members[i]];
    }
    double[] features = new double[factors.length];
    for (int source = 0; source < sources.length; source++) {
      for (int hop = 0; hop < ModelConstants.HOPS; hop++) {
        int lag = strata[source] * ModelConstants.HOPS + hop;
        features[lag] +=
            factors[lag] * map[sources[source]] * ofShells[source * ModelConstants.HOPS + hop];
      }
    }
    return features;
  }
}
