package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.edge.ArrayReader;
import io.github.graphspectra.io.internal.edge.Edges;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Hints;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.value.MapTables;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads files for the parcels of an atlas. Each file of values may hold the parcels themselves, or
 * the nodes within them, and so may the graph and the coordinates.
 */
final class ParcelledFiles {
  private final MatchedFiles fine;
  private final Parcellation atlas;
  private final MatchedFiles coarse;

  private ParcelledFiles(MatchedFiles fine, Parcellation atlas, MatchedFiles coarse) {
    this.fine = fine;
    this.atlas = atlas;
    this.coarse = coarse;
  }

  /** Returns the files on the parcels, given the mentions of the atlas and all others. */
  static MatchedFiles read(
      Hints given, List<Path> graph, List<Mention> atlas, List<Mention> others) {
    // A row that is no parcel has no place.
    Hints hints =
        given.peek(ReaderSettings.EXTRA_NODES).isPresent()
            ? given
            : given.with(ReaderSettings.EXTRA_NODES, ExtraNodes.DROP);
    Set<Path> placing =
        others.stream()
            .filter(one -> one.set() == Mention.PLACES)
            .map(Mention::file)
            .collect(Collectors.toSet());
    List<Mention> first = others.stream().filter(one -> placing.contains(one.file())).toList();
    ParcelledFiles files =
        graph.isEmpty() && first.isEmpty()
            ? onOwnPositions(hints, atlas)
            : onGiven(hints, graph, atlas, first);
    Mention.byFile(others.stream().filter(one -> !first.contains(one)).toList())
        .forEach(files::read);
    return files.averaged();
  }

  private static ParcelledFiles onGiven(
      Hints hints, List<Path> graph, List<Mention> atlas, List<Mention> first) {
    try {
      return onNodes(
          MatchedFiles.of(hints, graph, Stream.concat(first.stream(), atlas.stream()).toList()));
    } catch (InputException refusal) {
      return new FileLoader(hints)
          .attempt(
              () -> onParcels(MatchedFiles.of(hints, graph, first), atlas),
              ParcelledFiles::graphIsOfParcels)
          .orElseThrow(() -> refusal);
    }
  }

  /** The graph and the coordinates are of the atlas's nodes, and give those of the parcels. */
  private static ParcelledFiles onNodes(MatchedFiles fine) {
    NodeIndex nodes = fine.nodes();
    List<Readings> files = MatchedFiles.ofSet(fine.found(), MapRequest.ATLAS);
    Source owner = fine.owner();
    files.forEach(file -> MissingValues.requireOverlap(file, nodes, owner.name()));
    if (nodes.strangers().size() > nodes.known().size()) {
      throw files
          .get(0)
          .source()
          .error(
              "most of its nodes are not in " + owner.name() + ". Check that they belong together");
    }
    Parcellation atlas = new Parcellation(files, nodes);
    Optional<Positions> centroids = positions(fine, atlas.members()).map(atlas::centroids);
    if (fine.edges().isEmpty()) {
      return new ParcelledFiles(
          fine,
          atlas,
          MatchedFiles.onPlaces(fine.loader(), centroids.orElseThrow(), atlas.source()));
    }
    if (fine.hints().peek(Hint.DISTANCES).isPresent()) {
      throw owner.error(
          "distances between nodes say nothing of which parcels touch",
          Remedy.without("give a graph of neighbours", Setting.DISTANCES));
    }
    Graph graph =
        fine.edges().get().toGraph(IntStream.range(0, atlas.nodeCount()).toArray(), nodes.known());
    GraphData touching =
        new GraphData(
            "parcels that touch in " + owner.name(),
            atlas.parcels(),
            atlas.neighbours(graph),
            centroids);
    Edges edges = ArrayReader.matrix(touching, atlas.source());
    return new ParcelledFiles(
        fine, atlas, new MatchedFiles(fine.loader(), Optional.of(edges), atlas.parcels()));
  }

  private static Optional<Coordinates> positions(MatchedFiles fine, int[] members) {
    Optional<Readings> places = fine.places().or(fine::ownPlaces);
    places.ifPresent(file -> MissingValues.refuse(file, fine.nodes(), members, Remedies.FILL_IN));
    return places
        .map(file -> new NodeTable(file, members, fine.nodes().labels(members), List.of()))
        .map(NodeTable::toCoordinates)
        .map(
            points ->
                fine.hints().peek(ReaderSettings.GEOGRAPHIC).isPresent()
                    ? points.geographic()
                    : points);
  }

  /** The graph or the coordinates are of the parcels, as a connectome is. */
  private static ParcelledFiles onParcels(MatchedFiles coarse, List<Mention> atlas) {
    MatchedFiles fine = ofAtlas(coarse.loader(), atlas);
    return new ParcelledFiles(fine, parcellation(fine), coarse);
  }

