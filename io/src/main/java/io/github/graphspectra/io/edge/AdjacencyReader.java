package io.github.graphspectra.io.edge;

import io.github.graphspectra.io.table.DoubleList;
import io.github.graphspectra.io.table.Head;
import io.github.graphspectra.io.table.IntList;
import io.github.graphspectra.io.table.LabelText;
import io.github.graphspectra.io.table.Numbers;
import io.github.graphspectra.io.table.Role;
import io.github.graphspectra.io.table.Table;
import io.github.graphspectra.io.table.Wording;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a square table of weights, with labels along the top, down the side, both or neither. */
public final class AdjacencyReader {
  private static final String MEND = "--graph-layout edges or --graph-layout matrix";

  /** An edge list with a time stamp has this many columns. */
  private static final int WIDEST_BARE_EDGE_LIST = 4;

  private final Table table;
  private final Head head;
  private final int side;
  private final int size;
  private final Edges edges;

  private AdjacencyReader(Table table) {
    this.table = table;
    head = withHeader(table.head());
    side = hasSide(head) ? 1 : 0;
    size = head.width() - side;
    edges = new Edges(table.source(), "adjacency table");
  }

  /** Reads all the rows. */
  public static Edges read(Table table) throws IOException {
    return new AdjacencyReader(table).read();
  }

  /** Returns whether a table is a matrix and not an edge list, and refuses one that may be both. */
  public static boolean recognizes(Table table) {
    if (EdgeColumns.areNamed(table.head())) {
      return false;
    }
    Head head = withHeader(table.head());
    int side = hasSide(head) ? 1 : 0;
    int size = head.width() - side;
    if (size < 2 || head.rowCount() == 0 || head.isText(side) || head.isText(side + 1)) {
      return false;
    }
    if (head.hasHeader() && side == 1 && hasSideLabelsOnTop(head)) {
      return true;
    }
    boolean square =
        head.isComplete() ? head.rowCount() == size : head.rowCount() <= size && size > 20;
    boolean hasNodes = head.isInteger(side) && head.isInteger(side + 1);
    if (square && (size > WIDEST_BARE_EDGE_LIST || !hasNodes || hasZeroDiagonal(head, side))) {
      return Role.WEIGHT.find(head.header()) < 0 || size > WIDEST_BARE_EDGE_LIST;
    }
    boolean bare = !head.hasHeader() && side == 0;
    if (square && (size > 2 || !bare) && isSymmetric(head, side)) {
      throw table.source().error("it reads both as an edge list and as a matrix. Pass " + MEND);
    }
    if (size > WIDEST_BARE_EDGE_LIST - 2
        && (bare || size > WIDEST_BARE_EDGE_LIST)
        && looksCutShort(head, side)) {
      throw table
          .source()
          .error(
              "it is not square, and its first columns do not look like nodes. Mend it, or pass "
                  + MEND);
    }
    return false;
  }

  /** Labels along the top may be numbers, and then only the shape or the side gives them away. */
  private static Head withHeader(Head head) {
    Head named = head.withTopRowAsHeader(true);
    List<String> top = head.topRow();
    boolean counts = top.size() > WIDEST_BARE_EDGE_LIST - 2 && Head.isCounter(top);
    boolean oneRowOver = !head.isComplete() ? top.size() > 20 : named.rowCount() == top.size();
    boolean labelled = oneRowOver && (counts || named.width() > top.size());
    return !head.hasHeader()
            && labelled
            && (named.width() > 3 || hasZeroDiagonal(named, named.width() - top.size()))
        ? named
        : head;
  }

  private static boolean hasSide(Head head) {
    return head.hasIndexColumn()
        || head.isText(0)
        || (head.hasHeader() && hasSideLabelsOnTop(head));
  }

  private static boolean hasSideLabelsOnTop(Head head) {
    Set<String> top = new HashSet<>(topLabels(head, 1));
    Set<String> side = new HashSet<>(head.column(0));
    boolean enough = !head.isComplete() || 2 * side.size() > top.size();
    // A bare data frame of edges is headed ",0,1,2" and has the rows 0, 1, 2.
    boolean bareFrame = top.size() <= 3 && Head.isCounter(head.column(0)) && top.contains("0");
    return top.containsAll(side)
        && enough
        && (!bareFrame || isSymmetric(head, 1) || hasZeroDiagonal(head, 1));
  }

  private static List<String> topLabels(Head head, int side) {
    return head.header().subList(side, head.width()).stream().map(LabelText::read).toList();
  }

