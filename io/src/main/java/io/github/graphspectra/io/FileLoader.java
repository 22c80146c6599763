package io.github.graphspectra.io;

import io.github.graphspectra.io.internal.array.MatFile;
import io.github.graphspectra.io.internal.array.NpyFile;
import io.github.graphspectra.io.internal.array.NumericArray;
import io.github.graphspectra.io.internal.edge.AdjacencyReader;
import io.github.graphspectra.io.internal.edge.ArrayReader;
import io.github.graphspectra.io.internal.edge.EdgeListReader;
import io.github.graphspectra.io.internal.edge.Edges;
import io.github.graphspectra.io.internal.edge.GmlReader;
import io.github.graphspectra.io.internal.edge.GraphMlReader;
import io.github.graphspectra.io.internal.edge.MatrixMarketReader;
import io.github.graphspectra.io.internal.source.Format;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.table.Workbook;
import io.github.graphspectra.io.internal.value.CommunityReader;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.io.internal.value.Unlabelled;
import io.github.graphspectra.io.internal.value.ValueTables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Sends each file to the reader of its format, and gathers the warnings of all. */
final class FileLoader {
  private final ReaderSettings settings;
  private final List<String> warnings = new ArrayList<>();

  FileLoader(ReaderSettings settings) {
    this.settings = settings;
  }

  Source source(Path file) {
    return new Source(file, warnings);
  }

  List<String> warnings() {
    return warnings;
  }

  Edges edges(Path file) {
    Source source = source(file);
    return source.read(bytes -> edges(bytes, source));
  }

  private Edges edges(InputStream bytes, Source source) throws IOException {
    Format format = Format.of(bytes, source);
    if (!source.selector().isEmpty() && format != Format.MAT && format != Format.XLSX) {
      throw source.error("only a MAT file or a workbook has parts to name after #");
    }
    TextOptions text = settings.textOptions();
    return switch (format) {
      case TABLE, XLSX -> edges(table(format, bytes, source));
      case MATRIX_MARKET -> MatrixMarketReader.read(Table.open(bytes, source, text, ' '));
      case GRAPHML -> GraphMlReader.read(bytes, source, text, settings.edgeRules());
      case GML -> GmlReader.read(bytes, source, text, settings.edgeRules());
      case MAT -> edges(MatFile.read(bytes, source).adjacency(), source);
      case NPY -> edges(NpyFile.read(bytes, source), source);
    };
  }

  private Edges edges(Table table) throws IOException {
    boolean isMatrix =
        settings.graphLayout == GraphLayout.AUTO
            ? AdjacencyReader.recognizes(table)
            : settings.graphLayout == GraphLayout.MATRIX;
    return isMatrix
        ? AdjacencyReader.read(table)
        : EdgeListReader.read(table, settings.edgeRules());
  }

  private Edges edges(NumericArray array, Source source) {
    boolean isMatrix =
        settings.graphLayout == GraphLayout.AUTO
            ? array.columns() > 3 || array.rows() <= array.columns()
            : settings.graphLayout == GraphLayout.MATRIX;
    return isMatrix ? ArrayReader.matrix(array, source) : ArrayReader.rows(array, source);
  }

  Readings values(Path file, NodeIndex nodes, SignalLayout layout) {
    Source source = source(file);
    return source.read(bytes -> values(bytes, source, nodes, layout));
  }

  private Readings values(InputStream bytes, Source source, NodeIndex nodes, SignalLayout layout)
      throws IOException {
    Format format = Format.of(bytes, source);
    if (format == Format.MAT || format == Format.NPY) {
      NumericArray array =
          format == Format.NPY
              ? NpyFile.read(bytes, source)
              : MatFile.read(bytes, source).values(nodes.known().size());
      return orientation(layout).match(array, nodes, source);
    }

    return values(
        new ValueTables(table(format, bytes, source), nodes, column(format, source)), layout);
  }

  private static Unlabelled orientation(SignalLayout layout) {
    return switch (layout) {
      case ROWS, UNLABELLED_ROWS -> Unlabelled.ROWS;
      case COLUMNS, UNLABELLED_COLUMNS -> Unlabelled.COLUMNS;
      case AUTO, LONG -> Unlabelled.EITHER;
    };
  }

  private static Readings values(ValueTables table, SignalLayout layout) throws IOException {
    return switch (layout) {
      case AUTO -> table.read();
      case ROWS -> table.readRows();
      case COLUMNS -> table.readColumns();
      case LONG -> table.readLong();
      case UNLABELLED_ROWS, UNLABELLED_COLUMNS -> table.readUnlabelled(orientation(layout));
    };
  }

  Readings communities(Path file, NodeIndex nodes) {
    Source source = source(file);
    return source.read(
        bytes -> {
          Format format = Format.of(bytes, source);
          return CommunityReader.read(table(format, bytes, source), nodes, column(format, source));
        });
  }

  private Table table(Format format, InputStream bytes, Source source) throws IOException {
    return switch (format) {
      case TABLE -> Table.open(bytes, source, settings.textOptions());
      case XLSX -> Workbook.open(bytes, source, settings.textOptions());
      default ->
          throw source.error(
              "expected a table of values, not a graph. Check the path, or save it as CSV");
    };
  }

  /** After a workbook's name, the part is a sheet. */
  private static String column(Format format, Source source) {
    return format == Format.XLSX ? "" : source.selector();
  }
}
