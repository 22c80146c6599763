package io.github.graphspectra.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's report goes. */
public final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write charts and findings as one .html file.")
  private @Nullable Path file;

  /** Returns the file, if a report is wanted. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }
}
