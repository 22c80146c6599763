package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Samples;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.edge.Edges;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.value.Mismatches;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brings a graph or coordinates and the files of maps to the same nodes. */
final class MapAssembly {
  private static final Remedy DROP_MAPS =
      Remedy.of("drop the maps that have gaps", Setting.MISSING, "drop-realizations");

  private final MapRequest request;
  private final MatchedFiles matched;
  private final NodeIndex index;
  private final SharedNodes nodes;
  private final MissingPolicy missing;
  private final DesignFiles design;

  /** The files of the maps, of the second set, and of the covariates. */
  private final List<List<MapFile>> sets;

  MapAssembly(MapRequest request, MatchedFiles matched) {
    this.request = request;
    this.matched = matched;
    index = matched.nodes();
    nodes = new SharedNodes(matched);
    missing = matched.hints().use(ReaderSettings.MISSING).orElse(MissingPolicy.ERROR);
    matched.hints().use(Hint.SAMPLES);
    List<DesignFiles.Kind> kinds = request.design();
    design =
        new DesignFiles(
            kinds,
            IntStream.range(0, kinds.size())
                .mapToObj(kind -> matched.single(MapRequest.DESIGN + kind).orElseThrow())
                .toList(),
            index);
    List<List<Readings>> all =
        Stream.of(MapRequest.MAPS, MapRequest.SECOND_MAPS, MapRequest.COVARIATES)
            .map(matched::values)
            .toList();
    MapNames naming = new MapNames(all.stream().flatMap(List::stream).toList());
    sets = all.stream().map(set -> files(set, naming.of(set))).toList();
  }

  private List<MapFile> files(List<Readings> set, List<List<String>> names) {
    return IntStream.range(0, set.size())
        .mapToObj(file -> new MapFile(set.get(file), names.get(file), index.size()))
        .toList();
  }

  /** Returns the files of the maps (0), of the second set (1), or of the covariates (2). */
  List<MapFile> files(int set) {
    return sets.get(set);
  }

  MapInputs finish(NearestNeighbors neighbors, Optional<Path> pairsFile) {
    List<MapFile> compared = Stream.concat(sets.get(0).stream(), sets.get(1).stream()).toList();
    int masked = mask(compared);
    warnOfUnusedNoData();
    design.settleGaps(nodes, missing);
    design
        .sampleOfNode()
        .ifPresent(names -> compared.forEach(file -> file.excuseWholeSamples(names, nodes.kept())));
    settleGaps(compared);
    int[] kept = nodes.kept();
    if (kept.length == 0) {
      throw compared
          .get(0)
          .readings()
          .source()
          .error("every value of the maps is missing", Remedy.of("choose other maps"));
    }
    nodes.warnOfChanges();
    CountAdvice.give(compared, sets.get(2), kept);
    Optional<NodeTable> places = nodes.places(kept);
    Optional<Coordinates> coordinates = nodes.coordinates(places);
    Optional<Samples> samples = design.samples(kept);
    Graph graph =
        matched.edges().isPresent()
            ? nodes.graph(kept)
            : nearest(neighbors, coordinates.orElseThrow(), samples);
    List<String> summary = new ArrayList<>(matched.notes());
    summary.add(
        nodes.describe(graph, matched.edges().map(Edges::form).orElse("nearest neighbours")));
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
                .map(file -> PairsFile.read(matched.source(file), names, summary))
                .orElse(List.of()));
    List<Maps> maps = List.of(compared(0, kept), compared(1, kept), loaded(2, kept));
    Set<String> remaining = new HashSet<>(maps.get(0).names());
    if (pairs.removeIf(
            pair -> !remaining.contains(pair.getKey()) || !remaining.contains(pair.getValue()))
        && pairs.isEmpty()) {
      throw new InputException(
          pairsFile.orElseThrow() + ": every pair has a map with a missing value.",
          Remedies.DROP_NODES);
    }
    return new MapInputs(
        graph.withWarnings(matched.warnings()),
        nodes.labelsWithGaps(),
        coordinates,
        samples,
        maps,
        pairs,
        masked,
        summary);
  }

  private static Graph nearest(
      NearestNeighbors flat, Coordinates points, Optional<Samples> samples) {
    NearestNeighbors rule = points.isGeographic() ? flat.geographic() : flat;
    return samples.map(each -> each.graph(points, rule)).orElseGet(() -> rule.graph(points));
  }

  /** Takes out the nodes that are missing in every map, and returns their number. */
  private int mask(List<MapFile> files) {
    int[] values = new int[index.size()];
    for (MapFile file : files) {
      IntStream.range(0, values.length)
          .filter(file.readings()::has)
          .forEach(node -> values[node] += file.names().size());
      file.forEachGap((node, map, gap) -> values[node]--);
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

  private void warnOfUnusedNoData() {
    if (matched.hints().peek(Hint.NO_DATA).isPresent()
        && sets.stream().flatMap(List::stream).noneMatch(MapFile::holdsNoData)) {
      sets.get(0)
          .get(0)
          .readings()
          .source()
          .warn(
              "no map or covariate holds the no-data value, so it masks nothing",
              Remedy.of("give the value in full, as the file has it", Setting.NO_DATA));
    }
  }

  private void settleGaps(List<MapFile> compared) {
    Gaps gaps = new Gaps(nodes, index, missing);
    // Leaving a covariate out would change the question.
    BitSet ofCovariates = new BitSet();
    sets.get(2).forEach(file -> ofCovariates.or(file.addTo(gaps)));
    Map<MapFile, BitSet> incomplete = new LinkedHashMap<>();
    compared.forEach(file -> incomplete.put(file, file.addTo(gaps)));
    ToIntFunction<MapFile> complete =
        file -> file.names().size() - Objects.requireNonNull(incomplete.get(file)).cardinality();
    Optional<MapFile> emptied =
        compared.stream().filter(file -> complete.applyAsInt(file) == 0).findFirst();
    boolean leavesPair =
        ofCovariates.isEmpty()
            && emptied.isEmpty()
            && compared.stream().mapToInt(complete).sum() > 1;
    gaps.settle(leavesPair ? Optional.of(DROP_MAPS) : Optional.empty());
    if (missing == MissingPolicy.DROP_REALIZATIONS) {
      if (!ofCovariates.isEmpty()) {
        gaps.refuse(Optional.empty());
      }
      if (emptied.isPresent()) {
        throw gaps.nothingLeft(
            emptied.get().readings(), "each of its maps has a missing value", Optional.empty());
      }
      incomplete.forEach(MapFile::drop);
    }
  }

  private Maps compared(int set, int[] kept) {
    return matched.hints().peek(Hint.DEFERRED).isPresent()
        ? Maps.storedIn(
            new MapsInFiles(request, matched.hints(), this, set, kept), matched.warnings())
        : loaded(set, kept);
  }

  private Maps loaded(int set, int[] kept) {
    return maps(set, kept, file -> files(set).get(file).keptMaps());
  }

  /** Loads those maps of a set that are chosen for each of its files, on these nodes. */
  Maps maps(int set, int[] kept, IntFunction<int[]> chosen) {
    Maps.Builder maps = Maps.builder(kept.length);
    int[] places = nodes.indicesAmong(kept);
    for (int file = 0; file < files(set).size(); file++) {
      files(set).get(file).addTo(maps, chosen.apply(file), kept, places);
    }
    matched.warnings().all().forEach(maps::warn);
    return maps.build();
  }
}
