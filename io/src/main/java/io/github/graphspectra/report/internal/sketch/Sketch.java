package io.github.graphspectra.report.internal.sketch;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A graph as dots and lines in the unit square, few enough to draw. Above {@value #MAX_DOTS} nodes,
 * a dot stands for a cell of neighbouring nodes. The same graph always gives the same sketch.
 */
public final class Sketch {
  /** The steps along a side of the unit square, in which outlines are given. */
  public static final int OUTLINE_GRID = 4096;

  static final int MAX_DOTS = 4000;
  static final int MAX_LINES = 16_000;

  private final Graph graph;
  private final NodeGroups cells;
  private final SparseMatrix lines;
  private final boolean dropsLines;
  private final Placement placement;

  private Sketch(Graph graph, Function<Sketch, Placement> placing) {
    this.graph = graph;
    cells = new NodeGroups((graph.isDirected() ? graph.symmetrized() : graph).weights(), MAX_DOTS);
    // A sparse graph has room for well over a fair share at its hubs; a dense one has not.
    boolean few = !isThinned() && graph.edgeCount() <= MAX_LINES;
    int fairShare = MAX_LINES / cells.count();
    SparseMatrix generous = cells.links(few ? MAX_LINES : 4 * fairShare);
    lines = generous.entryCount() <= 2 * MAX_LINES ? generous : cells.links(fairShare);
    dropsLines = !few && !isThinned();
    placement = placing.apply(this);
  }

  /** Lays the graph out so that distances on the page follow the number of hops. */
  public static Sketch of(Graph graph) {
    return new Sketch(graph, sketch -> Placement.flat(Layout.of(sketch.lines)));
  }

  /**
   * Places the nodes at their first two coordinates, matched by label, and with their outlines if
   * they have any. A body in three dimensions, such as a cortex, is seen along its shortest axis.
   *
   * @throws InputException if a node has none
   */
  public static Sketch of(Graph graph, Coordinates coordinates) {
    int[] rows = rowsOf(graph.labels(), coordinates);
    return new Sketch(graph, sketch -> Placement.of(sketch.cells, coordinates, rows));
  }

  private static int[] rowsOf(List<String> labels, Coordinates coordinates) {
    int[] rows = new int[labels.size()];
    for (int node = 0; node < rows.length; node++) {
      rows[node] = coordinates.labels().indexOf(labels.get(node));
      if (rows[node] < 0) {
        throw new InputException(
            "node '%s' has no coordinates".formatted(labels.get(node)),
            Remedy.of("add its row"),
            Remedy.without("let the graph be laid out", Setting.COORDINATES));
      }
    }
    return rows;
  }

  /** Returns the dots' distances from the left. */
  public double[] x() {
    return placement.points.x.clone();
  }

  /** Returns the dots' distances from the bottom. */
  public double[] y() {
    return placement.points.y.clone();
  }

  /** Returns how near each dot of a body is to the viewer, or nothing for a flat sketch. */
  public double[] depths() {
    return placement.depths.clone();
  }

  /**
   * Returns the rings to fill for each dot, or nothing if the nodes are points. A ring is its first
   * point and then the move to each next one, as x, y, x, y in steps of {@link #OUTLINE_GRID}.
   */
  public List<List<int[]>> outlines() {
    return placement.outlines;
  }

  /** Returns the label of the node at the centre of each dot. */
  public List<String> labels() {
    return dots().mapToObj(dot -> graph.labels().get(cells.centre(dot))).toList();
  }

  /** Returns the number of nodes for which each dot stands. */
  public int[] sizes() {
    return dots().map(cells::size).toArray();
  }

  /** Returns the lines, as the dots at the two ends of each in turn. */
  public int[] lineEnds() {
    IntStream.Builder ends = IntStream.builder();
    lines.forEach(
        (from, to, weight) -> {
          if (from < to) {
            ends.add(from).add(to);
          }
        });
    return ends.build().toArray();
  }

  /** Returns for each dot the mean of a value over its nodes. */
  public double[] means(IntToDoubleFunction valueOfNode) {
    return cells.means(valueOfNode);
  }

  /** Returns sentences, each after a space, on what the sketch leaves out of the graph. */
  public String omissions() {
    String thinning = isThinned() ? thinning() : "";
    if (placement.depths.length > 0) {
      return " Each map is seen from two opposite sides, which hides what lies within." + thinning;
    }
    if (!placement.outlines.isEmpty()) {
      return thinning;
    }
    return thinning
        + (dropsLines ? " The graph is thinned to each node's heaviest edges." : "")
        + (graph.isDirected() ? " Directions are not drawn." : "");
  }

  private String thinning() {
    int drawn = dots().map(cells::size).sum();
    String thinned =
        String.format(
            Locale.ROOT,
            " The graph is thinned: its %,d nodes are drawn as %,d %s, each coloured by the mean"
                + " over a patch of neighbouring nodes (%.1f on average), which smooths fine detail.",
            graph.nodeCount(),
            cells.count(),
            placement.outlines.isEmpty() ? "dots" : "areas",
            (double) drawn / cells.count());
    int left = graph.nodeCount() - drawn;
    return left == 0
        ? thinned
        : thinned + String.format(Locale.ROOT, " Small components (%,d nodes) are left out.", left);
  }

  private boolean isThinned() {
    return cells.count() < graph.nodeCount();
  }

  private IntStream dots() {
    return IntStream.range(0, cells.count());
  }
}
