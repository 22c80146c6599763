package io.github.graphspectra.report.internal.sketch;

import io.github.graphspectra.internal.nodes.Components;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A graph cut into a limited number of connected cells, each of the nodes nearest to one centre.
 * Within the limit, every node is a cell of its own. The cost is O(nodes + edges).
 */
final class NodeGroups {
  private static final long SEED = 1;

  private final SparseMatrix adjacency;
  private final int[] centres;
  private final int[][] members;
  private final int[] cellOf;

  NodeGroups(SparseMatrix adjacency, int limit) {
    this.adjacency = adjacency;
    centres =
        adjacency.size() <= limit
            ? IntStream.range(0, adjacency.size()).toArray()
            : sample(candidates(adjacency, limit), limit);
    cellOf = new Hops(adjacency, centres).source;
    members = group(cellOf, centres.length);
  }

  /** Components too small to fill a cell are passed over, unless they are most of the graph. */
  private static int[] candidates(SparseMatrix adjacency, int limit) {
    int size = adjacency.size();
    int[] inLargeComponents =
        Components.of(adjacency).stream()
            .filter(component -> component.length >= size / limit)
            .flatMapToInt(Arrays::stream)
            .toArray();
    return inLargeComponents.length >= size / 2
        ? inLargeComponents
        : IntStream.range(0, size).toArray();
  }

  private static int[] sample(int[] nodes, int limit) {
    SplittableRandom random = new SplittableRandom(SEED);
    return random
        .ints(0, nodes.length)
        .distinct()
        .limit(Math.min(limit, nodes.length))
        .map(i -> nodes[i])
        .toArray();
  }

  private static int[][] group(int[] cellOf, int count) {
    int[] sizes = new int[count];
    Arrays.stream(cellOf).filter(cell -> cell != Hops.UNREACHED).forEach(cell -> sizes[cell]++);
    int[][] members = new int[count][];
    Arrays.setAll(members, cell -> new int[sizes[cell]]);
    for (int node = 0; node < cellOf.length; node++) {
      if (cellOf[node] != Hops.UNREACHED) {
        members[cellOf[node]][--sizes[cellOf[node]]] = node;
      }
    }
    return members;
  }

  int count() {
    return centres.length;
  }

  int centre(int cell) {
    return centres[cell];
  }

  IntStream members(int cell) {
    return Arrays.stream(members[cell]);
  }

  int size(int cell) {
    return members[cell].length;
  }

  double[] means(IntToDoubleFunction valueOfNode) {
    double[] means = new double[count()];
    for (int cell = 0; cell < means.length; cell++) {
      for (int node : members[cell]) {
        means[cell] += valueOfNode.applyAsDouble(node) / members[cell].length;
      }
    }
    return means;
  }

  /** Returns which cells touch, keeping at most {@code perCell} of each one's heaviest links. */
  SparseMatrix links(int perCell) {
    SparseMatrix.Builder links = SparseMatrix.builder(count());
    double[] weights = new double[count()];
    for (int cell = 0; cell < count(); cell++) {
      List<Integer> touched = weighLinks(cell, weights);
      touched.sort(Comparator.comparingDouble(other -> -weights[other]));
      for (int other : touched.subList(0, Math.min(perCell, touched.size()))) {
        links.add(cell, other, 1).add(other, cell, 1);
      }
      touched.forEach(other -> weights[other] = 0);
    }
    return links.build();
  }

  private List<Integer> weighLinks(int cell, double[] weights) {
    List<Integer> touched = new ArrayList<>();
    for (int node : members[cell]) {
      for (int entry = adjacency.rowStart(node); entry < adjacency.rowStart(node + 1); entry++) {
        int other = cellOf[adjacency.column(entry)];
        if (other != cell) {
          if (weights[other] == 0) {
            touched.add(other);
          }
          weights[other] += Math.abs(adjacency.value(entry));
        }
      }
    }
    return touched;
  }
}
