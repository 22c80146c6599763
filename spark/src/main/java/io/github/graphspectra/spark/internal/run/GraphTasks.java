package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.comparison.MapEncoder;
import io.github.graphspectra.internal.comparison.MapFeatures;
import io.github.graphspectra.internal.comparison.MapModel;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Slab;
import io.github.graphspectra.internal.comparison.TileTests;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.spark.internal.transport.Partitions;
import io.github.graphspectra.spark.internal.transport.StoredMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the executors do on one graph. It is broadcast, and each prepares its own filters. */
final class GraphTasks {
  private final Question question;
  private final NodeOrder order;
  private final GraphModel graph;
  private final PairList pairs;
  private transient @Nullable MapEncoder encoder;

  GraphTasks(NullModel model, NodeOrder order, PairList pairs) {
    question = model.question();
    graph = model.graph();
    this.order = order;
    this.pairs = pairs;
  }

  private synchronized MapEncoder encoder() {
    if (encoder == null) {
      encoder = NullModel.of(question, graph).encoder();
    }
    return encoder;
  }

  /** Filters the chunk that starts at a place of a panel. Its maps come in any order. */
  Iterator<FeaturePiece> encode(
      int panel, int first, Iterator<StoredMap> chunk, double slabBytes, Usage usage) {
    List<StoredMap> maps =
        Partitions.stream(chunk).sorted(Comparator.comparingInt(StoredMap::id)).toList();
    usage.note(question.operator());
    List<MapFeatures> features =
        encoder()
            .encode(
                IntStream.range(0, maps.size()).toArray(),
                map -> order.apply(maps.get(map).values()));
    return FeaturePiece.cut(panel, first, features, Slab.of(graph, slabBytes));
  }

  /**
   * Tests a tile. Each slab, and last the models, come for the panel of x, and then for that of y
   * unless it is the same.
   */
  RankedPart test(
      int[] rows, int[] columns, Iterator<FeaturePiece> pieces, double slabBytes, int top) {
    boolean isOnePanel = pairs.isOneSet() && Arrays.equals(rows, columns);
    TileTests tile = new TileTests(graph, question.operator(), pairs, rows, columns);
    for (Slab slab : Slab.of(graph, slabBytes)) {
      List<byte[][]> ofX = FeaturePiece.take(pieces, rows.length, FeaturePiece::blocks);
      tile.add(
          slab,
          ofX,
          isOnePanel ? ofX : FeaturePiece.take(pieces, columns.length, FeaturePiece::blocks));
    }
    List<MapModel> ofX = FeaturePiece.take(pieces, rows.length, FeaturePiece::models);
    List<MapModel> ofY =
        isOnePanel ? ofX : FeaturePiece.take(pieces, columns.length, FeaturePiece::models);
    return new RankedPart(
        tile.rank(ofX, ofY, top),
        Stream.concat(empty(rows, ofX, pairs.first()), empty(columns, ofY, pairs.second()))
            .toList());
  }

  private static Stream<String> empty(int[] maps, List<MapModel> models, MapSet set) {
    return IntStream.range(0, maps.length)
        .filter(place -> models.get(place).isEmpty())
        .mapToObj(place -> set.names().get(maps[place]));
  }
}
