package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The first line of a GAL or GWT file: the number of nodes, or "0 COUNT LAYER FIELD".
 *
 * @param idField the field of the layer that holds the ids, or an empty string
 */
record WeightsHeader(int count, String idField) {
  /** The name of the layer may hold blanks. */
  static final Pattern PATTERN = Pattern.compile("(\\d{1,9})|0\\s+(\\d{1,9})\\s+\\S.*\\s(\\S+)");

  static WeightsHeader read(Table table, InputFile file) throws IOException {
    Matcher header = PATTERN.matcher(table.next() ? line(table) : "");
    if (!header.matches()) {
      throw table.error("expected the number of nodes, or a header such as \"0 49 layer POLYID\"");
    }
    boolean isBare = header.group(1) != null;
    int count = Limits.NODES.check(Long.parseLong(header.group(isBare ? 1 : 2)), file);
    return new WeightsHeader(count, isBare ? "" : header.group(3));
  }

  private static String line(Table table) {
    return IntStream.range(0, table.extent())
        .mapToObj(table::text)
        .collect(Collectors.joining(" "));
  }

  /** Returns the first lines of a file that are not blank. */
  static List<String> firstLines(InputFile file) {
    String start = file.start().replaceFirst("^\u00ef\u00bb\u00bf", "");
    return start.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }
}
