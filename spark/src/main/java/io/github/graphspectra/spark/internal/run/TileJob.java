package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Slab;
import io.github.graphspectra.internal.comparison.TilePlan;
import io.github.graphspectra.spark.internal.transport.Partitions;
import io.github.graphspectra.spark.internal.transport.Shared;
import io.github.graphspectra.spark.internal.transport.StoredMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Tests the pairs on one graph. A task filters a chunk of maps, and shuffles their features by
 * panel and slab. Another fetches the slabs of two panels in turn, and sums and tests their tile.
 * So the features are written once, and no task holds a whole panel.
 */
@SuppressWarnings("serial") // Spark serializes lambdas, which here call code that is not public.
final class TileJob {
  private final PairList pairs;
  private final TaskPlan plan;
  private final TilePlan tiles;
  private final Shared<GraphTasks> tasks;

  /** The partitions of one panel: its slabs, and its models. */
  private final int pieces;

  TileJob(PairList pairs, GraphModel graph, TaskPlan plan, Shared<GraphTasks> tasks) {
    this.pairs = pairs;
    this.plan = plan;
    this.tasks = tasks;
    tiles = TilePlan.of(pairs, plan.width());
    pieces = Slab.of(graph, plan.slabBytes()).size() + 1;
  }

  /** Returns the features of the maps, by panel and then by slab. */
  JavaRDD<FeaturePiece> encoded(JavaRDD<StoredMap> maps, Usage usage) {
    int[] chunkOfMap = new int[pairs.first().count() + pairs.second().count()];
    List<int[]> starts = new ArrayList<>();
    for (int panel = 0; panel < tiles.panels().size(); panel++) {
      int offset =
          tiles.panels().get(panel).set().equals(pairs.first()) ? 0 : pairs.first().count();
      int[] own = mapsOf(panel);
      for (int place = 0; place < own.length; place++) {
        if (place % plan.chunk() == 0) {
          starts.add(new int[] {panel, place});
        }
        chunkOfMap[offset + own[place]] = starts.size() - 1;
      }
    }
    // A lambda that named a field would take this whole job along.
    Shared<GraphTasks> shared = tasks;
    double slabBytes = plan.slabBytes();
    int ofAPanel = pieces;
    return Partitions.routed(
        Partitions.routed(
                maps.mapToPair(map -> new Tuple2<>(chunkOfMap[map.id()], map)), starts.size())
            .mapPartitionsWithIndex(
                (chunk, own) ->
                    shared
                        .get()
                        .encode(starts.get(chunk)[0], starts.get(chunk)[1], own, slabBytes, usage),
                false)
            .mapToPair(piece -> new Tuple2<>(piece.panel * ofAPanel + piece.slab, piece)),
        tiles.panels().size() * pieces);
  }

  /** Returns the ranking of each tile, the largest first, so that small ones fill the end. */
  JavaRDD<RankedPart> tested(JavaRDD<FeaturePiece> features, int top) {
    List<TilePlan.Tile> ordered =
        tiles.tiles().stream().sorted(Comparator.comparingLong(tile -> -cost(tile))).toList();
    int[][] rows = ordered.stream().map(tile -> mapsOf(tile.ofX())).toArray(int[][]::new);
    int[][] columns = ordered.stream().map(tile -> mapsOf(tile.ofY())).toArray(int[][]::new);
    Shared<GraphTasks> shared = tasks;
    double slabBytes = plan.slabBytes();
    return Partitions.gathered(
            features, ordered.stream().map(this::partitionsOf).toArray(int[][]::new))
        .mapPartitionsWithIndex(
            (tile, own) ->
                List.of(shared.get().test(rows[tile], columns[tile], own, slabBytes, top))
                    .iterator(),
            false);
  }

  private int[] partitionsOf(TilePlan.Tile tile) {
    return IntStream.range(0, pieces)
        .flatMap(piece -> panelsOf(tile).map(panel -> panel * pieces + piece))
        .toArray();
  }

  private static IntStream panelsOf(TilePlan.Tile tile) {
    return IntStream.of(tile.ofX(), tile.ofY()).distinct();
  }

  private int[] mapsOf(int panel) {
    return tiles.panels().get(panel).maps();
  }

  private long cost(TilePlan.Tile tile) {
    return panelsOf(tile).count() * mapsOf(tile.ofX()).length * mapsOf(tile.ofY()).length;
  }
}
