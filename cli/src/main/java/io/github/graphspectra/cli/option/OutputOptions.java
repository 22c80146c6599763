package io.github.graphspectra.cli.option;

import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.output.TableFormat;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's table goes, and in which format. */
public final class OutputOptions {

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Write the result to a .csv or .json file. Default: standard output.")
  private @Nullable Path file;

  @Option(
      names = "--format",
      paramLabel = "csv|json",
      order = Order.OUTPUT,
      description = "The format on standard output. Default: csv.")
  private @Nullable TableFormat format;

  /** Refuses a file that cannot take the result. */
  public void check(Outputs outputs) {
    outputs.checkTable("--out");
    if (file != null && format != null && format != TableFormat.of(file)) {
      throw new UsageException(
          "--format " + Values.word(format) + " contradicts the name " + file + "; leave it out");
    }
  }

  /** Does the same for a result that may be a NumPy array, and returns that file if it is. */
  public Optional<Path> checkedArray(Outputs outputs) {
    if (file == null || file.toString().matches("(?is).*\\.(csv|json)")) {
      check(outputs);
      return Optional.empty();
    }
    if (format != null || !file.toString().matches("(?is).*\\.npy")) {
      throw new UsageException(
          "Cannot write " + file + ": end its name in .csv or .json, or in .npy without --format");
    }
    outputs.check("--out", file);
    return Optional.of(file);
  }

  /** Writes the result. */
  public void write(ResultTable table, Terminal terminal) {
    if (file == null) {
      terminal.print(out -> table.write(out, format == null ? TableFormat.CSV : format));
    } else {
      save(table, file, terminal);
    }
  }

  /** Writes a table to a file, and says so. */
  public static void save(ResultTable table, Path file, Terminal terminal) {
    terminal.working("Writing");
    table.write(file);
    terminal.note("Wrote " + file);
  }
}
