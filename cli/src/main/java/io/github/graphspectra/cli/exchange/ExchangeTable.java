package io.github.graphspectra.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix.EntryVisitor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file of {@link ExchangeFormat}, whose values are streamed when they are asked for. */
final class ExchangeTable implements MapTable {
  static final String MAGIC = "GraphSpectra exchange\0";

  private static final int BY_ROWS = 0;
  private static final int SPARSE = 2;
  private static final int FRAME = 3;

  private record Preface(
      int rows,
      Labelling labelling,
      List<String> labels,
      List<String> names,
      Map<Integer, List<String>> texts,
      int layout,
      int entries,
      boolean counts) {}

  private final InputFile file;
  private final Preface preface;
  private final NodeSet known;
  private @Nullable NodeSet nodes;

  ExchangeTable(InputFile file) {
    this(file, NodeSet.unlabelled(0));
  }

  ExchangeTable(InputFile file, NodeSet known) {
    this.known = known;
    this.file = file;
    preface = file.read(bytes -> readPreface(new ExchangeStream(bytes)));
  }

  private Preface readPreface(ExchangeStream in) throws IOException {
    in.texts(1);
    int rows = in.integer();
    int columns = in.integer();
    int layout = in.integer();
    int entries = in.integer();
    Optional<Labelling> kind = Labelling.of(in.integer());
    boolean counts = in.integer() != 0;
    int textColumns = in.integer();
    require(rows >= 0 && columns >= 0 && entries >= 0 && layout >= BY_ROWS && layout <= FRAME);
    require(kind.isPresent());
    Labelling labelling = kind.orElseThrow();
    List<String> labels = in.texts(labelling.isWritten() ? rows : 0);
    List<String> names = in.texts(columns);
    Map<Integer, List<String>> texts = new HashMap<>();
    for (int column = 0; column < textColumns; column++) {
      texts.put(in.integer(), in.texts(rows));
    }
    return new Preface(rows, labelling, labels, names, texts, layout, entries, counts);
  }

  int rows() {
    return preface.rows;
  }

  Labelling labelling() {
    return preface.labelling;
  }

  /** Returns the labels as they were sent, which may be none, and need not be distinct. */
  List<String> ownLabels() {
    return preface.labels;
  }

  boolean isFrame() {
    return preface.layout == FRAME;
  }

  /** Returns the cells of a frame's columns of text, by their places. */
  Map<Integer, List<String>> texts() {
    return preface.texts;
  }

  /** Gives the rows other labels for the next reader, without copying the values. */
  void relabel(List<String> labels, List<String> fallback) throws IOException {
    Files.writeString(
        otherLabels(), String.join("\0", labels) + "\0" + String.join("\0", fallback));
  }

  /** Ids may be those of a field of the graph's file, as a table's may. */
  private List<String> readOtherLabels(InputStream bytes) throws IOException {
    List<String> texts = List.of(new String(bytes.readAllBytes(), UTF_8).split("\0"));
    List<String> labels = texts.subList(0, rows());
    Labels own = known.labels().orElseGet(() -> Labels.numbered(known.size()));
    List<String> best = labels;
    for (List<String> field : known.idFields().values()) {
      Labels ids = Labels.of(field);
      if (labels.stream().filter(ids::contains).count()
          > best.stream().filter(own::contains).count()) {
        best = labels.stream().map(id -> ids.contains(id) ? own.get(ids.indexOf(id)) : id).toList();
      }
    }
    boolean fallsBack = texts.size() > rows() && best.stream().noneMatch(own::contains);
    return fallsBack ? texts.subList(rows(), texts.size()) : best;
  }

  private Path otherLabels() {
    return Path.of(file.path() + ".labels");
  }

  @Override
  public String form() {
    return isSparse() ? "sparse matrix" : "matrix";
  }

  @Override
  public NodeSet nodes() {
    if (nodes == null) {
      List<String> labels =
          Files.exists(otherLabels())
              ? file.companion(otherLabels()).read(this::readOtherLabels)
              : preface.labels;
      nodes = labels.isEmpty() ? NodeSet.unlabelled(rows()) : NodeSet.of(labels);
    }
    return nodes;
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
    require(Arrays.stream(rows).allMatch(row -> row >= 0 && row < rows()));
    require(Arrays.stream(columns).allMatch(column -> column >= 0 && column < names().size()));
    for (int entry = 0; entry < preface.entries; entry++) {
      visitor.visit(rows[entry], columns[entry], in.number());
    }
  }

  private void visitDense(ExchangeStream in, EntryVisitor visitor) throws IOException {
    boolean byRows = preface.layout == BY_ROWS;
    int lines = byRows ? rows() : names().size();
    int length = byRows ? names().size() : rows();
    for (int line = 0; line < lines; line++) {
      if (!preface.texts.containsKey(line)) {
        for (int at = 0; at < length; at++) {
          visitor.visit(byRows ? line : at, byRows ? at : line, in.number());
        }
      }
    }
  }

  private void require(boolean consistent) {
    if (!consistent) {
      throw file.error("its shape and its indices do not fit together. Build the matrix again");
    }
  }
}
