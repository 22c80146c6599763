package io.github.graphspectra.cli.option;

import io.github.graphspectra.Notices;
import io.github.graphspectra.Setting;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import io.github.graphspectra.io.MissingPolicy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Some maps, and the graph or coordinates that they lie on. */
public final class MapOptions {
  @Option(
      names = "--maps",
      paramLabel = "FILE",
      arity = "1..*",
      required = true,
      order = Order.FIRST,
      description =
          "A node's label, then a column for each map. FILE#a,b,c or FILE#a:z chooses some.")
  private List<Path> maps = new ArrayList<>();

  @Option(
      names = "--coordinates",
      paramLabel = "FILE",
      arity = "1..*",
      order = Order.FIRST,
      description = "Where the nodes lie. Without --graph, each is joined to its nearest.")
  private List<Path> coordinates = new ArrayList<>();

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      arity = "1..*",
      order = Order.FIRST,
      description =
          "An edge list, an adjacency matrix, a mask, polygons, weights, or a surface for each hemisphere.")
  private List<Path> graph = new ArrayList<>();

  @Option(
      names = "--parcels",
      paramLabel = "FILE",
      arity = "1..*",
      order = Order.FIRST,
      description = "An atlas. Average each map within its parcels, and take those as the nodes.")
  private List<Path> parcels = new ArrayList<>();

  @Option(
      names = "--given",
      paramLabel = "FILE",
      arity = "1..*",
      order = Order.FIRST,
      description = "Covariates, which are taken out of every map.")
  private List<Path> given = new ArrayList<>();

  @Option(
      names = "--normalize-counts",
      order = Order.SIGNALS,
      description = "Make each node's total over its file's maps equal, then take log(1 + x).")
  private boolean normalizeCounts;

  @Option(
      names = "--missing",
      paramLabel = "POLICY",
      order = Order.SIGNALS,
      description =
          "For a gap in only some maps: error (default), drop-nodes, or drop-realizations, which drops the map.")
  private MissingPolicy missing = MissingPolicy.ERROR;

  @Option(
      names = "--no-data",
      paramLabel = "VALUE",
      order = Order.SIGNALS,
      description = "Treat this value as missing.")
  private @Nullable Double noData;

  @Option(
      names = "--k",
      paramLabel = "K",
      converter = Values.Count.class,
      order = Order.GRAPH,
      description = "The neighbours of each node without --graph, up to 1000. Default: 6.")
  private @Nullable Integer k;

  @Option(
      names = "--adaptive-weights",
      order = Order.GRAPH,
      description = "Without --graph, let the weights follow the local spacing of the points.")
  private boolean adaptive;

  @Option(
      names = "--geographic",
      order = Order.GRAPH,
      description = "The coordinates are longitude and latitude; measure in kilometres.")
  private boolean geographic;

  @Mixin private final UnitOption unit = new UnitOption();
  @Mixin private final GraphOptions graphOptions = new GraphOptions();
  @Mixin private final ReadingOptions reading = new ReadingOptions();

  /** Reads the files, with those that a command adds, and says what it read. */
  public MapInputs read(CommonOptions common, Consumer<MapReader> more) {
    Terminal terminal = common.terminal();
    if (graph.isEmpty()) {
      common.given().ruleOut("--edge-columns", "--weight-column");
    } else {
      common.given().ruleOut("--k");
      common
          .given()
          .refuse("cannot go with --graph, which has its own weights", "--adaptive-weights");
    }
    InputReader files =
        graphOptions.addTo(reading.reader()).missing(missing).across(common.given().inputs());
    MapReader reader =
        MapReader.of(unit.addTo(files))
            .graph(graph)
            .coordinates(coordinates)
            .parcels(array(parcels))
            .maps(array(maps))
            .given(array(given));
    Optional.ofNullable(noData).ifPresent(reader::noData);
    if (k != null || graph.isEmpty()) {
      NearestNeighbors nearest =
          NearestNeighbors.of(k == null ? MapReader.DEFAULT_NEIGHBORS : k)
              .withProgress(terminal.progress());
      reader.neighbors(adaptive ? nearest.adaptive() : nearest);
    }
    if (geographic) {
      reader.geographic();
    }
    if (normalizeCounts) {
      reader.normalizeCounts();
    }
    more.accept(reader);
    terminal.working("Reading");
    MapInputs inputs = reader.read();
    inputs.summary().forEach(terminal::note);
    // Stacked samples come back as a doubt, beside the findings that they concern.
    terminal.warn(
        Notices.from(
            Notices.copyOf(inputs.warnings()).all().stream()
                .filter(warning -> !warning.advises(Setting.SAMPLES))
                .toList()));
    return inputs;
  }

  private static Path[] array(List<Path> files) {
    return files.toArray(Path[]::new);
  }
}
