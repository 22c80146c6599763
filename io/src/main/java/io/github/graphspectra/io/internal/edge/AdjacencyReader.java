package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.DoubleList;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a square table of weights. Rows are matched to columns by label where both have one. */
public final class AdjacencyReader {
  private static final Remedy MAKE_SQUARE = Remedy.of("make the matrix square");

  private final Table table;
  private final Source source;
  private final Head head;
  private final int side;
  private final int size;
  private final List<String> top;
  private final String[] down;
  private final int[] lines;
  private final IntList rows = new IntList();
  private final IntList columns = new IntList();
  private final DoubleList weights = new DoubleList();

  /** The error for the first cell without a weight, above the diagonal and below it. */
  private final Map<Boolean, InputException> gaps = new HashMap<>();

  private AdjacencyReader(Table table) {
    this.table = table;
    source = table.source();
    MatrixShape shape = new MatrixShape(table.head());
    head = shape.head();
    side = shape.side();
    size = shape.size();
    top = shape.topLabels();
    down = new String[size];
    lines = new int[size];
  }

  /** Returns whether a table is a matrix and not an edge list, and refuses one that may be both. */
  public static boolean recognizes(Table table) {
    return !EdgeColumns.areNamed(table.head())
        && new MatrixShape(table.head()).isMatrix(table.source());
  }

  /** Reads all the rows. */
  public static Edges read(Table table) throws IOException {
    AdjacencyReader reader = new AdjacencyReader(table);
    reader.readRows();
    return reader.toEdges();
  }

  private void readRows() throws IOException {
    table.start(head);
    int row = 0;
    for (; table.next(); row++) {
      if (row == size) {
        throw table.error("there are more rows than columns", MAKE_SQUARE, Remedies.READ_AS_EDGES);
      }
      lines[row] = table.line();
      down[row] = side == 1 ? table.label(0) : Integer.toString(row + 1);
      readRow(row);
    }
    if (row < size) {
      throw source.error(
          "it has " + Wording.count(row, "row") + " and " + size + " columns",
          MAKE_SQUARE,
          Remedies.READ_AS_EDGES);
    }
  }

  private void readRow(int row) {
    for (int column = 0; column < size; column++) {
      double weight = table.numberOrInfinity(side + column);
      if (Double.isNaN(weight) && column != row) {
        noteGap(side + column, row < column);
      } else if (Math.abs(weight) > 0) {
        rows.add(row);
        columns.add(column);
        weights.add(weight);
      }
    }
  }

  private void noteGap(int column, boolean above) {
    if (column < table.size() && table.text(column).isEmpty()) {
      source.warn("empty cells were read as no edge");
    } else {
      gaps.computeIfAbsent(
          above,
          first -> table.error(table.describe(column) + " has no weight. Write 0 for no edge"));
    }
  }

  private Edges toEdges() {
    List<String> rowLabels = Arrays.asList(down);
    List<String> columnLabels = top;
    if (!requireDistinct(top).equals(requireDistinct(rowLabels))) {
      rowLabels = meaningfulLabels(rowLabels);
      columnLabels = rowLabels;
    }
    Edges edges = new Edges(source, "adjacency table");
    int[] rowCodes = rowLabels.stream().mapToInt(edges::code).toArray();
    int[] columnCodes = columnLabels.stream().mapToInt(edges::code).toArray();
    if (side == 0 && (top.isEmpty() || isGenerated(top))) {
      edges.numberNodes(size);
    } else {
      Arrays.stream(columnCodes).forEach(edges::declare);
    }
    MatrixEntries entries = new MatrixEntries(edges);
    for (int i = 0; i < weights.size(); i++) {
      int row = rows.get(i);
      int column = columns.get(i);
      // Only a triangle that is wholly left out may have gaps.
      if (row != column && !gaps.isEmpty() && gaps.containsKey(row < column)) {
        throw gaps.get(row < column);
      }
      entries.add(row, column, rowCodes[row], columnCodes[column], weights.get(i), lines[row]);
    }
    return entries.finish();
  }

  /** Rows follow columns by position only where one side has no labels or made-up ones. */
  private List<String> meaningfulLabels(List<String> rowLabels) {
    if (top.isEmpty() || isGenerated(top) || areMangled(rowLabels)) {
      return rowLabels;
    }
    Set<String> headed = new HashSet<>(top);
    List<String> unmatched = rowLabels.stream().filter(label -> !headed.contains(label)).toList();
    if (side == 0 || (Head.isCounter(rowLabels) && unmatched.size() == size)) {
      return top;
    }
    throw source.error(
        "no column is headed "
            + Wording.list(unmatched)
            + ". Give the rows and the columns the same labels");
  }

  /** R writes V1, V2, and MATLAB Var1, Var2. */
  private static boolean isGenerated(List<String> labels) {
    String prefix = labels.get(0).substring(0, Math.max(0, labels.get(0).length() - 1));
    return Set.of("V", "X", "Var").contains(prefix)
        && IntStream.range(0, labels.size()).allMatch(i -> labels.get(i).equals(prefix + (i + 1)));
  }

  /** R heads the column of "New York" New.York, and that of 7 X7. */
  private boolean areMangled(List<String> rowLabels) {
    for (int node = 0; node < size; node++) {
      String key = Role.key(rowLabels.get(node));
      String heading = Role.key(top.get(node));
      if (!heading.equals(key) && !heading.equals("x" + key)) {
        return false;
      }
    }
    return true;
  }

  private Set<String> requireDistinct(List<String> labels) {
    Set<String> distinct = new HashSet<>();
    for (String label : labels) {
      if (label.isEmpty() || !distinct.add(label)) {
        throw source.error(
            "the label "
                + Wording.quote(label)
                + " is empty or repeated. Give each row and column its own");
      }
    }
    return distinct;
  }
}
