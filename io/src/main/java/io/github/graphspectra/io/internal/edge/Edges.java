package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.internal.list.DoubleList;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Table;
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
  private Labels labels = Labels.numbered(0);
  private String weighting = "";
  private double largestWeight;
  private boolean numbered;
  private boolean topRowInDoubt;

  Edges(Source source, String form) {
    this.source = source;
    this.form = form;
  }

  /** Returns the code of a label, for {@link #add}. */
  int code(String label) {
    return codes.code(label);
  }

  int code(long natural) {
    return codes.code(natural);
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
    Limits.NODES.check(count, source);
    for (int node = 1; node <= count; node++) {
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
    largestWeight = Math.abs(weight) > largestWeight ? Math.abs(weight) : largestWeight;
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

  /** Returns whether an edge is a loop of weight 0, which only names its node. */
  boolean isPlaceholder(int edge) {
    return from(edge) == to(edge) && weight(edge) == 0;
  }

  double largestWeight() {
    return largestWeight;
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

  /** Ends the listing, and returns the nodes in their order. */
  public Labels resolve() {
    if (count() == 0) {
      throw noEdges();
    }
    labels =
        declared.size() == 0 && ListedOrder.isStated(this)
            ? codes.inOrderOfAppearance(ends)
            : codes.resolve(declared, ends);
    Limits.NODES.check(labels.size(), source);
    return labels;
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Returns how the file was read, in words. */
  public String form() {
    return form + weighting;
  }

  /** Returns whether the file had no labels, so that its nodes were numbered from 1. */
  public boolean isNumbered() {
    return numbered;
  }

  /** Returns whether the first two nodes may really be the names of two columns. */
  public boolean mayStartWithHeader() {
    return topRowInDoubt && !LabelText.isInteger(labels.get(0)) && isFirstEdgeApart();
  }

  /**
   * Makes the graph, and uses these edges up. This comes last, when the signals have settled which
   * nodes there are, so that a large matrix is built only once.
   *
   * @param places the index in the graph of each resolved node, or -1 to leave it out
   */
  public Graph toGraph(EdgeRules rules, int[] places, Labels nodes) {
    SparseMatrix.Builder entries = new EdgeMerger(this, labels, rules, places).merge(nodes.size());
    // The matrix takes as much memory again while it is built.
    ends = new IntList();
    weights = new DoubleList();
    lines = new IntList();
    Graph graph = Graph.directed(entries.build(), nodes);
    return rules.directed() && !rules.symmetrize() ? graph : graph.symmetrized();
  }

  private boolean isFirstEdgeApart() {
    for (int end = 2; end < ends.size(); end++) {
      if (ends.get(end) == from(0) || ends.get(end) == to(0)) {
        return false;
      }
    }
    return count() > 1 && from(0) != to(0);
  }

  InputException noEdges() {
    return source.error("the graph has no edges. List at least one, with a weight other than 0");
  }
}
