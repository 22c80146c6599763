package io.github.graphspectra.cli.exchange;

import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix.EntryVisitor;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A file of {@link ExchangeFormat}, whose values are streamed when they are asked for. */
final class ExchangeTable implements MapTable {
  static final String MAGIC = "GraphSpectra exchange\0";

  private static final int BY_ROWS = 0;
  private static final int BY_COLUMNS = 1;
  private static final int SPARSE = 2;

  private record Preface(
      NodeSet nodes, List<String> names, int layout, int entries, boolean counts) {}

  private final InputFile file;
  private final Preface preface;

  ExchangeTable(InputFile file) {
    this.file = file;
    preface = file.read(bytes -> readPreface(new ExchangeStream(bytes)));
  }

  private Preface readPreface(ExchangeStream in) throws IOException {
    in.texts(1);
    int rows = in.integer();
    int columns = in.integer();
    int layout = in.integer();
    int entries = in.integer();
    boolean labelled = in.integer() != 0;
    boolean counts = in.integer() != 0;
    require(rows >= 0 && columns >= 0 && entries >= 0 && layout >= BY_ROWS && layout <= SPARSE);
    NodeSet nodes = labelled ? NodeSet.of(in.texts(rows)) : NodeSet.unlabelled(rows);
    return new Preface(nodes, in.texts(columns), layout, entries, counts);
  }

  @Override
  public String form() {
    return isSparse() ? "sparse matrix" : "matrix";
  }

  @Override
  public NodeSet nodes() {
    return preface.nodes;
  }

  @Override
  public List<String> names() {
    return preface.names;
  }

  @Override
  public boolean isSparse() {
    return preface.layout == SPARSE;
  }

  @Override
  public boolean mayHoldCounts() {
    return preface.counts;
  }

  @Override
  public void read(int[] maps, EntryVisitor visitor) {
    int[] places = new int[names().size()];
    Arrays.fill(places, -1);
    IntStream.range(0, maps.length).forEach(place -> places[maps[place]] = place);
    EntryVisitor chosen =
        (row, column, value) -> {
          if (places[column] >= 0) {
            visitor.visit(row, places[column], value);
          }
        };
    file.read(
        bytes -> {
          ExchangeStream in = new ExchangeStream(bytes);
          Preface passed = readPreface(in);
          if (isSparse()) {
            visitSparse(in, chosen);
          } else {
            visitDense(in, chosen);
          }
          return passed;
        });
  }

  private void visitSparse(ExchangeStream in, EntryVisitor visitor) throws IOException {
    int[] rows = in.integers(preface.entries);
    int[] columns = in.integers(preface.entries);
    require(Arrays.stream(rows).allMatch(row -> row >= 0 && row < nodes().size()));
    require(Arrays.stream(columns).allMatch(column -> column >= 0 && column < names().size()));
    for (int entry = 0; entry < preface.entries; entry++) {
      visitor.visit(rows[entry], columns[entry], in.number());
    }
  }

  private void visitDense(ExchangeStream in, EntryVisitor visitor) throws IOException {
    boolean byColumns = preface.layout == BY_COLUMNS;
    int lines = byColumns ? names().size() : nodes().size();
    int length = byColumns ? nodes().size() : names().size();
    for (int line = 0; line < lines; line++) {
      for (int at = 0; at < length; at++) {
        visitor.visit(byColumns ? at : line, byColumns ? line : at, in.number());
      }
    }
  }

  private void require(boolean consistent) {
    if (!consistent) {
      throw file.error("its shape and its indices do not fit together. Build the matrix again");
    }
  }
}
