package io.github.graphspectra.internal.nodes;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A graph cut into connected cells: each node goes with the seed that is the fewest hops away.
 * Seeds and ties follow the nodes' labels, so the order of the nodes does not matter.
 */
public final class Territories {
  private final int[] cellOfNode;
  private final int[] seeds;

  private Territories(int[] cellOfNode, int[] seeds) {
    this.cellOfNode = cellOfNode;
    this.seeds = seeds;
  }

  /** Draws about {@code count} seeds. A component that gets none is one more cell. */
  public static Territories around(SparseMatrix edges, List<String> labels, int count) {
    long[] keys = LabelBits.keys(labels);
    Arrays.setAll(keys, node -> keys[node] >>> 1);
    double bar = 0x1p63 * count / keys.length;
    int[] cells = new int[keys.length];
    Arrays.fill(cells, -1);
    int[] queue = new int[keys.length];
    int[] drawn = byKey(keys, node -> keys[node] < bar);
    grow(edges, drawn, 0, cells, queue);
    IntStream.Builder seeds = IntStream.builder();
    Arrays.stream(drawn).forEach(seeds);
    int next = drawn.length;
    for (int node : byKey(keys, unreached -> cells[unreached] < 0)) {
      if (cells[node] < 0) {
        seeds.add(node);
        grow(edges, new int[] {node}, next++, cells, queue);
      }
    }
    return new Territories(cells, seeds.build().toArray());
  }

  private static int[] byKey(long[] keys, IntPredicate chosen) {
    return IntStream.range(0, keys.length)
        .filter(chosen)
        .boxed()
        .sorted(Comparator.comparingLong(node -> keys[node]))
        .mapToInt(node -> node)
        .toArray();
  }

  /** Each ring of the search stays in the order of the seeds, so the earlier seed wins a tie. */
  private static void grow(
      SparseMatrix edges, int[] seeds, int firstCell, int[] cells, int[] queue) {
    for (int i = 0; i < seeds.length; i++) {
      queue[i] = seeds[i];
      cells[seeds[i]] = firstCell + i;
    }
    for (int head = 0, tail = seeds.length; head < tail; head++) {
      int node = queue[head];
      for (int entry = edges.rowStart(node); entry < edges.rowStart(node + 1); entry++) {
        if (cells[edges.column(entry)] < 0) {
          cells[edges.column(entry)] = cells[node];
          queue[tail++] = edges.column(entry);
        }
      }
    }
  }

  /** Returns a node's cell. */
  public int of(int node) {
    return cellOfNode[node];
  }

  /** Returns each cell's seed. */
  public int[] seeds() {
    return seeds;
  }

  /** Returns each cell's number of nodes. */
  public int[] sizes() {
    int[] sizes = new int[seeds.length];
    for (int cell : cellOfNode) {
      sizes[cell]++;
    }
    return sizes;
  }
}
