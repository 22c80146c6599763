package io.github.graphspectra.report.internal.sketch;

import io.github.graphspectra.internal.nodes.Components;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.List;

/** Lays out any graph: each component alone, then all of them on shelves, the largest first. */
final class Layout {
  /** The space between components, as a share of the side of the whole, and at least an edge. */
  private static final double GAP = 0.025;

  private Layout() {}

  static Points of(SparseMatrix adjacency) {
    List<int[]> components = Components.of(adjacency);
    int[] place = new int[adjacency.size()];
    List<Points> parts =
        components.stream()
            .map(nodes -> StressLayout.of(restrict(adjacency, nodes, place)).upright().atOrigin())
            .toList();
    return shelve(components, parts, adjacency.size());
  }

  private static SparseMatrix restrict(SparseMatrix adjacency, int[] nodes, int[] place) {
    for (int i = 0; i < nodes.length; i++) {
      place[nodes[i]] = i;
    }
    SparseMatrix.Builder part = SparseMatrix.builder(nodes.length);
    for (int node : nodes) {
      for (int entry = adjacency.rowStart(node); entry < adjacency.rowStart(node + 1); entry++) {
        part.add(place[node], place[adjacency.column(entry)], 1);
      }
    }
    return part.build();
  }

  private static Points shelve(List<int[]> components, List<Points> parts, int size) {
    double widest = parts.stream().mapToDouble(Points::width).max().orElseThrow();
    double gap = Math.max(1, GAP * widest);
    double area = parts.stream().mapToDouble(p -> (p.width() + gap) * (p.height() + gap)).sum();
    double shelfWidth = Math.max(widest, Math.sqrt(area));
    Points all = new Points(new double[size], new double[size]);
    double left = 0;
    double top = 0;
    double shelfHeight = 0;
    for (int i = 0; i < parts.size(); i++) {
      Points part = parts.get(i);
      if (left + part.width() > shelfWidth) {
        top -= shelfHeight + gap;
        left = 0;
        shelfHeight = 0;
      }
      int[] nodes = components.get(i);
      for (int j = 0; j < nodes.length; j++) {
        all.x[nodes[j]] = left + part.x[j];
        all.y[nodes[j]] = top - part.y[j];
      }
      left += part.width() + gap;
      shelfHeight = Math.max(shelfHeight, part.height());
    }
    return all;
  }
}
