package io.github.graphspectra.formats.internal.parquet;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.LongSupplier;

/**
 * Parquet's DELTA_BINARY_PACKED: a first integer, and then blocks of differences. A block has the
 * least of them, and the rest of each is packed at the width of its miniblock.
 */
final class Deltas implements LongSupplier {
  private final ByteBuffer data;
  private final int miniblocks;
  private final int miniblockSize;
  private final long count;
  private long index;
  private long value;
  private long least;
  private ByteBuffer widths = ByteBuffer.allocate(0);
  private int width;
  private PackedBits bits;

  Deltas(ByteBuffer data) {
    this.data = data;
    long blockSize = PackedBits.varint(data);
    miniblocks = Math.toIntExact(PackedBits.varint(data));
    miniblockSize = Math.toIntExact(blockSize / miniblocks);
    count = PackedBits.varint(data);
    value = PackedBits.zigzag(data);
    bits = new PackedBits(data);
  }

  /** Returns the integers at the start of some data, and moves past them. */
  static Deltas take(ByteBuffer data) {
    Deltas own = new Deltas(data.duplicate());
    Deltas passed = new Deltas(data);
    for (long left = passed.count - 1; left > 0; left -= Math.max(1, passed.miniblockSize)) {
      passed.startMiniblock();
    }
    return own;
  }

  @Override
  public long getAsLong() {
    if (Objects.checkIndex(index++, count) > 0) {
      if ((index - 2) % miniblockSize == 0) {
        startMiniblock();
      }
      value += least + bits.next(width);
    }
    return value;
  }

  private void startMiniblock() {
    if (!widths.hasRemaining()) {
      least = PackedBits.zigzag(data);
      widths = Encodings.take(data, miniblocks);
    }
    width = Objects.checkIndex(widths.get(), Long.SIZE + 1);
    long bytes = (long) miniblockSize * width / Byte.SIZE;
    // Some writers do not pad the last one.
    bits = new PackedBits(Encodings.take(data, (int) Math.min(bytes, data.remaining())));
  }
}
