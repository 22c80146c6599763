package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.SplitPath;
import io.github.graphspectra.io.internal.value.Purpose;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads maps that are to be compared, with their graph or coordinates. Not safe to share between
 * threads.
 *
 * <pre>{@code
 * MapInputs inputs = MapReader.of(InputReader.create())
 *     .coordinates(Path.of("cells.csv#x,y"))
 *     .maps(Path.of("cells.csv"))
 *     .read();
 * }</pre>
 *
 * <p>A column of text that is chosen by name gives a map for each category, as "type=a". Each other
 * column is a map, named by its header, else by its file if it is alone there, else by its number.
 * A node that is missing in every map is masked out, and other gaps follow {@link
 * InputReader#missing}. Files that hold different nodes, such as two hemispheres, are joined by the
 * names of their maps. A file is parsed once, however often it is named, and sparse maps stay
 * sparse.
 */
public final class MapReader {
  /** The neighbours of each node, unless {@link #neighbors} says otherwise. */
  public static final int DEFAULT_NEIGHBORS = 6;

  private ReaderSettings settings;
  private List<Path> graph = List.of();
  private List<Path> coordinates = List.of();
  private List<Path> parcels = List.of();
  private Optional<Path> pairs = Optional.empty();
  private Optional<NearestNeighbors> neighbors = Optional.empty();
  private List<Path> maps = List.of();
  private List<Path> with = List.of();
  private List<Path> given = List.of();
  private final Map<DesignFiles.Kind, Path> design = new EnumMap<>(DesignFiles.Kind.class);

  private MapReader(ReaderSettings settings) {
    this.settings = settings;
  }

  /** Starts with the options of a reader. */
  public static MapReader of(InputReader reader) {
    return new MapReader(reader.settings());
  }

  /** Names the graph's file. Any positions in it serve as the coordinates. */
  public MapReader graph(Path file) {
    return graph(List.of(file));
  }

  /** Names a left and a right surface, which become one graph, or else one file. */
  public MapReader graph(List<Path> files) {
    graph = List.copyOf(files);
    return this;
  }

  /** Names the file of coordinates, whose nearest neighbours are the graph if none is named. */
  public MapReader coordinates(Path file) {
    return coordinates(List.of(file));
  }

  /** Names a left and a right surface as the coordinates, or else one file. */
  public MapReader coordinates(List<Path> files) {
    coordinates = List.copyOf(files);
    return this;
  }

  /**
   * Names the files of an atlas, whose parcels become the nodes. Each map is averaged within them,
   * unless it is of the parcels already. Parcels are neighbours if an edge of the graph joins them,
   * and lie at their centroids.
   */
  public MapReader parcels(Path... files) {
    parcels = List.of(files);
    return this;
  }

  /** Sets how the graph is made from coordinates. By default each node has 6 neighbours. */
  public MapReader neighbors(NearestNeighbors rule) {
    neighbors = Optional.of(rule);
    return this;
  }

  /** Reads the first two axes as longitude and latitude in degrees. */
  public MapReader geographic() {
    settings = settings.with(ReaderSettings.GEOGRAPHIC, true);
    return this;
  }

  /** Names the files of maps. */
  public MapReader maps(Path... files) {
    maps = List.of(files);
    return this;
  }

  /** Names the files of a second set of maps, to be compared with the first. */
  public MapReader with(Path... files) {
    with = List.of(files);
    return this;
  }

  /** Names the files of covariates. */
  public MapReader given(Path... files) {
    given = List.of(files);
    return this;
  }

  /**
   * Names the column with each node's sample, as in {@code cells.csv#image}. Nearest neighbours are
   * then joined within each sample, and a map that is missing in a whole sample is 0 there.
   */
  public MapReader samples(Path column) {
    design.put(DesignFiles.Kind.SAMPLE, column);
    settings =
        settings.with(Hint.SAMPLES, SplitPath.of(column).selector().replaceFirst("^obs/", ""));
    return this;
  }

  /** Names the column with each node's subject. */
  public MapReader subjects(Path column) {
    design.put(DesignFiles.Kind.SUBJECT, column);
    return this;
  }

  /** Names the column with each node's group. */
  public MapReader groups(Path column) {
    design.put(DesignFiles.Kind.GROUP, column);
    return this;
  }

  /** Names a table with the names of two maps in each row. */
  public MapReader pairs(Path file) {
    pairs = Optional.of(file);
    return this;
  }

  /**
   * Scales counts: each node's total over all the maps of its file is made the median total, and
   * then log(1 + x) is taken. Covariates stay as they are, unless they are genes of the same
   * matrix.
   */
  public MapReader normalizeCounts() {
    settings = settings.with(Hint.NORMALIZE_COUNTS, true);
    return this;
  }

  /**
   * Treats a value, such as -9999, as missing in the maps and covariates, before any counts are
   * scaled. It matches in single precision too, and 0 matches the zeros that a sparse file leaves
   * out.
   */
  public MapReader noData(double value) {
    settings = settings.with(Hint.NO_DATA, value);
    return this;
  }

  /**
   * Leaves the maps in their files, from which each executor reads its own.
   *
   * @hidden for the Spark module
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc knows @hidden, Error Prone does not.
  public MapReader deferred() {
    settings = settings.with(Hint.DEFERRED, true);
    return this;
  }

  /**
   * Reads the files.
   *
   * @throws InputException if a file is faulty or ambiguous, or an option would be ignored
   */
  public MapInputs read() {
    check();
    MapRequest request = request();
    return settings.read(
        Stream.of(
                graph,
                coordinates,
                maps,
                with,
                given,
                parcels,
                design.values(),
                pairs.stream().toList())
            .flatMap(Collection::stream)
            .toList(),
        hint -> ReaderSettings.OF_GRAPH.contains(hint) || ReaderSettings.OF_VALUES.contains(hint),
        hints -> {
          if (hints.peek(Hint.DEFERRED).isPresent()) {
            request.files().forEach(Fingerprints::requireStored);
          }
          return request
              .open(hints)
              .finish(neighbors.orElse(NearestNeighbors.of(DEFAULT_NEIGHBORS)), pairs);
        });
  }

  private MapRequest request() {
    List<Mention> mentions = new ArrayList<>();
    mentions.addAll(mentions(maps, Setting.MAPS, Purpose.MAPS, MapRequest.MAPS));
    mentions.addAll(mentions(with, Setting.MAPS, Purpose.MAPS, MapRequest.SECOND_MAPS));
    mentions.addAll(mentions(given, Setting.MAPS, Purpose.COVARIATES, MapRequest.COVARIATES));
    mentions.addAll(mentions(parcels, Setting.PARCELS, Purpose.CATEGORIES, MapRequest.ATLAS));
    int set = MapRequest.DESIGN;
    for (Path column : design.values()) {
      mentions.addAll(Mention.of(List.of(column), Purpose.CATEGORIES, set++));
    }
    mentions.addAll(
        graph.isEmpty() ? 0 : mentions.size(),
        mentions(coordinates, Setting.COORDINATES, Purpose.POSITIONS, Mention.PLACES));
    return new MapRequest(
        FileLoader.expanded(graph, Setting.GRAPH), mentions, List.copyOf(design.keySet()));
  }

  private static List<Mention> mentions(List<Path> paths, Setting role, Purpose purpose, int set) {
    return Mention.of(FileLoader.expanded(paths, role), purpose, set);
  }

  private void check() {
    if (maps.isEmpty()) {
      throw new InputException("No maps were named", Remedy.of("name their files", Setting.MAPS));
    }
    if (!parcels.isEmpty() && !design.isEmpty()) {
      throw new InputException(
          "An atlas cannot go with samples, since a parcel would mix them",
          Remedy.without("average within each sample's parcels beforehand", Setting.PARCELS));
    }
    if (graph.isEmpty() && coordinates.isEmpty() && parcels.isEmpty()) {
      throw new InputException(
          "Nothing says which nodes are neighbours",
          Remedy.of("give a graph", Setting.GRAPH),
          Remedies.GIVE_COORDINATES);
    }
    if (!graph.isEmpty() && neighbors.isPresent()) {
      throw new InputException(
          "Nearest neighbours cannot go with a graph, which says who the neighbours are",
          Remedy.without("use the graph as it is", Setting.NEIGHBORS),
          Remedy.without("join the nearest instead", Setting.GRAPH));
    }
    if (!design.isEmpty() && !design.containsKey(DesignFiles.Kind.SAMPLE)) {
      throw new InputException(
          "Subjects and groups are made of samples, and none are named",
          Remedy.of("name each node's sample too, which may be its subject", Setting.SAMPLES));
    }
    if (pairs.isPresent() && !with.isEmpty()) {
      throw new InputException(
          "A second set of maps cannot go with a list of pairs, whose names are those of the first set",
          Remedy.without("put all maps in the first set", Setting.SECOND_MAPS),
          Remedy.without("compare the two sets whole", Setting.PAIRS));
    }
  }
}
