package io.github.graphspectra.internal.nodes;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.arrays.Selection;

/**
 * The nodes, halved again and again into compact parts of about equal size. Nodes that tie at a cut
 * stay together, so their order does not matter. A part may be empty.
 */
public final class Parts {
  /**
   * A graph of five times as many nodes is halved by cells, which takes one search and not many.
   */
  private static final int CELLS = 4000;

  private final int depth;
  private final int[] leaves;

  private Parts(int depth, int[] leaves) {
    this.depth = depth;
    this.leaves = leaves;
  }

  /** Halves each part across its longest axis. */
  public static Parts byPosition(Places places, int depth) {
    return halved(places.size(), depth, nodes -> alongLongestAxis(places, nodes));
  }

  /** Halves each part between two of its nodes that are many hops apart. */
  public static Parts byHops(SparseMatrix edges, List<String> labels, int depth) {
    if (edges.size() <= 5 * CELLS) {
      return halved(edges.size(), depth, new HopAxis(edges, labels)::along);
    }
    Territories cells = Territories.around(edges, labels, CELLS);
    SparseMatrix borders = borders(edges, cells::of, cells.seeds().length);
    List<String> seeds = Arrays.stream(cells.seeds()).mapToObj(labels::get).toList();
    int[] ofCell = halved(seeds.size(), depth, new HopAxis(borders, seeds)::along).leaves;
    return new Parts(
        depth, IntStream.range(0, edges.size()).map(node -> ofCell[cells.of(node)]).toArray());
  }

  /** Returns the number of edges between each two groups of nodes. */
  public static SparseMatrix borders(SparseMatrix edges, IntUnaryOperator group, int groups) {
    SparseMatrix.Builder borders = SparseMatrix.builder(groups);
    edges.forEach(
        (i, j, weight) -> {
          int a = group.applyAsInt(i);
          int b = group.applyAsInt(j);
          if (a != b) {
            borders.add(a, b, 1);
          }
        });
    return borders.build();
  }

  private static Parts halved(int size, int depth, Function<int[], double[]> axis) {
    int[] leaves = new int[size];
    for (int level = 0; level < depth; level++) {
      for (int[] nodes : new Parts(level, leaves).members(level)) {
        Workers.stopIfInterrupted();
        double[] values = nodes.length == 0 ? new double[0] : axis.apply(nodes);
        double cut = evenestCut(values);
        for (int i = 0; i < nodes.length; i++) {
          leaves[nodes[i]] = 2 * leaves[nodes[i]] + (values[i] < cut ? 0 : 1);
        }
      }
    }
    return new Parts(depth, leaves);
  }

  /** Returns the lowest value of the upper half. The median's ties go to the side that is short. */
  private static double evenestCut(double[] values) {
    if (values.length == 0) {
      return 0;
    }
    double[] partly = values.clone();
    Selection.select(partly, values.length / 2);
    double median = partly[values.length / 2];
    double next = Double.POSITIVE_INFINITY;
    long below = 0;
    long above = 0;
    for (double value : values) {
      below += value < median ? 1 : 0;
      above += value > median ? 1 : 0;
      next = value > median && value < next ? value : next;
    }
    return above > below ? next : median;
  }

  private static double[] alongLongestAxis(Places places, int[] nodes) {
    double[] longest = {};
    double length = -1;
    for (int axis = 0; axis < places.axisCount(); axis++) {
      double[] values = new double[nodes.length];
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < nodes.length; i++) {
        values[i] = places.get(nodes[i], axis);
        low = Math.min(low, values[i]);
        high = Math.max(high, values[i]);
      }
      // On a lattice the axes are equally long but for rounding, which depends on the unit.
      if (high - low > length * (1 + 1e-6)) {
        length = high - low;
        longest = values;
      }
    }
    return longest;
  }

  /** Returns the number of halvings. */
  public int depth() {
    return depth;
  }

  /** Returns a node's part after all halvings. Parts 2p and 2p + 1 are the halves of one. */
  public int of(int node) {
    return leaves[node];
  }

  /** Returns the nodes of each part after so many halvings. */
  public int[][] members(int level) {
    int[] sizes = new int[1 << level];
    for (int leaf : leaves) {
      sizes[leaf >> (depth - level)]++;
    }
    int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int node = leaves.length - 1; node >= 0; node--) {
      int part = leaves[node] >> (depth - level);
      members[part][--sizes[part]] = node;
    }
    return members;
  }
}
