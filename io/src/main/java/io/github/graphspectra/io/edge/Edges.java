package io.github.graphspectra.io.edge;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.array.NumericArray;
import io.github.graphspectra.io.table.DoubleList;
import io.github.graphspectra.io.table.IntList;
import io.github.graphspectra.io.table.Limits;
import io.github.graphspectra.io.table.Source;
import io.github.graphspectra.io.table.Table;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.BitSet;

/** The edges of a file as they were listed, each with its line. */
public final class Edges {
  private final Source source;
  private final String form;
  private final NodeCodes codes = new NodeCodes();
  private final IntList declared = new IntList();
  private final BitSet oneWay = new BitSet();
  private final BitSet bothWays = new BitSet();
  private IntList ends = new IntList();
  private DoubleList weights = new DoubleList();
  private IntList lines = new IntList();
  private String weighting = "";
  private boolean numbered;
  private boolean topRowInDoubt;

  Edges(Source source, String form) {
    this.source = source;
    this.form = form;
  }

  /** Returns the entries of a matrix as edges between nodes numbered from 1. */
  public static Edges of(NumericArray matrix, Source source) {
    Edges edges = new Edges(source, "matrix");
    if (matrix.rows() != matrix.columns()) {
      throw source.error(
          "an adjacency matrix is square, but this is " + matrix.shape() + ". Save edges as CSV");
    }
    matrix.forEachNonZero(
        (row, column, weight) -> edges.add(row + 1, column + 1, weight, Direction.ONE_WAY, 0));
    edges.numberNodes(matrix.rows());
    return edges;
  }

  /** Returns the code of a label, for {@link #add}. */
  int code(String label) {
    return codes.code(label);
  }

  int code(Table table, int column) {
    long natural = table.natural(column);
    return natural >= 0 ? codes.code(natural) : codes.code(table.label(column));
  }

  /** Adds a node that need have no edge. */
  void declare(int code) {
    declared.add(code);
  }

  /** Declares the nodes of a file that has no labels. Their codes are 1 to {@code count}. */
  void numberNodes(int count) {
    numbered = true;
    for (int node = 1; node <= Limits.NODES.check(count, source); node++) {
      declare(codes.code(node));
    }
  }

  void add(int from, int to, double weight, Direction direction, int line) {
    if (!Double.isFinite(weight)) {
      String entry = line == 0 ? "entry (" + from + ", " + to + ")" : "the weight";
      throw source.error(
          line, entry + " is missing or not finite. Give a number, or 0 for no edge");
    }
    if (direction != Direction.UNSTATED) {
      (direction == Direction.ONE_WAY ? oneWay : bothWays).set(count());
    }
    ends.add(from);
    ends.add(to);
    weights.add(weight);
    lines.add(line);
    Limits.EDGES.check(count(), source);
  }

  void weighedBy(String origin) {
    weighting = ", " + origin;
  }

  /** Notes that the first edge may be a header with names that we do not know. */
  void doubtTopRow() {
    topRowInDoubt = true;
  }

  int count() {
    return weights.size();
  }

  int from(int edge) {
    return ends.get(2 * edge);
  }

  int to(int edge) {
    return ends.get(2 * edge + 1);
  }

  double weight(int edge) {
    return weights.get(edge);
  }

  int line(int edge) {
    return lines.get(edge);
  }

  Direction direction(int edge) {
    if (oneWay.get(edge)) {
      return Direction.ONE_WAY;
    }
    return bothWays.get(edge) ? Direction.BOTH_WAYS : Direction.UNSTATED;
  }

  /** Makes the graph, and uses these edges up. */
  public GraphReading toGraph(EdgeRules rules) {
    if (count() == 0) {
      throw noEdges();
    }
    Labels labels = codes.resolve(declared, ends);
    Limits.NODES.check(labels.size(), source);
    boolean doubtful = topRowInDoubt && isFirstEdgeApart();
    SparseMatrix.Builder entries = new EdgeMerger(this, labels, rules, source).merge();
    // The matrix takes as much memory again while it is built.
    ends = new IntList();
    weights = new DoubleList();
    lines = new IntList();
    SparseMatrix matrix = entries.build();
    if (matrix.entryCount() == 0) {
      throw noEdges();
    }
    Graph graph =
        rules.directed() && !rules.symmetrize()
            ? Graph.directed(matrix, labels)
            : Graph.undirected(matrix, labels);
    return new GraphReading(graph, form + weighting, numbered, doubtful);
  }

  private boolean isFirstEdgeApart() {
    for (int end = 2; end < ends.size(); end++) {
      if (ends.get(end) == from(0) || ends.get(end) == to(0)) {
        return false;
      }
    }
    return count() > 1 && from(0) != to(0);
  }

  private InputException noEdges() {
    return source.error("the graph has no edges. List at least one, with a weight other than 0");
  }
}
