package io.github.graphspectra.io.internal.array;

import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A bare array as maps, with the nodes in its rows or, once transposed, in its columns. */
public final class ArrayMaps implements MapTable {
  /** Goes through the entries of an array that may not be 0. */
  @FunctionalInterface
  private interface EntryPass {
    void visit(SparseMatrix.EntryVisitor visitor) throws IOException;
  }

  private final String form;
  private final NodeSet nodes;
  private final int maps;
  private final boolean sparse;
  private final EntryPass entries;

  private ArrayMaps(String form, int nodes, int maps, boolean sparse, EntryPass entries) {
    this.form = form;
    this.nodes = NodeSet.unlabelled(nodes);
    this.maps = maps;
    this.sparse = sparse;
    this.entries = entries;
  }

  /** Returns the columns of an array in memory. */
  public static MapTable of(NumericArray array) {
    boolean sparse = array instanceof SparseArray;
    return new ArrayMaps(
        sparse ? "sparse array" : "array",
        array.rows(),
        array.columns(),
        sparse,
        array::forEachNonZero);
  }

  /** Returns the columns of a .npy file, which is opened again for each pass. */
  public static MapTable of(NpyHeader header, Source source) {
    return new ArrayMaps(
        "array",
        header.rows(),
        header.columns(),
        false,
        visitor -> source.read(bytes -> NpyFile.forEachNonZero(bytes, source, visitor)));
  }

  /** Returns the columns of a Matrix Market file, which is opened again for each further pass. */
  public static MapTable of(MatrixMarket matrix, Source source) {
    var open = List.of(matrix).iterator();
    EntryPass entries =
        visitor -> {
          if (open.hasNext()) {
            open.next().forEach(visitor);
          } else {
            source.read(bytes -> MatrixMarket.open(bytes, source).forEach(visitor));
          }
        };
    return new ArrayMaps(
        "Matrix Market", matrix.rows(), matrix.columns(), matrix.isSparse(), entries);
  }

  @Override
  public String form() {
    return form;
  }

  @Override
  public NodeSet nodes() {
    return nodes;
  }

  @Override
  public List<String> names() {
    return Collections.nCopies(maps, "");
  }

  @Override
  public void read(int[] chosen, SparseMatrix.EntryVisitor visitor) throws IOException {
    int[] places = new int[maps];
    Arrays.fill(places, -1);
    for (int place = 0; place < chosen.length; place++) {
      places[chosen[place]] = place;
    }
    entries.visit(
        (row, map, value) -> {
          if (places[map] >= 0) {
            visitor.visit(row, places[map], value);
          }
        });
  }

  @Override
  public boolean isSparse() {
    return sparse;
  }

  @Override
  public boolean mayHoldCounts() {
    return true;
  }

  @Override
  public double[] totals() throws IOException {
    double[] totals = new double[nodes.size()];
    entries.visit((row, map, value) -> totals[row] += Double.isNaN(value) ? 0 : value);
    return totals;
  }

  @Override
  public Optional<MapTable> transposed() {
    EntryPass turned =
        visitor -> entries.visit((row, column, value) -> visitor.visit(column, row, value));
    return Optional.of(new ArrayMaps(form, maps, nodes.size(), sparse, turned));
  }
}
