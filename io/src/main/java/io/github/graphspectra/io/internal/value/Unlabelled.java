package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.array.NumericArray;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Where the nodes are in a block of values that has no labels. */
public enum Unlabelled {
  /** One in each row. */
  ROWS,
  /** One in each column. */
  COLUMNS,
  /** Along whichever side has the right length, and in the rows if both have. */
  EITHER;

  /** Matches the rows or columns of an array to the nodes. */
  public Readings match(NumericArray array, NodeIndex nodes, Source source) {
    Limits.VALUES.check((long) array.rows() * array.columns(), source);
    if (array.rows() == 0 || array.columns() == 0) {
      throw source.error("the array is empty. Save it again with its values");
    }
    Function<Boolean, RecordValues> cells = inRows -> new ArrayCells(array, inRows, source);
    return match(array.rows(), Readings.numberedNames(array.columns()), cells, nodes, source);
  }

  Readings match(
      int rows,
      List<String> columns,
      Function<Boolean, RecordValues> cells,
      NodeIndex nodes,
      Source source) {
    if (nodes.size() == 0) {
      IntStream.rangeClosed(1, this == COLUMNS ? columns.size() : rows)
          .forEach(number -> nodes.add(Integer.toString(number)));
    }
    boolean inRows =
        this == ROWS || (this == EITHER && (fits(rows, nodes) || !fits(columns.size(), nodes)));
    int count = inRows ? rows : columns.size();
    if (!fits(count, nodes)) {
      throw source.error(
          "with no labels it needs a row for each of the "
              + nodes.known().size()
              + " nodes, but it has "
              + Wording.count(rows, "row")
              + " and "
              + Wording.count(columns.size(), "column")
              + ". Add a column of labels headed \"node\", or check --layout");
    }
    if (this == EITHER && rows == columns.size() && !nodes.known().isEmpty()) {
      source.warn(
          "it is square, and each row was read as a node. If each column is one, pass --layout unlabelled-columns");
    }
    int[] order = count == nodes.size() ? nodes.order() : IntStream.range(0, count).toArray();
    warnIfOrderIsAGuess(order, nodes, source);
    int[] records = new int[count];
    for (int record = 0; record < count; record++) {
      records[order[record]] = record;
    }
    String form = "nodes in " + (inRows ? "rows" : "columns") + ", without labels";
    List<String> names = inRows ? columns : Readings.numberedNames(rows);
    return new Readings(source, form, names, cells.apply(inRows), records);
  }

  private static boolean fits(int count, NodeIndex nodes) {
    return count > 0 && (count == nodes.size() || count == nodes.known().size());
  }

  private static void warnIfOrderIsAGuess(int[] order, NodeIndex nodes, Source source) {
    int first = nodes.label(order[0]).equals("0") ? 0 : 1;
    for (int i = 0; i < order.length; i++) {
      if (nodes.known().indexOfInteger(first + i) != order[i]
          && !nodes.label(order[i]).equals(Integer.toString(first + i))) {
        List<String> start = Arrays.stream(order).limit(3).mapToObj(nodes::label).toList();
        source.warn(
            "it has no labels, so its values were given to the nodes in the graph's order ("
                + Wording.list(start)
                + ", ...), which is a guess. Add a column of labels to be sure");
        return;
      }
    }
  }

  private record ArrayCells(NumericArray array, boolean inRows, Source source)
      implements RecordValues {
    @Override
    public double get(int record, int realization) {
      double value = inRows ? array.get(record, realization) : array.get(realization, record);
      if (Double.isInfinite(value)) {
        throw source.error(
            place(record, realization)
                + " is not a finite number. Correct it, or make it NaN if it is missing");
      }
      return value;
    }

    @Override
    public String place(int record, int realization) {
      return "row "
          + ((inRows ? record : realization) + 1)
          + ", column "
          + ((inRows ? realization : record) + 1);
    }
  }
}
