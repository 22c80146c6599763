package io.github.graphspectra.formats.internal.parquet;

import java.nio.ByteBuffer;
import java.util.Objects;

/** Reads integers of any width, the lowest bit first. It takes a byte only when it needs one. */
final class PackedBits {
  private static final int VARINT_BITS = 7;

  private final ByteBuffer data;
  private int held;
  private int heldBits;

  PackedBits(ByteBuffer data) {
    this.data = data;
  }

  long next(int width) {
    long value = 0;
    for (int filled = 0; filled < width; ) {
      if (heldBits == 0) {
        held = Byte.toUnsignedInt(data.get());
        heldBits = Byte.SIZE;
      }
      int step = Math.min(heldBits, width - filled);
      value |= (long) (held & ((1 << step) - 1)) << filled;
      held >>= step;
      heldBits -= step;
      filled += step;
    }
    return value;
  }

  /** Reads ULEB128, in which a byte's highest bit says that another follows. */
  static long varint(ByteBuffer data) {
    long value = 0;
    for (int shift = 0; ; shift += VARINT_BITS) {
      byte part = data.get();
      value |= (long) (part & Byte.MAX_VALUE) << Objects.checkIndex(shift, Long.SIZE);
      if (part >= 0) {
        return value;
      }
    }
  }

  /** Reads the same with the sign in its lowest bit. */
  static long zigzag(ByteBuffer data) {
    long value = varint(data);
    return (value >>> 1) ^ -(value & 1);
  }
}
