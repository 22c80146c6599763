package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The values of one file, matched to the nodes of a {@link NodeIndex}. */
public final class Readings {
  private final Source source;
  private final String form;
  private final List<String> names;
  private final RecordValues cells;
  private final int[] records;

  /**
   * Takes the record of each node, or -1. Nodes beyond the end have none.
   *
   * @param form how the file was read, in words
   * @param names the name of each realization
   */
  Readings(Source source, String form, List<String> names, RecordValues cells, int[] records) {
    this.source = source;
    this.form = form;
    this.names = names;
    this.cells = cells;
    this.records = records;
  }

  /** Returns r1, r2 and so on, for realizations that have no names. */
  public static List<String> numberedNames(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> "r" + number).toList();
  }

  /** Returns the record of each node, given the node of each record, which may be -1. */
  static int[] records(
      IntList nodeOfRecord, NodeIndex nodes, IntFunction<String> place, Source source) {
    int[] records = new int[nodes.size()];
    Arrays.fill(records, -1);
    for (int record = 0; record < nodeOfRecord.size(); record++) {
      int node = nodeOfRecord.get(record);
      if (records[node] >= 0) {
        throw source.error(
            "node "
                + Wording.shorten(nodes.label(node))
                + " is on both "
                + place.apply(records[node])
                + " and "
                + place.apply(record)
                + ". Remove one, or pass --layout if the file is laid out in another way");
      }
      records[node] = record;
    }
    return records;
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Returns how the file was read, in words. */
  public String form() {
    return form;
  }

  /** Returns the name of each realization. */
  public List<String> names() {
    return names;
  }

  /** Returns whether the file mentions a node. */
  public boolean has(int node) {
    return node < records.length && records[node] >= 0;
  }

  /** Returns a value, or NaN. */
  public double get(int node, int realization) {
    return has(node) ? cells.get(records[node], realization) : Double.NaN;
  }

  /** Returns a row for each of these nodes and a column for each of these realizations. */
  public DenseMatrix toMatrix(int[] nodes, int[] realizations) {
    Limits.VALUES.check((long) nodes.length * realizations.length, source);
    DenseMatrix matrix = DenseMatrix.zeros(nodes.length, realizations.length);
    for (int row = 0; row < nodes.length; row++) {
      for (int column = 0; column < realizations.length; column++) {
        matrix.set(row, column, get(nodes[row], realizations[column]));
      }
    }
    return matrix;
  }

  /** Returns these values with the last node moved to the front. */
  public Readings withLastNodeFirst() {
    int[] moved = new int[records.length - 1];
    moved[0] = records[records.length - 1];
    System.arraycopy(records, 0, moved, 1, moved.length - 1);
    return new Readings(source, form, names, cells, moved);
  }

  /** Returns the error for a gap. */
  public InputException gapError(NodeIndex nodes, int node, int realization, String mend) {
    return new InputException(
        source.name()
            + ", "
            + cells.place(records[node], realization)
            + ": node "
            + Wording.shorten(nodes.label(node))
            + " has a missing value. "
            + mend
            + ".");
  }
}
