package io.github.graphspectra.io;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.edge.AdjacencyReader;
import io.github.graphspectra.io.edge.EdgeListReader;
import io.github.graphspectra.io.edge.Edges;
import io.github.graphspectra.io.edge.GraphReading;
import io.github.graphspectra.io.table.Format;
import io.github.graphspectra.io.table.Source;
import io.github.graphspectra.io.table.Table;
import io.github.graphspectra.io.value.CommunityReader;
import io.github.graphspectra.io.value.NodeIndex;
import io.github.graphspectra.io.value.Readings;
import io.github.graphspectra.io.value.Unlabelled;
import io.github.graphspectra.io.value.ValueTables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Sends each file to the reader of its format, and gathers the warnings of all. */
final class FileLoader {
  private final Settings settings;
  private final List<String> warnings = new ArrayList<>();

  FileLoader(Settings settings) {
    this.settings = settings;
  }

  Source source(Path file) {
    return new Source(file, warnings);
  }

  List<String> warnings() {
    return warnings;
  }

  GraphReading graph(Path file) {
    Source source = source(file);
    return source.read(bytes -> edges(bytes, source).toGraph(settings.edgeRules()));
  }

  private Edges edges(InputStream bytes, Source source) throws IOException {
    Table table = table(Format.of(bytes, source), bytes, source);
    boolean isMatrix =
        settings.graphLayout == GraphLayout.AUTO
            ? AdjacencyReader.recognizes(table)
            : settings.graphLayout == GraphLayout.MATRIX;
    return isMatrix
        ? AdjacencyReader.read(table)
        : EdgeListReader.read(table, settings.edgeRules());
  }

  Readings values(Path file, NodeIndex nodes, SignalLayout layout) {
    Source source = source(file);
    return source.read(
        bytes -> {
          Format format = Format.of(bytes, source);
          return values(
              new ValueTables(table(format, bytes, source), nodes, source.part()), layout);
        });
  }

  private static Readings values(ValueTables table, SignalLayout layout) throws IOException {
    return switch (layout) {
      case AUTO -> table.read();
      case ROWS -> table.readRows();
      case COLUMNS -> table.readColumns();
      case LONG -> table.readLong();
      case UNLABELLED_ROWS -> table.readUnlabelled(Unlabelled.ROWS);
      case UNLABELLED_COLUMNS -> table.readUnlabelled(Unlabelled.COLUMNS);
    };
  }

  int[] communities(Path file, Labels labels) {
    Source source = source(file);
    return source.read(
        bytes -> CommunityReader.read(table(Format.of(bytes, source), bytes, source), labels));
  }

  private Table table(Format format, InputStream bytes, Source source) throws IOException {
    if (format != Format.TABLE) {
      throw source.error("expected a table. Save the data as CSV");
    }
    return Table.open(bytes, source, settings.textOptions());
  }
}
