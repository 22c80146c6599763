package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.TilePlan;
import io.github.graphspectra.spark.internal.transport.Jobs;
import io.github.graphspectra.spark.internal.transport.Partitions;
import io.github.graphspectra.spark.internal.transport.Shared;
import io.github.graphspectra.spark.internal.transport.StoredMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Tests the pairs on one graph. A task filters a chunk of maps, whose features stay on its
 * executor's disk. Another fetches the chunks of two panels, and tests their tile.
 */
@SuppressWarnings("serial") // Spark serializes lambdas, which here call code that is not public.
final class TileJob {
  private final Jobs jobs;
  private final TaskPlan plan;
  private final TilePlan panels;

  /** The chunks of each panel, counted over all. */
  private final int[][] chunksOfPanel;

  private final int[] chunkOfMap;
  private final int chunkCount;

  TileJob(Jobs jobs, PairList pairs, TaskPlan plan) {
    this.jobs = jobs;
    this.plan = plan;
    panels = TilePlan.of(pairs, plan.width());
    chunksOfPanel = new int[panels.panels().size()][];
    chunkOfMap = new int[pairs.first().count() + pairs.second().count()];
    int chunks = 0;
    for (int panel = 0; panel < chunksOfPanel.length; panel++) {
      TilePlan.Panel own = panels.panels().get(panel);
      int offset = own.set().equals(pairs.first()) ? 0 : pairs.first().count();
      int first = chunks;
      for (int place = 0; place < own.maps().length; place++) {
        chunks += place % plan.chunk() == 0 ? 1 : 0;
        chunkOfMap[offset + own.maps()[place]] = chunks - 1;
      }
      chunksOfPanel[panel] = IntStream.range(first, chunks).toArray();
    }
    chunkCount = chunks;
  }

  /** Filters the maps, and returns the ranking of each tile, which is yet to be computed. */
  JavaRDD<RankedPart> run(JavaRDD<StoredMap> maps, Shared<GraphTasks> tasks, Usage usage, int top) {
    int[] chunks = chunkOfMap;
    JavaRDD<StoredMap> byChunk =
        Partitions.routed(maps.mapToPair(map -> new Tuple2<>(chunks[map.id()], map)), chunkCount);
    JavaRDD<EncodedMap> passing = byChunk.mapPartitions(chunk -> tasks.get().encode(chunk, usage));
    JavaRDD<EncodedMap> stored =
        jobs.store(byChunk.mapPartitions(chunk -> tasks.get().encode(chunk, usage)));
    int[] uses = new int[chunksOfPanel.length];
    panels.tiles().forEach(tile -> panelsOf(tile).forEach(panel -> uses[panel]++));
    compute(stored, IntStream.range(0, uses.length).filter(panel -> uses[panel] > 1));

    // The largest first, so that small ones fill the end.
    List<TilePlan.Tile> tiles =
        panels.tiles().stream().sorted(Comparator.comparingLong(tile -> -cost(tile))).toList();
    // A panel of one tile is filtered by that tile's task, and never stored.
    IntFunction<IntStream> partitionsOfPanel =
        panel ->
            Arrays.stream(chunksOfPanel[panel])
                .map(chunk -> uses[panel] > 1 ? chunk : chunkCount + chunk);
    int[][] groups =
        tiles.stream()
            .map(tile -> panelsOf(tile).flatMap(partitionsOfPanel).toArray())
            .toArray(int[][]::new);
    int[][] rows = tiles.stream().map(tile -> mapsOf(tile.ofX())).toArray(int[][]::new);
    int[][] columns = tiles.stream().map(tile -> mapsOf(tile.ofY())).toArray(int[][]::new);
    int held = plan.held();
    return Partitions.gathered(stored.union(passing), groups)
        .mapPartitionsWithIndex(
            (tile, encoded) ->
                List.of(tasks.get().test(rows[tile], columns[tile], encoded, held, top)).iterator(),
            false);
  }

  /** Done in a job of its own, since two tiles that start together would both filter a chunk. */
  private void compute(JavaRDD<EncodedMap> stored, IntStream reusedPanels) {
    int[][] alone =
        reusedPanels
            .flatMap(panel -> Arrays.stream(chunksOfPanel[panel]))
            .mapToObj(chunk -> new int[] {chunk})
            .toArray(int[][]::new);
    if (alone.length > 0) {
      jobs.run("Filtering maps", Partitions.gathered(stored, alone)::count);
    }
  }

  private static IntStream panelsOf(TilePlan.Tile tile) {
    return IntStream.of(tile.ofX(), tile.ofY()).distinct();
  }

  private int[] mapsOf(int panel) {
    return panels.panels().get(panel).maps();
  }

  private long cost(TilePlan.Tile tile) {
    return mapsOf(tile.ofX()).length * panelsOf(tile).count() * mapsOf(tile.ofY()).length;
  }
}
