package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.ReadingOptions;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.NodeTable;
import io.github.graphspectra.io.internal.value.Axes;
import io.github.graphspectra.output.ResultTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "graphspectra knn --coordinates FILE --k K [OPTIONS]",
    description = "Join each node to its k nearest, and print the graph as an edge list.",
    footer = {
      "%nExample:",
      "  graphspectra knn --coordinates stations.csv --k 6 --out neighbours.csv"
    })
final class KnnCommand implements Runnable {
  private final CommonOptions common;
  private final Terminal terminal;

  @Mixin private final ReadingOptions reading = new ReadingOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @SuppressWarnings("NullAway.Init") // Required, so set by picocli.
  @Option(
      names = "--coordinates",
      paramLabel = "FILE",
      required = true,
      description = "A node's label, then a column for each axis.")
  private Path file;

  @Option(
      names = "--k",
      paramLabel = "K",
      required = true,
      converter = Values.Count.class,
      description = "The number of neighbours, up to 1000. The weights are exp(-d^2 / mean(d)^2).")
  private int k;

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      split = ",",
      description = "A factor for each axis, such as 1,1,5. A factor of 0 leaves an axis out.")
  private double @Nullable [] scale;

  @Option(
      names = "--geographic",
      description =
          "Measure along great circles. Longitude and latitude are the columns so named, or else the first two.")
  private boolean geographic;

  @Option(
      names = "--adaptive-weights",
      description = "Let the weights follow the local spacing, for points that crowd and thin out.")
  private boolean adaptive;

  KnnCommand(CommonOptions common) {
    this.common = common;
    terminal = common.terminal();
  }

  @Override
  public void run() {
    output.check(common.outputs());
    NearestNeighbors neighbors = NearestNeighbors.of(k).withProgress(terminal.progress());
    terminal.working("Reading");
    InputReader reader = reading.reader().across(List.of(file));
    NodeTable table = (scale == null ? reader : reader.axisCount(scale.length)).readTable(file);
    terminal.note(table.summary());
    terminal.warn(table.warnings());
    Coordinates points = geographic ? table.toCoordinates().geographic() : table.toCoordinates();
    double[] factors = factors(table.axisColumns());
    Axes.doubts(points, table.columnNames(), factors)
        .forEach(warning -> terminal.warn(warning.after(file + ": ")));
    neighbors = adaptive ? neighbors.adaptive() : neighbors;
    neighbors = scale == null ? neighbors : neighbors.scale(factors);
    Graph graph = (points.isGeographic() ? neighbors.geographic() : neighbors).graph(points);
    terminal.note(
        "Graph: %s, %s"
            .formatted(
                Wording.count(graph.edgeCount(), "edge"),
                Wording.count(graph.componentCount(), "component")));
    terminal.warn(graph.warnings());
    output.write(ResultTable.of(graph), terminal);
  }

  /** Returns the factor of each axis, or none. */
  private double[] factors(int[] axes) {
    double[] byColumn = scale;
    if (byColumn == null) {
      return new double[0];
    }
    if (byColumn.length != axes.length) {
      throw new UsageException(
          "--scale has %s, but %s has %s of coordinates; give one for each"
              .formatted(
                  Wording.count(byColumn.length, "factor"),
                  file,
                  Wording.count(axes.length, "column")));
    }
    return Arrays.stream(axes).mapToDouble(column -> byColumn[column]).toArray();
  }
}
