package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.FormatRemedies;
import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GAL contiguity: for each node a line with its id and count, and then a line of neighbours. */
public final class GalFormat implements FileFormat {
  private static final Pattern RECORD = Pattern.compile("\\S+\\s+(\\d{1,9})");

  /** Is called by the service loader. */
  public GalFormat() {}

  /** A GAL file can start just as an edge list does, so without its extension all must fit. */
  @Override
  public boolean recognizes(InputFile file) {
    List<String> lines = WeightsHeader.firstLines(file);
    Matcher header = WeightsHeader.PATTERN.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!header.matches() || Siblings.hasExtension(file, "gal")) {
      return header.matches();
    }
    boolean isWhole = file.start().length() < InputFile.START_BYTES;
    int end = isWhole ? lines.size() : lines.size() - 2;
    int records = 0;
    for (int line = 1; line < end; line++, records++) {
      Matcher record = RECORD.matcher(lines.get(line));
      int count = record.matches() ? Integer.parseInt(record.group(1)) : -1;
      if (count < 0
          || (count > 0
              && (++line == lines.size() || lines.get(line).split("\\s+", -1).length != count))) {
        return false;
      }
    }
    return records > 1
        && (!isWhole || header.group(1) == null || records == Integer.parseInt(header.group(1)));
  }

  @Override
  public Optional<GraphData> graph(InputFile file) {
    return Optional.of(file.read(bytes -> read(IoParsers.table(bytes, file, ' '), file)));
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) {
    throw file.error("GAL weights hold a graph and no values", FormatRemedies.AS_GRAPH);
  }

  private static GraphData read(Table table, InputFile file) throws IOException {
    WeightsHeader header = WeightsHeader.read(table, file);
    ListedWeights weights = new ListedWeights(header, file);
    int records = 0;
    for (; table.next(); records++) {
      if (table.extent() != 2 || table.natural(1) < 0) {
        throw table.error(
            "expected a node's id and its number of neighbours. Export the file again");
      }
      if (!weights.declare(table.label(0))) {
        throw table.error(
            Wording.quote(table.label(0)) + " is listed twice. Give each node its own id");
      }
      readNeighbours(table, weights);
    }
    if (records != header.count()) {
      throw Blocks.damaged(file, header.count() + " nodes are promised and " + records + " found");
    }
    if (!weights.undeclared().isEmpty()) {
      throw Blocks.damaged(
          file, "no node has the id of the neighbour " + Wording.list(weights.undeclared()));
    }
    return weights.toGraph("GAL");
  }

  /** A long list may run over several lines. */
  private static void readNeighbours(Table table, ListedWeights weights) throws IOException {
    String id = table.label(0);
    long count = table.natural(1);
    for (long found = 0; found < count; found += table.extent()) {
      if (!table.next() || found + table.extent() > count) {
        throw table.error(
            "expected the %s of %s. Copy or export the file again"
                .formatted(Wording.count(count, "neighbour"), Wording.quote(id)));
      }
      for (int cell = 0; cell < table.extent(); cell++) {
        weights.add(id, table.label(cell), 1);
      }
    }
  }
}
