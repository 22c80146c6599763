package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.runner.SampleWork;
import io.github.graphspectra.internal.study.PairPooling;
import io.github.graphspectra.internal.study.SampleFigures;
import io.github.graphspectra.internal.study.SampleStore;
import io.github.graphspectra.spark.internal.transport.Parcel;
import io.github.graphspectra.spark.internal.transport.StoredMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** What the executors do for a study. It is broadcast. */
record SampleTasks<T>(SampleWork<T> work, List<int[]> nodes, PairList pairs) {
  /** What a sample yields: the figures of one block of pairs, or its outcome. */
  static final class Piece<T> implements Serializable {
    private static final long serialVersionUID = 1;

    final int sample;
    final int block;
    final byte[] figures;
    final @Nullable Parcel<T> outcome;

    private Piece(int sample, int block, byte[] figures, @Nullable Parcel<T> outcome) {
      this.sample = sample;
      this.block = block;
      this.figures = figures;
      this.outcome = outcome;
    }
  }

  /** Cuts a map into those of each sample. */
  Iterator<Tuple2<Integer, StoredMap>> cut(StoredMap map) {
    double[] all = map.values();
    return IntStream.range(0, nodes.size())
        .mapToObj(
            sample -> {
              double[] own =
                  Arrays.stream(nodes.get(sample)).mapToDouble(node -> all[node]).toArray();
              return new Tuple2<>(sample, new StoredMap(map.id(), own));
            })
        .iterator();
  }

  /** Compares a sample, and returns its blocks of so many slots, with its outcome as one more. */
  Iterator<Piece<T>> compare(int sample, Iterator<StoredMap> stored, int slots, double budget) {
    int ofFirst = pairs.first().count();
    StoredMap[] maps = new StoredMap[ofFirst + pairs.second().count()];
    stored.forEachRemaining(map -> maps[map.id()] = map);
    PairList own =
        pairs.on(
            new MapSet(pairs.first().names(), map -> maps[map].values()),
            new MapSet(pairs.second().names(), map -> maps[ofFirst + map].values()));
    SampleFigures figures = new SampleFigures(pairs.slots(), work.mostScales(), budget);
    byte[] bytes = figures.bytes();
    long ofMaps = Stream.of(maps).filter(Objects::nonNull).mapToLong(StoredMap::bytes).sum();
    T outcome = work.compare(sample, own, figures, budget - bytes.length - ofMaps);
    long step = (long) slots * SampleFigures.bytesOfASlot(work.mostScales());
    int blocks = (int) ((bytes.length + step - 1) / step);
    return IntStream.rangeClosed(0, blocks)
        .mapToObj(
            block ->
                block == blocks
                    ? new Piece<>(sample, block, new byte[0], new Parcel<>(outcome))
                    : new Piece<T>(
                        sample,
                        block,
                        Arrays.copyOfRange(
                            bytes,
                            (int) (block * step),
                            (int) Math.min(bytes.length, (block + 1) * step)),
                        null))
        .iterator();
  }

  /** Pools a block of so many slots from the pieces of all samples. */
  RankedPart pool(int block, int slots, Iterator<Piece<T>> pieces, PairPooling pooling, int top) {
    int first = block * slots;
    int count = (int) Math.min(slots, pairs.slots() - first);
    try (SampleStore store =
        new SampleStore(nodes.size(), count, work.mostScales(), Double.POSITIVE_INFINITY)) {
      pieces.forEachRemaining(piece -> store.put(piece.sample, piece.figures));
      return new RankedPart(pooling.rank(store, first, top, TaskContext.get().cpus()), List.of());
    }
  }
}
