package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.formats.internal.file.FormatRemedies;
import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/** GWT weights: a line for each origin, neighbour and weight. */
public final class GwtFormat implements FileFormat {
  /** Is called by the service loader. */
  public GwtFormat() {}

  /** With the short header and another extension, it is an edge list under a title. */
  @Override
  public boolean recognizes(InputFile file) {
    List<String> lines = WeightsHeader.firstLines(file);
    Matcher header = WeightsHeader.PATTERN.matcher(lines.size() < 2 ? "" : lines.get(0));
    if (!header.matches()
        || Siblings.hasExtension(file, "gal")
        || lines.get(1).split("\\s+", -1).length != 3) {
      return false;
    }
    return Siblings.hasExtension(file, "gwt")
        || Siblings.hasExtension(file, "kwt")
        || (header.group(3) != null && !Numbers.isNumber(header.group(3)));
  }

  @Override
  public Optional<GraphData> graph(InputFile file) {
    return Optional.of(file.read(bytes -> read(IoParsers.table(bytes, file, ' '), file)));
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) {
    throw file.error("GWT weights hold a graph and no values", FormatRemedies.AS_GRAPH);
  }

  private static GraphData read(Table table, InputFile file) throws IOException {
    ListedWeights weights = new ListedWeights(WeightsHeader.read(table, file), file);
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    while (table.next()) {
      if (table.extent() != 3 || Double.isNaN(table.number(2))) {
        throw table.error("expected two ids and a weight. Copy or export the file again");
      }
      weights.declare(table.label(0));
      weights.add(table.label(0), table.label(1), table.number(2));
      range.accept(table.number(2));
    }
    if (range.getMax() > Math.max(1, range.getMin()) && !file.holdsDistances()) {
      file.warn(
          "GeoDa writes distances in the third column of a GWT file",
          Remedy.of("read them as distances, if so", Setting.DISTANCES));
    }
    return weights.toGraph("GWT");
  }
}
