package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.internal.comparison.FeatureFile;
import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.comparison.MapEncoder;
import io.github.graphspectra.internal.comparison.MapFeatures;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.comparison.TileTests;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.spark.internal.transport.Partitions;
import io.github.graphspectra.spark.internal.transport.StoredMap;
import java.util.ArrayList;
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

  /** Filters some maps together, and returns them in the order of their ids. */
  Iterator<EncodedMap> encode(Iterator<StoredMap> chunk, Usage usage) {
    List<StoredMap> maps =
        Partitions.stream(chunk).sorted(Comparator.comparingInt(StoredMap::id)).toList();
    usage.note(question.operator());
    return encoder()
        .encode(
            IntStream.range(0, maps.size()).toArray(), map -> order.apply(maps.get(map).values()))
        .stream()
        .map(EncodedMap::new)
        .iterator();
  }

  /**
   * Tests a tile, from the features of one panel and then, unless it is the same, the other's.
   *
   * @param held how many maps may stay in the heap
   */
  RankedPart test(int[] rows, int[] columns, Iterator<EncodedMap> encoded, int held, int top) {
    List<MapFeatures> maps = new ArrayList<>();
    int spilled = Math.max(0, rows.length + columns.length - held);
    try (FeatureFile file = new FeatureFile(graph, spilled)) {
      encoded.forEachRemaining(
          next -> {
            MapFeatures map = next.features(graph);
            maps.add(maps.size() < held ? map : file.write(List.of(map)).get(0));
          });
      TileTests.Encoded first = new TileTests.Encoded(rows, maps.subList(0, rows.length));
      TileTests.Encoded second =
          new TileTests.Encoded(columns, maps.subList(maps.size() - columns.length, maps.size()));
      Ranking ranking = new TileTests(graph, question.operator(), pairs).rank(first, second, top);
      return new RankedPart(
          ranking,
          Stream.concat(empty(first, pairs.first()), empty(second, pairs.second())).toList());
    }
  }

  private static Stream<String> empty(TileTests.Encoded panel, MapSet set) {
    return IntStream.range(0, panel.maps().length)
        .filter(place -> panel.features().get(place).model().isEmpty())
        .mapToObj(place -> set.names().get(panel.maps()[place]));
  }
}