  private static boolean hasZeroDiagonal(Head head, int side) {
    for (int row = 0; row < head.rowCount(); row++) {
      String cell = head.cell(row, side + row);
      if (Numbers.parse(cell) != 0 && !Numbers.isMissing(cell)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSymmetric(Head head, int side) {
    for (int row = 0; row < head.rowCount(); row++) {
      for (int column = 0; column < row; column++) {
        if (!head.cell(row, side + column).equals(head.cell(column, side + row))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Rows of a matrix, read as edges, give fractions for nodes or mostly loops at node 0. */
  private static boolean looksCutShort(Head head, int side) {
    boolean fractions =
        Stream.concat(head.column(side).stream(), head.column(side + 1).stream())
            .anyMatch(cell -> Numbers.isNumber(cell) && Numbers.parse(cell) % 1 != 0);
    boolean wide = head.width() - side > WIDEST_BARE_EDGE_LIST;
    boolean zeroCorner =
        Numbers.parse(head.cell(0, side)) == 0
            && Numbers.parse(head.cell(1 % head.rowCount(), side + 1)) == 0;
    return (fractions && (head.width() > 3 || zeroCorner)) || (wide && zeroCorner);
  }

  private Edges read() throws IOException {
    table.start(head);
    Map<String, Integer> columnOf = columnsByLabel();
    boolean byLabel = side == 1 && columnOf.keySet().containsAll(head.column(0));
    if (side == 1 && head.hasHeader() && !byLabel) {
      requireLabelsOfNoMeaning(columnOf);
    }
    IntList rows = new IntList();
    IntList columns = new IntList();
    DoubleList weights = new DoubleList();
    String[] labels = new String[size];
    int[] lines = new int[size];
    int count = 0;
    for (; table.next(); count++) {
      int row = byLabel ? columnOf.getOrDefault(table.label(0), -1) : count;
      if (row < 0 || row >= size || lines[row] != 0) {
        throw table.error(
            "this row has no column of its own. Give a matrix one row and one column for each"
                + " node, or pass --graph-layout edges");
      }
      lines[row] = table.line();
      labels[row] = side == 1 ? table.label(0) : Integer.toString(row + 1);
      for (int column = 0; column < size; column++) {
        double weight = weight(row, column);
        if (weight != 0) {
          rows.add(row);
          columns.add(column);
          weights.add(weight);
        }
      }
    }
    if (count < size) {
      throw table
          .source()
          .error(Wording.count(count, "row") + " for " + size + " columns. Make the matrix square");
    }
    boolean fromTop =
        head.hasHeader()
            && !byLabel
            && !isGenerated(topLabels(head, side))
            && (side == 0 || Head.isCounter(head.column(0)));
    boolean numberedTop = side == 0 && head.hasHeader() && Head.isCounter(head.header());
    int[] codes = declare(fromTop || numberedTop ? topLabels(head, side) : Arrays.asList(labels));
    for (int i = 0; i < weights.size(); i++) {
      int row = rows.get(i);
      edges.add(codes[row], codes[columns.get(i)], weights.get(i), Direction.ONE_WAY, lines[row]);
    }
    return edges;
  }

  private Map<String, Integer> columnsByLabel() {
    Map<String, Integer> columnOf = new HashMap<>();
    for (String label : head.hasHeader() ? topLabels(head, side) : List.<String>of()) {
      if (columnOf.putIfAbsent(label, columnOf.size()) != null) {
        throw table
            .source()
            .error(
                head.topLine(), "node " + Wording.quote(label) + " heads two columns. Rename one");
      }
    }
    return columnOf;
  }

  /** Rows follow the columns by position only where one set of labels was made up by a program. */
  private void requireLabelsOfNoMeaning(Map<String, Integer> columnOf) {
    List<String> top = topLabels(head, side);
    List<String> down = head.column(0);
    boolean mangled = down.size() <= top.size();
    for (int row = 0; row < down.size() && mangled; row++) {
      String key = Role.key(down.get(row));
      mangled = Role.key(top.get(row)).equals(key) || Role.key(top.get(row)).equals("x" + key);
    }
    boolean disjoint = down.stream().noneMatch(columnOf::containsKey);
    if (!mangled && !(disjoint && (isGenerated(top) || Head.isCounter(down)))) {
      List<String> unmatched = down.stream().filter(label -> !columnOf.containsKey(label)).toList();
      throw table
          .source()
          .error(
              "no column is headed "
                  + Wording.list(unmatched)
                  + ". Give rows and columns the same labels");
    }
  }

  /** R writes V1, V2, and MATLAB Var1, Var2. */
  private static boolean isGenerated(List<String> labels) {
    return Head.isCounter(
        labels.stream().map(name -> name.replaceFirst("^(V|X|Var)", "")).toList());
  }

  private double weight(int row, int column) {
    double weight = table.number(side + column);
    if (!Double.isNaN(weight)) {
      return weight;
    }
    if (row != column) {
      if (!table.text(side + column).isEmpty() || side + column >= table.size()) {
        throw table.error(table.describe(side + column) + " has no weight. Write 0 for no edge");
      }
      table.source().warn("empty cells were read as no edge");
    }
    return 0;
  }

  private int[] declare(List<String> labels) {
    if (new HashSet<>(labels).size() < size) {
      throw table.source().error("two rows have the same label. Rename one");
    }
    int[] codes = labels.stream().mapToInt(edges::code).toArray();
    if (side == 0 && !head.hasHeader()) {
      edges.numberNodes(size);
    } else {
      Arrays.stream(codes).forEach(edges::declare);
    }
    return codes;
  }
}
