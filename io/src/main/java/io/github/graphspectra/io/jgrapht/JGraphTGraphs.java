package io.github.graphspectra.io.jgrapht;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Converts a JGraphT graph. Add {@code org.jgrapht:jgrapht-core} to use this class. */
public final class JGraphTGraphs {
  private JGraphTGraphs() {}

  /**
   * Returns the same graph, directed if that one is. Nodes keep the order of the vertex set and are
   * labelled by {@code toString}. The weights of parallel edges are added up.
   *
   * @throws InputException if two vertices have the same label, or a weight is not finite
   */
  @SuppressWarnings("exports") // JGraphT is optional, so only its users should have to read it.
  public static <V, E> Graph from(org.jgrapht.Graph<V, E> graph) {
    Map<V, Integer> indices = new HashMap<>();
    List<String> labels = new ArrayList<>();
    for (V vertex : graph.vertexSet()) {
      indices.put(vertex, labels.size());
      labels.add(String.valueOf(vertex));
    }
    boolean directed = graph.getType().isDirected();
    SparseMatrix.Builder weights = SparseMatrix.builder(labels.size());
    for (E edge : graph.edgeSet()) {
      int from = Objects.requireNonNull(indices.get(graph.getEdgeSource(edge)));
      int to = Objects.requireNonNull(indices.get(graph.getEdgeTarget(edge)));
      weights.add(from, to, graph.getEdgeWeight(edge));
      if (!directed && from != to) {
        weights.add(to, from, graph.getEdgeWeight(edge));
      }
    }
    return directed
        ? Graph.directed(weights.build(), Labels.of(labels))
        : Graph.undirected(weights.build(), Labels.of(labels));
  }
}