  private boolean graphIsOfParcels() {
    NodeIndex nodes = coarse.nodes();
    return nodes.set().labels().isEmpty()
        ? nodes.known().size() == atlas.parcels().size()
        : 2 * nodes.matches(atlas.parcels().labels().orElseThrow()) >= nodes.known().size();
  }

  /** An atlas of voxels knows where they lie. */
  private static ParcelledFiles onOwnPositions(Hints hints, List<Mention> mentions) {
    MatchedFiles fine = ofAtlas(new FileLoader(hints), mentions);
    Parcellation atlas = parcellation(fine);
    // Read as a mask, it would be warned of for its many values.
    Source file = new FileLoader(hints).source(mentions.get(0).path());
    NodeSet nodes = fine.nodes().set();
    Positions voxels =
        Optional.of(file)
            .filter(any -> nodes.labels().isPresent() && nodes.parts().size() == 1)
            .flatMap(FileLoader::plugged)
            .flatMap(format -> file.guard(() -> format.positions(file, nodes)))
            .filter(places -> places.nodes().size() == nodes.size())
            .orElseThrow(
                () ->
                    file.error(
                        "it does not say where its nodes lie",
                        Remedy.of("give their surfaces or another graph", Setting.GRAPH),
                        Remedies.GIVE_COORDINATES));
    int[] members = atlas.members();
    NodeTable places =
        new NodeTable(
            MapTables.ofGraph(voxels, file), members, fine.nodes().labels(members), List.of());
    return new ParcelledFiles(
        fine,
        atlas,
        MatchedFiles.onPlaces(
            fine.loader(), atlas.centroids(places.toCoordinates()), atlas.source()));
  }

  private static Parcellation parcellation(MatchedFiles fine) {
    return new Parcellation(MatchedFiles.ofSet(fine.found(), MapRequest.ATLAS), fine.nodes());
  }

  /** Reads an atlas for its own nodes, which are those of two hemispheres if it has two files. */
  private static MatchedFiles ofAtlas(FileLoader loader, List<Mention> atlas) {
    SortedMap<Hemisphere, NodeSet> sides = new TreeMap<>();
    for (Mention half : atlas.size() == 2 ? atlas : List.<Mention>of()) {
      FileMatcher alone =
          new FileMatcher(new FileLoader(loader.hints()), NodeSet.unlabelled(0), true);
      Source file = alone.read(List.of(half)).get(0).source();
      Hemisphere side = FileLoader.hemisphere(file).or(half::presumed).orElseThrow();
      sides.put(side, NodeSet.unlabelled(alone.nodes().size()).withHemisphere(side));
    }
    NodeSet nodes =
        sides.isEmpty() ? NodeSet.unlabelled(0) : NodeSet.joining(List.copyOf(sides.values()));
    MatchedFiles fine = new MatchedFiles(loader, Optional.empty(), nodes);
    Mention.byFile(atlas).forEach(ofFile -> fine.add(ofFile, fine.matcher().read(ofFile)));
    return fine;
  }

  /** Parcels are tried first, as their codes would also pass for the numbers of some nodes. */
  private void read(List<Mention> ofFile) {
    Optional<List<Readings>> parcellated =
        fine.source(ofFile.get(0).path()).isStored()
            ? coarse
                .matcher()
                .readIf(ofFile, trial -> trial.matched() > 0 && isFew(trial.readings().get(0)))
            : Optional.empty();
    if (parcellated.isPresent()) {
      coarse.add(ofFile, parcellated.get());
    } else {
      List<Readings> readings = fine.matcher().read(ofFile);
      refuseFewNodes(readings.get(0));
      fine.add(ofFile, readings);
    }
  }

  /** Parcels that are only numbered would pass for the first few nodes. */
  private void refuseFewNodes(Readings file) {
    if (isFew(file) && 2L * file.recordCount() < atlas.nodeCount()) {
      throw file.source()
          .error(
              "it has too few rows for the atlas's nodes, and names none of its parcels, such as "
                  + Wording.list(atlas.parcels().labels().orElseThrow()),
              Remedy.of("label its rows with those names"),
              Remedies.MATCH_BY_ORDER);
    }
  }

  /** Returns whether the rows are nearer in number to the parcels than to the nodes, by ratio. */
  private boolean isFew(Readings file) {
    long rows = file.recordCount();
    return rows * rows <= (long) atlas.parcels().size() * atlas.nodeCount();
  }

  private MatchedFiles averaged() {
    fine.joined()
        .forEach(
            (mention, values) -> {
              if (mention.set() != Mention.PLACES && mention.set() != MapRequest.ATLAS) {
                coarse.add(List.of(mention), List.of(atlas.average(values, coarse.nodes())));
              }
            });
    coarse.notes().add(atlas.summary());
    return coarse;
  }
}
