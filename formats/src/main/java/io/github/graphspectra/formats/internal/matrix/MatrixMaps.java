package io.github.graphspectra.formats.internal.matrix;

import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix.EntryVisitor;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The columns of a stored matrix as maps. */
public final class MatrixMaps implements MapTable {
  private enum MapContent {
    MEASURES,
    COUNTS,
    BARE_ARRAY
  }

  private final String form;
  private final NodeSet nodes;
  private final List<String> names;
  private final StoredMatrix matrix;
  private final MapContent content;

  private MatrixMaps(
      String form, NodeSet nodes, List<String> names, StoredMatrix matrix, MapContent content) {
    this.form = form;
    this.nodes = nodes;
    this.names = names;
    this.matrix = matrix;
    this.content = content;
  }

  /** Returns maps that each measure something else. */
  public static MapTable of(String form, NodeSet nodes, List<String> names, StoredMatrix matrix) {
    return new MatrixMaps(form, nodes, names, matrix, MapContent.MEASURES);
  }

  /** Returns the expression of genes. */
  public static MapTable ofCounts(
      String form, NodeSet nodes, List<String> genes, StoredMatrix matrix) {
    return new MatrixMaps(form, nodes, genes, matrix, MapContent.COUNTS);
  }

  /** Returns an array that names nothing, and does not say along which side its nodes lie. */
  public static MapTable ofBareArray(String form, StoredMatrix matrix) {
    NodeSet rows = NodeSet.unlabelled(matrix.rows());
    List<String> names = Collections.nCopies(matrix.columns(), "");
    return new MatrixMaps(form, rows, names, matrix, MapContent.BARE_ARRAY);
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
    return names;
  }

  @Override
  public void read(int[] maps, EntryVisitor visitor) throws IOException {
    matrix.select(maps).forEach(visitor);
  }

  @Override
  public boolean isSparse() {
    return matrix.isSparse() || content == MapContent.COUNTS;
  }

  @Override
  public boolean mayHoldCounts() {
    return content != MapContent.MEASURES;
  }

  @Override
  public Optional<MapTable> transposed() {
    return content == MapContent.BARE_ARRAY
        ? Optional.of(ofBareArray(form, matrix.transposed()))
        : Optional.empty();
  }
}
