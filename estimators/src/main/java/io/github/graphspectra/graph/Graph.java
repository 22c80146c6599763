package io.github.graphspectra.graph;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.nodes.Components;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * An immutable weighted graph with labelled nodes, stored sparse. Entry (i, j) of its weights is
 * the weight of the edge from node i to node j.
 *
 * <p>Each call of {@link #laplacian()} and its like makes a new operator. Keep that operator to
 * reuse its Fourier basis.
 */
public final class Graph {
  private static final double DEFAULT_CHARGE = 0.25;

  /** Two weights that differ by no more than this share are one, rounded two ways. */
  private static final double ROUNDING = 1e-12;

  private final SparseMatrix weights;
  private final Labels labels;
  private final boolean directed;
  private final List<String> warnings;

  private Graph(SparseMatrix weights, Labels labels, boolean directed, List<String> warnings) {
    this.weights = weights;
    this.labels = labels;
    this.directed = directed;
    this.warnings = warnings;
  }

  /** Starts a graph that is given edge by edge. */
  public static GraphBuilder builder() {
    return new GraphBuilder();
  }

  /** Returns the undirected graph with these symmetric weights, and nodes labelled from 1. */
  public static Graph undirected(double[][] weights) {
    return undirected(sparse(weights), Labels.numbered(weights.length));
  }

  /** Returns the undirected graph with these weights, which must be symmetric up to rounding. */
  public static Graph undirected(SparseMatrix weights, Labels labels) {
    Graph graph = directed(weights, labels);
    if (!weights.isSymmetric()) {
      weights.forEach(graph::requireSameWeightBack);
    }
    return graph.symmetrized();
  }

  /** Returns the directed graph with {@code weights[source][target]}, and nodes labelled from 1. */
  public static Graph directed(double[][] weights) {
    return directed(sparse(weights), Labels.numbered(weights.length));
  }

  /** Returns the directed graph with these weights. */
  public static Graph directed(SparseMatrix weights, Labels labels) {
    if (labels.size() != weights.size()) {
      throw new InputException(
          "There are %s labels for %s nodes; give one for each node"
              .formatted(labels.size(), weights.size()));
    }
    weights.forEach(
        (source, target, weight) -> {
          if (!Double.isFinite(weight)) {
            throw new InputException(
                "The edge from '%s' to '%s' has the weight %s; give it a finite one"
                    .formatted(labels.get(source), labels.get(target), weight));
          }
        });
    return new Graph(weights, labels, true, List.of());
  }

  private static SparseMatrix sparse(double[][] rows) {
    SparseMatrix.Builder matrix = SparseMatrix.builder(rows.length);
    for (int row = 0; row < rows.length; row++) {
      if (rows[row].length != rows.length) {
        throw new InputException(
            "Row %s of the weights has %s values for %s nodes; give a square matrix"
                .formatted(row, rows[row].length, rows.length));
      }
      for (int column = 0; column < rows.length; column++) {
        if (rows[row][column] != 0) {
          matrix.add(row, column, rows[row][column]);
        }
      }
    }
    return matrix.build();
  }

  private void requireSameWeightBack(int source, int target, double weight) {
    double back = weights.get(target, source);
    if (Math.abs(weight - back) > ROUNDING * Math.abs(weight)) {
      throw new InputException(
          "The weight from '%s' to '%s' is %s, but %s the other way"
              .formatted(labels.get(source), labels.get(target), weight, back),
          Remedy.of("make the graph directed", Setting.DIRECTED),
          Remedies.SYMMETRIZE);
    }
  }

  /** Returns the number of nodes, N. */
  public int nodeCount() {
    return weights.size();
  }

  /** Returns the number of edges, self-loops included. An undirected edge counts once. */
  public int edgeCount() {
    int loops = 0;
    for (int node = 0; node < nodeCount(); node++) {
      loops += weights.get(node, node) == 0 ? 0 : 1;
    }
    return directed ? weights.entryCount() : (weights.entryCount() - loops) / 2 + loops;
  }

  /** Returns the number of connected components, whatever the direction of the edges. */
  public int componentCount() {
    return Components.count(weights, directed);
  }

  /** Returns the labels of the nodes, in the order that the rows of signals follow. */
  public Labels labels() {
    return labels;
  }

  /** Returns whether edges have a direction. */
  public boolean isDirected() {
    return directed;
  }

  /** Returns the weights, A. */
  public SparseMatrix weights() {
    return weights;
  }

  /** Returns what was guessed or dropped in reading this graph. Results pass it on. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns this graph with these warnings in place of its own. */
  public Graph withWarnings(List<String> warnings) {
    return new Graph(weights, labels, directed, Notices.copyOf(warnings));
  }

  /** Returns the undirected graph with the weights (A + Aᵀ)/2. */
  public Graph symmetrized() {
    if (weights.isSymmetric()) {
      return new Graph(weights, labels, false, warnings);
    }
    SparseMatrix.Builder mean = SparseMatrix.builder(nodeCount(), 2 * weights.entryCount());
    weights.forEach((i, j, weight) -> mean.add(i, j, weight / 2).add(j, i, weight / 2));
    return new Graph(mean.build(), labels, false, warnings);
  }

  /** Returns the graph on the nodes with these indices, in the order given. */
  public Graph subgraph(int[] nodes) {
    int[] renumbered = new int[nodeCount()];
    Arrays.fill(renumbered, -1);
    for (int i = 0; i < nodes.length; i++) {
      renumbered[nodes[i]] = i;
    }
    SparseMatrix.Builder kept = SparseMatrix.builder(nodes.length);
    weights.forEach(
        (source, target, weight) -> {
          if (renumbered[source] >= 0 && renumbered[target] >= 0) {
            kept.add(renumbered[source], renumbered[target], weight);
          }
        });
    return new Graph(kept.build(), labels.select(nodes), directed, warnings);
  }

  /** Returns the Laplacian D − A, with D the row sums of A, so that self-loops cancel. */
  public ShiftOperator laplacian() {
    return ShiftOperator.of(new Shifts(this).laplacian());
  }

  /** Returns D^-½ (D − A) D^-½, with a zero row for an isolated node. No weight may be negative. */
  public ShiftOperator normalizedLaplacian() {
    return ShiftOperator.of(new Shifts(this).normalizedLaplacian());
  }

  /** Returns the adjacency operator, A. Any real matrix is an operator in this way. */
  public ShiftOperator adjacency() {
    return ShiftOperator.of(new Shifts(this).adjacency());
  }

  /** Returns the magnetic Laplacian with the charge 1/4. It suits any directed graph. */
  public ShiftOperator magneticLaplacian() {
    return magneticLaplacian(DEFAULT_CHARGE);
  }

  /**
   * Returns the Hermitian matrix Dₛ − Aₛ ∘ exp(2πi·charge·(A⁰ − A⁰ᵀ)), with Aₛ = (A + Aᵀ)/2 and A⁰
   * the 0/1 pattern of A. A one-way edge turns the phase by 2π·charge.
   */
  public ShiftOperator magneticLaplacian(double charge) {
    return ShiftOperator.of(new Shifts(this).magneticLaplacian(charge));
  }

  @Override
  public String toString() {
    return "%s graph of %s nodes and %s edges"
        .formatted(directed ? "directed" : "undirected", nodeCount(), edgeCount());
  }
}
