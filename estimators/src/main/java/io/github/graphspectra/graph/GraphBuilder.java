package io.github.graphspectra.graph;

import io.github.graphspectra.InputException;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects labelled nodes and edges. Nodes keep the order in which they are first named, and each
 * edge is given once.
 */
public final class GraphBuilder {
  private record Edge(int source, int target, double weight) {}

  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private boolean directed;

  GraphBuilder() {}

  /** Makes every edge run from its source to its target only. */
  public GraphBuilder directed() {
    directed = true;
    return this;
  }

  /** Adds a node, unless it is there already. This fixes its place, or keeps it without edges. */
  public GraphBuilder node(String label) {
    indexOf(label);
    return this;
  }

  /** Adds an edge of weight 1. */
  public GraphBuilder edge(String source, String target) {
    return edge(source, target, 1);
  }

  /** Adds an edge. One of weight zero only adds its nodes. */
  public GraphBuilder edge(String source, String target, double weight) {
    edges.add(new Edge(indexOf(source), indexOf(target), weight));
    return this;
  }

  /** Returns the graph. */
  public Graph build() {
    Labels labels = Labels.of(List.copyOf(nodes.keySet()));
    SparseMatrix.Builder weights = SparseMatrix.builder(labels.size());
    SparseMatrix.Builder counts = SparseMatrix.builder(labels.size());
    for (Edge edge : edges) {
      add(weights, edge, edge.weight());
      add(counts, edge, 1);
    }
    counts
        .build()
        .forEach(
            (source, target, count) -> {
              if (count > 1) {
                throw new InputException(
                    "The edge from '%s' to '%s' is given more than once; give it once%s"
                        .formatted(
                            labels.get(source),
                            labels.get(target),
                            directed ? "" : ", or call directed()"));
              }
            });
    return directed
        ? Graph.directed(weights.build(), labels)
        : Graph.undirected(weights.build(), labels);
  }

  private void add(SparseMatrix.Builder matrix, Edge edge, double value) {
    matrix.add(edge.source(), edge.target(), value);
    if (!directed && edge.source() != edge.target()) {
      matrix.add(edge.target(), edge.source(), value);
    }
  }

  private int indexOf(String label) {
    return nodes.computeIfAbsent(label, unused -> nodes.size());
  }
}
