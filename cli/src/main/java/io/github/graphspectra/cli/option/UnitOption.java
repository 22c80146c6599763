package io.github.graphspectra.cli.option;

import io.github.graphspectra.io.InputReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the unit of the coordinates is called. */
final class UnitOption {
  @Option(
      names = "--unit",
      paramLabel = "NAME",
      order = Order.OUTPUT,
      description = "The coordinates' unit, for findings and figures. Default: the file's, if any.")
  private @Nullable String name;

  InputReader addTo(InputReader reader) {
    return name == null ? reader : reader.unit(name.strip());
  }
}
