package io.github.graphspectra.formats.internal.hdf5;

import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.NOWHERE;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.require;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.take;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.unsigned;

import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.BTreeDatasetChunkRecord;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.message.DataSpace;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the chunks of a vector or matrix lie, by any of the six kinds of index. */
final class ChunkIndex {
  /**
   * A chunk in the file.
   *
   * @param skipped has a bit for each filter that was not applied to it
   */
  record StoredChunk(long address, long bytes, long skipped) {}

  private static final int UNFILTERED_EDGES = 1;
  private static final int FILTERED_SINGLE = 2;
  private static final long UNLIMITED = -1;

  private final Hdf5Storage storage;
  private final DataSpace space;

  /** The sides of a chunk, and last the size of a value. */
  private final int[] sides;

  private final long[] limits;

  /** The chunks by their number, which counts them as if the dataset had its largest shape. */
  private LongFunction<@Nullable StoredChunk> chunks = number -> null;

  private long downStride;
  private long acrossStride = 1;

  private ChunkIndex(
      Hdf5Storage storage, DataSpace space, int count, int width, ByteBuffer layout) {
    this.storage = storage;
    this.space = space;
    limits = space.getMaxSizes();
    require(count == limits.length + 1, "a chunk has other dimensions than its dataset");
    sides = IntStream.range(0, count).map(side -> (int) unsigned(layout, width)).toArray();
    require(Arrays.stream(sides).allMatch(side -> side > 0), "a chunk is empty");
    downStride = Hdf5Array.columns(space.getDimensionsAsLong()) / width() + 1;
  }

  /** Reads a layout of up to version 3, whose index is a B-tree of version 1. */
  static ChunkIndex ofOldLayout(
      Hdf5Storage storage, DataSpace space, int count, ByteBuffer layout) {
    long address = storage.address(layout);
    ChunkIndex index = new ChunkIndex(storage, space, count, Integer.BYTES, layout);
    if (address != NOWHERE) {
      index.list(BTreeV1.createDataBTree(storage.channel(), address, count - 1).getChunks());
    }
    return index;
  }

  /** Reads a layout of version 4 or 5, which differ only in widths that the indices state. */
  static ChunkIndex ofLayout(Hdf5Storage storage, DataSpace space, ByteBuffer layout) {
    int flags = layout.get();
    if ((flags & UNFILTERED_EDGES) != 0) {
      throw new UnsupportedHdfException("chunks that are unfiltered at the edges");
    }
    ChunkIndex index = new ChunkIndex(storage, space, layout.get(), layout.get(), layout);
    switch (layout.get()) {
      case 1 -> index.single((flags & FILTERED_SINGLE) != 0, layout);
      case 2 -> index.at(layout, 0, index::implicit);
      case 3 -> index.at(layout, 1, address -> index.number(index.arrays().fixed(address)));
      case 4 -> index.at(layout, 5, address -> index.number(index.arrays().extensible(address)));
      case 5 -> index.at(layout, 6, index::tree);
      default -> throw new UnsupportedHdfException("a new kind of chunk index");
    }
    return index;
  }

  /** The index repeats the parameters that the layout gives before its address. */
  private void at(ByteBuffer layout, int parameterBytes, LongConsumer reader) {
    take(layout, parameterBytes);
    long address = storage.address(layout);
    if (address != NOWHERE) {
      reader.accept(address);
    }
  }

  private void single(boolean isFiltered, ByteBuffer layout) {
    long bytes = isFiltered ? storage.length(layout) : plainBytes();
    long skipped = isFiltered ? unsigned(layout, Integer.BYTES) : 0;
    at(layout, 0, address -> number(Map.of(0L, new StoredChunk(address, bytes, skipped))::get));
  }

  private void implicit(long address) {
    number(number -> new StoredChunk(address + number * plainBytes(), plainBytes(), 0));
  }

  private ChunkArrays arrays() {
    return new ChunkArrays(storage, plainBytes());
  }

  /** Chunks are numbered row by row, except that an unlimited dimension comes first. */
  private void number(LongFunction<@Nullable StoredChunk> numbered) {
    chunks = numbered;
    if (Hdf5Array.columns(limits) == UNLIMITED) {
      downStride = 1;
      acrossStride = (limits[0] + height() - 1) / height();
    } else {
      downStride = (Hdf5Array.columns(limits) + width() - 1) / width();
    }
  }

  private void tree(long address) {
    DatasetInfo info =
        new DatasetInfo(
            Math.toIntExact(plainBytes()),
            space.getDimensionsAsLong(),
            Arrays.copyOf(sides, limits.length));
    list(
        new BTreeV2<BTreeDatasetChunkRecord>(storage.channel(), address, info)
            .getRecords().stream().map(BTreeDatasetChunkRecord::getChunk).toList());
  }

  /**
   * A B-tree states the corner of each chunk. A wrong one would leave a hole, and so fill values.
   */
  private void list(List<Chunk> listed) {
    long[] shape = space.getDimensionsAsLong();
    Map<Long, StoredChunk> numbered = new HashMap<>();
    for (Chunk chunk : listed) {
      long[] corner = Arrays.copyOf(chunk.getChunkOffset(), 2);
      long skipped = Arrays.copyOf(chunk.getFilterMask().toLongArray(), 1)[0];
      StoredChunk stored = new StoredChunk(chunk.getAddress(), chunk.getSize(), skipped);
      require(
          corner[0] % height() == 0
              && corner[1] % width() == 0
              && corner[0] <= shape[0]
              && corner[1] <= Hdf5Array.columns(shape)
              && numbered.put(numberOf(corner[0] / height(), corner[1] / width()), stored) == null,
          "a chunk is out of place");
    }
    chunks = numbered::get;
  }

  private long numberOf(long down, long across) {
    return down * downStride + across * acrossStride;
  }

  /** Returns a chunk by its place in the grid of chunks, unless it was never written. */
  Optional<StoredChunk> find(long down, long across) {
    return Optional.ofNullable(chunks.apply(numberOf(down, across)));
  }

  int height() {
    return sides[0];
  }

  int width() {
    return limits.length == 1 ? 1 : sides[1];
  }

  int valueBytes() {
    return sides[limits.length];
  }

  private long plainBytes() {
    return (long) height() * width() * valueBytes();
  }
}
