package io.github.graphspectra.window;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.nodes.LabelOrder;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Cuts a graph into connected parts of about one size, by bisecting its components repeatedly. */
final class Partition {
  private final int[] partOfNode;
  private final PriorityQueue<Part> smallestFirst =
      new PriorityQueue<>(Comparator.comparingInt(Part::size).thenComparingInt(Part::number));

  private record Part(int number, int size) {}

  private Partition(int nodeCount) {
    partOfNode = new int[nodeCount];
  }

  /** Returns each node's part, from 0 to {@code count - 1}. No part is empty. */
  static int[] of(Graph graph, int count) {
    int[] ranks = LabelOrder.ranks(graph.labels());
    SparseMatrix.Builder links = SparseMatrix.builder(ranks.length);
    graph
        .weights()
        .forEach((a, b, weight) -> links.add(ranks[a], ranks[b], 1).add(ranks[b], ranks[a], 1));
    Partition partition = new Partition(ranks.length);
    partition.divide(new Bisector(links.build()), count);
    return Arrays.stream(ranks).map(rank -> partition.partOfNode[rank]).toArray();
  }

  private void divide(Bisector bisector, int count) {
    List<int[]> components = new ArrayList<>(bisector.components());
    components.sort(Comparator.comparingInt(component -> -component.length));
    int[] shares = apportion(components, count);
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] > 0) {
        cut(bisector, new Region(components.get(i), shares[i]));
      } else {
        extend(smallestFirst.remove(), components.get(i));
      }
    }
  }

  /** Sainte-Laguë's rule, which leaves the components without a part at the end of the list. */
  private static int[] apportion(List<int[]> components, int count) {
    int[] shares = new int[components.size()];
    PriorityQueue<Integer> claims =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(i -> -components.get(i).length / (shares[i] + 0.5))
                .thenComparingInt(i -> i));
    IntStream.range(0, shares.length).forEach(claims::add);
    for (int part = 0; part < count; part++) {
      int winner = claims.remove();
      if (++shares[winner] < components.get(winner).length) {
        claims.add(winner);
      }
    }
    return shares;
  }

  private void cut(Bisector bisector, Region whole) {
    Deque<Region> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Region region = pending.remove();
      if (region.parts() == 1) {
        extend(new Part(smallestFirst.size(), 0), region.nodes());
      } else {
        pending.addAll(bisector.halves(region));
      }
    }
  }

  private void extend(Part part, int[] nodes) {
    Arrays.stream(nodes).forEach(node -> partOfNode[node] = part.number());
    smallestFirst.add(new Part(part.number(), part.size() + nodes.length));
  }
}
