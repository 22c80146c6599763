package io.github.graphspectra.formats.internal.hdf5;

import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.NOWHERE;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.require;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.take;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.unsigned;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.hdf5.HeaderMessages.MessageType;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.message.DataSpace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Finds the values of a vector or matrix: in its header, in one run of bytes, or in chunks. */
final class DatasetLayout {
  private static final int COMPACT = 0;
  private static final int CONTIGUOUS = 1;
  private static final int CHUNKED = 2;
  private static final int VIRTUAL = 3;
  private static final int CONTIGUOUS_TILE_BYTES = 1 << 17;
  private static final int HAS_FILL_VALUE = 32;

  private final Hdf5Storage storage;
  private final HeaderMessages header;
  private final Datatype type;
  private final DataSpace space;
  private final long[] shape;

  DatasetLayout(Hdf5Storage storage, HeaderMessages header) {
    this.storage = storage;
    this.header = header;
    type = Datatype.read(header.get(MessageType.DATATYPE));
    space = DataSpace.readDataSpace(header.get(MessageType.DATASPACE), storage);
    shape = space.getDimensionsAsLong();
    require(Arrays.stream(shape).allMatch(side -> side >= 0), "a shape is not valid");
  }

  Datatype type() {
    return type;
  }

  long[] shape() {
    return shape.clone();
  }

  /** The dataset must have one or two dimensions. */
  Hdf5Array values() throws IOException {
    if (header.find(MessageType.EXTERNAL_FILES).isPresent()) {
      throw new UnsupportedHdfException("storage in external files");
    }
    ByteBuffer layout = header.get(MessageType.LAYOUT);
    int version = layout.get();
    if (version < 1 || version > 5) {
      throw new UnsupportedHdfException("version " + version + " of layouts");
    }
    return version < 3 ? oldValues(layout) : values(layout, version);
  }

  private Hdf5Array values(ByteBuffer layout, int version) throws IOException {
    return switch (layout.get()) {
      case COMPACT -> Hdf5Array.whole(storage, type, shape, take(layout, unsigned(layout, 2)));
      case CONTIGUOUS -> contiguous(storage.address(layout));
      case CHUNKED ->
          chunked(
              version == 3
                  ? ChunkIndex.ofOldLayout(storage, space, layout.get(), layout)
                  : ChunkIndex.ofLayout(storage, space, layout));
      case VIRTUAL -> throw new UnsupportedHdfException("a virtual dataset");
      default -> throw new HdfException("a layout is not valid");
    };
  }

  /** Before HDF5 1.6.3 every layout listed its sides. */
  private Hdf5Array oldValues(ByteBuffer layout) throws IOException {
    int sides = layout.get();
    return switch (take(layout, 6).get()) {
      case CONTIGUOUS -> contiguous(storage.address(layout));
      case CHUNKED -> chunked(ChunkIndex.ofOldLayout(storage, space, sides, layout));
      default -> {
        take(layout, 4L * sides);
        yield Hdf5Array.whole(storage, type, shape, take(layout, layout.getInt()));
      }
    };
  }

  /** A tile is some whole rows, or a piece of one. */
  private Hdf5Array contiguous(long address) throws IOException {
    Blocks.requireCredible(type.bytes(), storage.file());
    long columns = Hdf5Array.columns(shape);
    int most = Math.max(1, CONTIGUOUS_TILE_BYTES / type.bytes());
    int width = (int) Math.max(1, Math.min(columns, most));
    int height = most / width;
    return new Hdf5Array(
        storage,
        type,
        shape,
        height,
        width,
        (down, across) -> {
          long first = down * height * columns + across * width;
          long count = Math.min((long) height * width, shape[0] * columns - first);
          return address == NOWHERE
              ? filled((int) count)
              : storage.read(address + first * type.bytes(), count * type.bytes());
        });
  }

  private Hdf5Array chunked(ChunkIndex index) throws IOException {
    require(index.valueBytes() == type.bytes(), "a chunk is of another type than its dataset");
    Blocks.requireCredible((double) index.height() * index.width() * type.bytes(), storage.file());
    int count = Math.multiplyExact(index.height(), index.width());
    ChunkFilters filters =
        new ChunkFilters(header.find(MessageType.FILTERS), Math.multiplyExact(count, type.bytes()));
    return new Hdf5Array(
        storage,
        type,
        shape,
        index.height(),
        index.width(),
        (down, across) ->
            index
                .find(down, across)
                .map(
                    chunk ->
                        filters.undo(
                            storage.read(chunk.address(), chunk.bytes()).array(), chunk.skipped()))
                .orElseGet(() -> filled(count)));
  }

  /** What was never written has the dataset's fill value, which is zero unless it states one. */
  private ByteBuffer filled(int count) {
    ByteBuffer values = ByteBuffer.allocate(count * type.bytes());
    header
        .find(MessageType.FILL_VALUE)
        .filter(fill -> fill.get(0) < 3 ? fill.get(3) != 0 : (fill.get(1) & HAS_FILL_VALUE) != 0)
        .map(fill -> fill.position(fill.get(0) < 3 ? 4 : 2))
        .filter(fill -> fill.getInt() > 0)
        .ifPresent(
            fill -> {
              for (int at = 0; at < values.limit(); at += type.bytes()) {
                values.put(at, fill, fill.position(), type.bytes());
              }
            });
    return values;
  }
}
