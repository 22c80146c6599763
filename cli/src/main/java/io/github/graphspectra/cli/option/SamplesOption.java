package io.github.graphspectra.cli.option;

import io.github.graphspectra.io.MapReader;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The samples in which the nodes lie. */
public final class SamplesOption {
  @Option(
      names = "--samples",
      paramLabel = "FILE#COLUMN",
      order = Order.FIRST,
      description =
          "Each node's section, image or scan. Each gets its own graph, means and scaling.")
  private @Nullable Path column;

  boolean isGiven() {
    return column != null;
  }

  /** Names their column, if there is one. */
  public void addTo(MapReader reader) {
    Optional.ofNullable(column).ifPresent(reader::samples);
  }
}
