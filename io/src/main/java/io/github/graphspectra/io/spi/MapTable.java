package io.github.graphspectra.io.spi;

import io.github.graphspectra.matrix.SparseMatrix;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The maps of a file, with a row for each node. Only those that are asked for are loaded. */
public interface MapTable {
  /** Returns what was taken, in a few words for the summary. */
  String form();

  /**
   * Returns the rows. They are matched by label if they have labels, and otherwise by order. A
   * format that has matched them itself returns the very set that it was given.
   */
  NodeSet nodes();

  /** Returns the name of each map, or an empty string for one that has none. */
  List<String> names();

  /**
   * Visits the values of some maps, in any order. A value that is not visited is 0, one that is
   * visited twice is the sum, and NaN is missing.
   *
   * @param maps distinct indices into {@link #names}
   * @param visitor gets the node's row, the map's place in {@code maps}, and the value
   */
  void read(int[] maps, SparseMatrix.EntryVisitor visitor) throws IOException;

  /** Returns whether most values are likely to be 0, so that they should be kept sparse. */
  default boolean isSparse() {
    return false;
  }

  /** Returns whether the maps may be counts of one kind, so that their total means something. */
  default boolean mayHoldCounts() {
    return false;
  }

  /** Returns each node's total over all the maps, gaps aside, without keeping them in memory. */
  default double[] totals() throws IOException {
    double[] totals = new double[nodes().size()];
    read(
        IntStream.range(0, names().size()).toArray(),
        (row, map, value) -> totals[row] += Double.isNaN(value) ? 0 : value);
    return totals;
  }

  /** Returns the other reading of a bare array, whose nodes may as well be in its columns. */
  default Optional<MapTable> transposed() {
    return Optional.empty();
  }
}
