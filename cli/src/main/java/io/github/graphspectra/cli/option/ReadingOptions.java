package io.github.graphspectra.cli.option;

import io.github.graphspectra.io.DecimalMark;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.SignalLayout;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how an ambiguous table is read. */
public final class ReadingOptions {
  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      order = Order.READING,
      description =
          "Where a table of values has its nodes: auto (default), rows, columns, long,"
              + " unlabelled-rows or unlabelled-columns.")
  private SignalLayout layout = SignalLayout.AUTO;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = Order.READING,
      description = "The decimal mark: auto (default), point or comma.")
  private DecimalMark decimalMark = DecimalMark.AUTO;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = Order.READING,
      description = "The code page of text that is not Unicode. Default: a guess.")
  private @Nullable Charset encoding;

  @Option(
      names = "--label-column",
      paramLabel = "NAME",
      order = Order.READING,
      description = "The column with the nodes' labels, by name or number.")
  private @Nullable String labelColumn;

  /** Returns a reader with these settings. */
  public InputReader reader() {
    InputReader reader = InputReader.create().layout(layout).decimalMark(decimalMark);
    reader = labelColumn == null ? reader : reader.labelColumn(labelColumn);
    return encoding == null ? reader : reader.encoding(encoding);
  }
}
