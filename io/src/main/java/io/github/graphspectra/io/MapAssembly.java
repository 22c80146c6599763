package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.edge.Edges;
import io.github.graphspectra.io.internal.value.Mismatches;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brings a graph or coordinates and the files of maps to the same nodes. */
final class MapAssembly {
  private final Gathering gathering;
  private final NodeIndex index;
  private final SharedNodes nodes;
  private final MissingPolicy missing;

  /** The files of the maps, of the second set, and of the covariates. */
  private final List<List<MapFile>> sets;

  /**
   * The first files of values are those of the maps, the next of the second set, and the rest of
   * covariates.
   */
  MapAssembly(Gathering gathering, int mapFiles, int withFiles) {
    this.gathering = gathering;
    index = gathering.nodes();
    nodes = new SharedNodes(gathering);
    missing = gathering.hints().use(ReaderSettings.MISSING).orElse(MissingPolicy.ERROR);
    List<Readings> all = gathering.values();
    MapNames naming = new MapNames(all);
    sets =
        Stream.of(
                all.subList(0, mapFiles),
                all.subList(mapFiles, mapFiles + withFiles),
                all.subList(mapFiles + withFiles, all.size()))
            .map(set -> files(set, naming.of(set)))
            .toList();
  }

  private List<MapFile> files(List<Readings> set, List<List<String>> names) {
    return IntStream.range(0, set.size())
        .mapToObj(file -> new MapFile(set.get(file), names.get(file), index.size()))
        .toList();
  }

  MapInputs finish(NearestNeighbors neighbors, Optional<Path> pairsFile) {
    List<MapFile> compared = Stream.concat(sets.get(0).stream(), sets.get(1).stream()).toList();
    int masked = mask(compared);
    int[] candidates = nodes.kept();
    compared.forEach(file -> applyPolicy(file, candidates, missing));
    // Leaving a covariate out would change the question.
    sets.get(2)
        .forEach(
            file ->
                applyPolicy(
                    file,
                    candidates,
                    missing == MissingPolicy.DROP_NODES ? missing : MissingPolicy.ERROR));
    int[] kept = nodes.kept();
    if (kept.length == 0) {
      throw compared
          .get(0)
          .readings()
          .source()
          .error(
              "every node has a missing value",
              Remedy.of("choose fewer maps"),
              Remedy.of("drop the maps that have gaps", Setting.MISSING, "drop-realizations"));
    }
    nodes.warnOfChanges();
    CountAdvice.give(compared, sets.get(2), kept);
    Optional<NodeTable> places = nodes.places(kept);
    Optional<Coordinates> coordinates = nodes.coordinates(places);
    Graph graph =
        gathering.edges().isPresent()
            ? nodes.graph(kept)
            : (coordinates.orElseThrow().isGeographic() ? neighbors.geographic() : neighbors)
                .graph(coordinates.orElseThrow());
    List<String> summary = new ArrayList<>();
    summary.add(
        nodes.describe(graph, gathering.edges().map(Edges::form).orElse("nearest neighbours")));
    places.ifPresent(table -> summary.add(table.summary()));
    sets.stream()
        .flatMap(List::stream)
        .forEach(file -> summary.add(file.readings().summary(file.keptCount(), "map")));
    if (masked > 0) {
      summary.add(Wording.count(masked, "node") + " masked out, as missing in every map");
    }
    List<String> names = sets.get(0).stream().flatMap(file -> file.names().stream()).toList();
    List<Map.Entry<String, String>> pairs =
        new ArrayList<>(
            pairsFile
                .map(file -> PairsFile.read(gathering.source(file), names, summary))
                .orElse(List.of()));
    List<Maps> maps = sets.stream().map(files -> maps(files, kept)).toList();
    Set<String> remaining = new HashSet<>(maps.get(0).names());
    if (pairs.removeIf(
            pair -> !remaining.contains(pair.getKey()) || !remaining.contains(pair.getValue()))
        && pairs.isEmpty()) {
      throw new InputException(
          pairsFile.orElseThrow() + ": every pair has a map with a missing value.",
          Remedies.DROP_NODES);
    }
    return new MapInputs(
        graph.withWarnings(gathering.warnings()), coordinates, maps, pairs, masked, summary);
  }

  /** Takes out the nodes that are missing in every map, and returns their number. */
  private int mask(List<MapFile> files) {
    int[] values = new int[index.size()];
    for (MapFile file : files) {
      IntStream.range(0, values.length)
          .filter(file.readings()::has)
          .forEach(node -> values[node] += file.names().size());
      file.forEach((node, map, value) -> values[node] -= Double.isNaN(value) ? 1 : 0);
    }
    int[] masked = Arrays.stream(nodes.kept()).filter(node -> values[node] == 0).toArray();
    Arrays.stream(masked).forEach(nodes::mask);
    Readings first = files.get(0).readings();
    int[] unlisted = MissingValues.absent(first, masked);
    if (unlisted.length > 0
        && IntStream.range(index.known().size(), index.size()).anyMatch(first::has)) {
      // Labels that do not match would otherwise pass for a mask.
      if (Mismatches.countsDifferently(first, index, unlisted)) {
        nodes.refuseAbsent(first, unlisted);
      }
      first.source().warn(Mismatches.absent(first, index, unlisted));
    }
    return masked.length;
  }

  private void applyPolicy(MapFile file, int[] candidates, MissingPolicy policy) {
    Readings readings = file.readings();
    if (policy == MissingPolicy.DROP_NODES) {
      Arrays.stream(MissingValues.absent(readings, candidates)).forEach(nodes::drop);
    } else {
      nodes.refuseAbsent(readings, candidates, Remedies.DROP_NODES);
    }
    BitSet isCandidate = new BitSet();
    Arrays.stream(candidates).forEach(isCandidate::set);
    file.forEach(
        (node, map, value) -> {
          if (Double.isNaN(value) && isCandidate.get(node)) {
            switch (policy) {
              case ERROR ->
                  throw readings.errorAt(
                      node,
                      map,
                      nodes.explain(
                          node,
                          Notice.of(
                              MissingValues.gap(index, node),
                              Remedies.FILL_IN,
                              Remedies.DROP_NODES)));
              case DROP_NODES -> nodes.drop(node);
              case DROP_REALIZATIONS -> file.drop(map);
            }
          }
        });
    file.warnOfDropped();
  }

  private Maps maps(List<MapFile> files, int[] kept) {
    Maps.Builder maps = Maps.builder(kept.length);
    int[] places = nodes.indicesAmong(kept);
    files.forEach(file -> file.addTo(maps, kept, places));
    gathering.warnings().all().forEach(maps::warn);
    return maps.build();
  }
}
