package io.github.graphspectra.internal.nodes;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
    long[] keys = labels.stream().mapToLong(label -> LabelBits.key(label) >>> 1).toArray();
    double bar = 0x1p63 * count / keys.length;
    IntStream.Builder drawn = IntStream.builder();
    for (int[] component : Components.of(edges)) {
      long least = Arrays.stream(component).mapToLong(node -> keys[node]).min().orElseThrow();
      Arrays.stream(component)
          .filter(node -> keys[node] == least || keys[node] < bar)
          .forEach(drawn);
    }
    int[] seeds =
        drawn
            .build()
            .boxed()
            .sorted(Comparator.comparingLong(node -> keys[node]))
            .mapToInt(node -> node)
            .toArray();
    return new Territories(grow(edges, seeds), seeds);
  }

  /** Each ring of the search stays in the order of the seeds, so the earlier seed wins a tie. */
  private static int[] grow(SparseMatrix edges, int[] seeds) {
    int[] cells = new int[edges.size()];
    Arrays.fill(cells, -1);
    int[] queue = Arrays.copyOf(seeds, cells.length);
    for (int cell = 0; cell < seeds.length; cell++) {
      cells[seeds[cell]] = cell;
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
    return cells;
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
