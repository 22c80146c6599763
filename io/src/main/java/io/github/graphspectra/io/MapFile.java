package io.github.graphspectra.io;

import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The maps that one mention of a file gives: their names, their gaps, and those that are kept. */
final class MapFile {
  /** Of maps that stay in their file, so many values tell whether they are counts. */
  private static final int ENTRIES_OF_A_SAMPLE = 4_000_000;

  private final Readings readings;
  private final List<String> names;
  private final int nodeCount;
  private final BitSet dropped = new BitSet();

  /** Whether a gap, by its map and its node, lies in a sample that lacks the whole map. */
  private BiPredicate<Integer, Integer> isExcused = (map, node) -> false;

  /** The node of each record of the file, or -1. */
  private final int[] nodeOfRecord;

  MapFile(Readings readings, List<String> names, int nodeCount) {
    this.readings = readings;
    this.names = names;
    this.nodeCount = nodeCount;
    nodeOfRecord = new int[readings.recordCount()];
    Arrays.fill(nodeOfRecord, -1);
    IntStream.range(0, nodeCount)
        .filter(readings::has)
        .forEach(node -> nodeOfRecord[readings.record(node)] = node);
  }

  int nodeCount() {
    return nodeCount;
  }

  Readings readings() {
    return readings;
  }

  /** Returns the names of all the maps, dropped or not. */
  List<String> names() {
    return names;
  }

  int keptCount() {
    return names.size() - dropped.cardinality();
  }

  /** Returns the places of the maps that are kept. */
  int[] keptMaps() {
    return IntStream.range(0, names.size()).filter(map -> !dropped.get(map)).toArray();
  }

  int entries(int map) {
    return readings.entries(map).orElse(nodeOfRecord.length);
  }

  /** Returns how many maps stand for the file: all, or the first if they are not in memory. */
  private int sampleSize() {
    if (!readings.isDeferred()) {
      return names.size();
    }
    int count = 0;
    for (long entries = 0; count < names.size() && entries < ENTRIES_OF_A_SAMPLE; count++) {
      entries += entries(count);
    }
    readings.load(IntStream.range(0, count).toArray());
    return count;
  }

  /** Goes through the values that may not be 0, with nodes as rows and maps as columns. */
  void forEach(SparseMatrix.EntryVisitor visitor) {
    IntStream.range(0, names.size()).forEach(map -> forEach(map, visitor));
  }

  private void forEach(int map, SparseMatrix.EntryVisitor visitor) {
    Workers.stopIfInterrupted();
    int[] support = readings.support(map).orElse(null);
    for (int entry = 0; entry < (support == null ? nodeOfRecord.length : support.length); entry++) {
      int record = support == null ? entry : support[entry];
      if (record < nodeOfRecord.length && nodeOfRecord[record] >= 0) {
        visitor.visit(nodeOfRecord[record], map, readings.ofRecord(record, map, entry));
      }
    }
  }

  /** Does the same for those maps that stand for the file. */
  void forEachOfASample(SparseMatrix.EntryVisitor visitor) {
    IntStream.range(0, sampleSize()).forEach(map -> forEach(map, visitor));
  }

  /** Goes through the missing values likewise. */
  void forEachGap(SparseMatrix.EntryVisitor visitor) {
    SparseMatrix.EntryVisitor ofGaps =
        (node, map, value) -> {
          if (Double.isNaN(value)) {
            visitor.visit(node, map, value);
          }
        };
    IntStream.range(0, names.size())
        .filter(readings::mayHaveGaps)
        .forEach(map -> forEach(map, ofGaps));
  }

  /** Lets a sample lack a map, which is then constant there and takes no part. */
  void excuseWholeSamples(List<String> sampleOfNode, int[] kept) {
    BitSet isKept = new BitSet();
    Map<String, Integer> sizes = new HashMap<>();
    for (int node : kept) {
      isKept.set(node);
      sizes.merge(sampleOfNode.get(node), 1, Integer::sum);
    }
    List<Map<String, Integer>> gaps =
        Stream.<Map<String, Integer>>generate(HashMap::new).limit(names.size()).toList();
    forEachGap(
        (node, map, gap) ->
            gaps.get(map).merge(sampleOfNode.get(node), isKept.get(node) ? 1 : 0, Integer::sum));
    isExcused =
        (map, node) ->
            Objects.equals(
                gaps.get(map).get(sampleOfNode.get(node)), sizes.get(sampleOfNode.get(node)));
  }

  /** Tells of this file's gaps, and returns the maps that have any. */
  BitSet addTo(Gaps gaps) {
    gaps.addAbsent(readings);
    BitSet incomplete = new BitSet();
    forEachGap(
        (node, map, gap) -> {
          if (!isExcused.test(map, node) && gaps.add(readings, node, map)) {
            incomplete.set(map);
          }
        });
    return incomplete;
  }

  boolean holdsNoData() {
    boolean[] found = {readings.hidesNoData()};
    for (int column = 0; column < names.size() && !found[0]; column++) {
      forEach(
          column,
          (node, map, value) -> found[0] |= Double.isNaN(value) && readings.isNoData(node, map));
    }
    return found[0];
  }

  void drop(BitSet maps) {
    dropped.or(maps);
    if (!dropped.isEmpty()) {
      readings
          .source()
          .warn(
              Wording.count(dropped.cardinality(), "map")
                  + " dropped for missing values: "
                  + Wording.list(dropped.stream().mapToObj(names::get).toList()));
    }
  }

  /** Returns whether the values are whole, none below 0, some 0 and some above 1, as counts are. */
  boolean looksLikeCounts() {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (int column = 0, count = sampleSize(); column < count && values.getMin() >= 0; column++) {
      forEach(
          column,
          (node, map, value) ->
              values.accept(Double.isNaN(value) ? 1 : value == Math.rint(value) ? value : -1));
    }
    return values.getMax() > 1
        && (values.getMin() == 0 || (values.getMin() > 0 && readings.support(0).isPresent()));
  }

  /** Adds some maps on these nodes, whose place each node has or else -1. */
  void addTo(Maps.Builder maps, int[] chosen, int[] kept, int[] places) {
    // A single map is left to the read-ahead, in case the next one follows.
    if (chosen.length > 1) {
      readings.load(chosen);
    }
    // The builder copies each map.
    double[] values = new double[kept.length];
    for (int map : chosen) {
      Workers.stopIfInterrupted();
      Optional<int[]> support = readings.support(map);
      if (support.isEmpty()) {
        maps.add(names.get(map), read(map, kept, values));
      } else {
        addSparse(maps, map, support.get(), places);
      }
    }
  }

  private double[] read(int map, int[] nodes, double[] values) {
    for (int place = 0; place < nodes.length; place++) {
      values[place] = orZero(readings.get(nodes[place], map));
    }
    return values;
  }

  /** The gaps that remain are those that were excused. */
  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  private void addSparse(Maps.Builder maps, int map, int[] support, int[] places) {
    int[] nodes = new int[support.length];
    double[] values = new double[support.length];
    int count = 0;
    for (int entry = 0; entry < support.length; entry++) {
      int record = support[entry];
      int node = record < nodeOfRecord.length ? nodeOfRecord[record] : -1;
      if (node >= 0 && places[node] >= 0) {
        nodes[count] = places[node];
        values[count++] = orZero(readings.ofRecord(record, map, entry));
      }
    }
    maps.addSparse(names.get(map), Arrays.copyOf(nodes, count), Arrays.copyOf(values, count));
  }
}
