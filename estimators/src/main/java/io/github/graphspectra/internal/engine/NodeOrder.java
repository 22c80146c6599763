package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.chebyshev.Renumbering;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/**
 * An order of an operator's nodes. Where neighbours lie close in memory, every pass over the edges
 * or into a recurrence finds its values in the cache.
 */
public final class NodeOrder {
  /** The given node at each place. */
  private final int[] nodes;

  private NodeOrder(int[] nodes) {
    this.nodes = nodes;
  }

  /** Returns the order that changes nothing. */
  public static NodeOrder asGiven(int size) {
    return new NodeOrder(IntStream.range(0, size).toArray());
  }

  /** Returns an order that keeps the neighbours of a symmetric matrix close. */
  public static NodeOrder local(SparseMatrix edges) {
    return new NodeOrder(Renumbering.of(edges));
  }

  /** Returns a real operator's matrix in this order. */
  public Shift apply(Shift shift) {
    int[] places = new int[nodes.length];
    IntStream.range(0, nodes.length).forEach(place -> places[nodes[place]] = place);
    SparseMatrix.Builder matrix = SparseMatrix.builder(nodes.length, shift.real().entryCount());
    shift.real().forEach((i, j, value) -> matrix.add(places[i], places[j], value));
    return new Shift(
        matrix.build(),
        shift.imaginary(),
        shift.hermitian(),
        shift.startsAtZero(),
        new Reordered(shift.labels()),
        shift.warnings());
  }

  /** Returns the values of the given nodes in this order. */
  public double[] apply(double[] values) {
    double[] ordered = new double[nodes.length];
    for (int place = 0; place < nodes.length; place++) {
      ordered[place] = values[nodes[place]];
    }
    return ordered;
  }

  /** Returns values that are in this order to the given one. */
  public double[] undo(double[] ordered) {
    double[] values = new double[nodes.length];
    for (int place = 0; place < nodes.length; place++) {
      values[nodes[place]] = ordered[place];
    }
    return values;
  }

  /** A view, since labels that are integers hold no text. */
  private final class Reordered extends AbstractList<String> implements RandomAccess {
    private final List<String> labels;

    Reordered(List<String> labels) {
      this.labels = labels;
    }

    @Override
    public String get(int place) {
      return labels.get(nodes[place]);
    }

    @Override
    public int size() {
      return nodes.length;
    }
  }
}
