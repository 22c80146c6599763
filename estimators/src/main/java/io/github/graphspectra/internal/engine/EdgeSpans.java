package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** How an operator's edges lie in space: how long they are, and in how many dimensions. */
final class EdgeSpans {
  /** The dimension is read from so many neighbourhoods, of so many nodes each. */
  private static final int SAMPLES = 400;

  private static final int NEIGHBOURHOOD = 24;

  private final SparseMatrix edges;
  private final Places places;

  /** For each axis, the mean over the nodes of Σw·d² along it. */
  private final double[] squares;

  private final double total;
  private final double longest;
  private final long dimension;

  EdgeSpans(SparseMatrix edges, Places places) {
    this.edges = edges;
    this.places = places;
    squares = new double[places.axisCount()];
    edges.forEach(
        (i, j, weight) -> {
          for (int axis = 0; axis < squares.length; axis++) {
            squares[axis] += Math.abs(weight) * Math.pow(gap(i, j, axis), 2) / edges.size();
          }
        });
    total = Arrays.stream(squares).sum();
    longest = Arrays.stream(squares).max().orElseThrow();
    int stride = Math.max(1, edges.size() / SAMPLES);
    double mean =
        IntStream.iterate(0, node -> node < edges.size(), node -> node + stride)
            .mapToDouble(this::dimensionAround)
            .filter(Double::isFinite)
            .average()
            .orElse(1);
    // A small sample never spreads evenly, so its dimension comes out low.
    dimension = Math.min(places.axisCount(), Math.round(mean + 0.1));
  }

  private double gap(int i, int j, int axis) {
    return places.get(i, axis) - places.get(j, axis);
  }

  /** Returns (tr C)²/tr C² for the covariance C of the places within a few hops. */
  private double dimensionAround(int center) {
    Set<Integer> near = new LinkedHashSet<>(List.of(center));
    for (int before = 0; near.size() > before && near.size() < NEIGHBOURHOOD; ) {
      before = near.size();
      for (int node : List.copyOf(near)) {
        IntStream.range(edges.rowStart(node), edges.rowStart(node + 1))
            .map(edges::column)
            .forEach(near::add);
      }
    }
    double trace = 0;
    double squareTrace = 0;
    for (int a = 0; a < squares.length; a++) {
      for (int b = 0; b < squares.length; b++) {
        double[] sums = new double[3];
        for (int node : near) {
          sums[0] += gap(node, center, a);
          sums[1] += gap(node, center, b);
          sums[2] += gap(node, center, a) * gap(node, center, b);
        }
        double covariance = (sums[2] - sums[0] * sums[1] / near.size()) / total;
        trace += a == b ? covariance : 0;
        squareTrace += covariance * covariance;
      }
    }
    return trace * trace / squareTrace;
  }

  /** Returns the length of the long wave that has this frequency on a lattice. */
  double closedForm(double frequency) {
    return 2 * Math.PI * Math.sqrt(total / (2 * dimension * frequency));
  }

  /** Returns how much the edges run along an axis, as a share of the foremost one's. */
  double share(int axis) {
    return squares[axis] / longest;
  }

  /** Returns how much shorter a wave along an axis must be, to have a length along the edges. */
  double foreshortening(int axis) {
    return dimension == places.axisCount() ? 1 : Math.sqrt(total / (dimension * squares[axis]));
  }

  /** Returns whether the graph is a line or a surface that turns through more dimensions. */
  boolean isCurved() {
    return IntStream.range(0, squares.length).filter(axis -> share(axis) > 0.1).count() > dimension;
  }

  /** Returns the length of the longest axis. */
  double extent() {
    return IntStream.range(0, squares.length)
        .mapToObj(places::range)
        .mapToDouble(ends -> ends.getMax() - ends.getMin())
        .max()
        .orElseThrow();
  }
}
