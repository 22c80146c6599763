package io.github.graphspectra.formats.internal.parquet;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.IntSupplier;

/** Parquet's small integers: runs of one value, between groups of eight that are packed in bits. */
final class RunLengths implements IntSupplier {
  private final ByteBuffer data;
  private final int width;
  private IntSupplier run = () -> 0;
  private long left;

  RunLengths(ByteBuffer data, int width) {
    this.data = data;
    this.width = Objects.checkIndex(width, Integer.SIZE + 1);
  }

  @Override
  public int getAsInt() {
    while (left <= 0) {
      long header = PackedBits.varint(data);
      PackedBits bits = new PackedBits(data);
      if (header % 2 == 0) {
        int value = (int) bits.next(width);
        run = () -> value;
        left = header >>> 1;
      } else {
        run = () -> (int) bits.next(width);
        left = (header >>> 1) * Byte.SIZE;
      }
    }
    left--;
    return run.getAsInt();
  }
}
