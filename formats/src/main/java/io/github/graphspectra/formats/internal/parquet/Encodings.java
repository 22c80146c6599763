package io.github.graphspectra.formats.internal.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/** Parquet's ways to store values. Each gives one value after another, as the bytes of its type. */
final class Encodings {
  private static final int INT96_BYTES = 12;

  private Encodings() {}

  /** Returns the next bytes, and moves past them. */
  static ByteBuffer take(ByteBuffer data, int count) {
    ByteBuffer part = data.slice(data.position(), count).order(ByteOrder.LITTLE_ENDIAN);
    data.position(data.position() + count);
    return part;
  }

  /** Returns nothing for an encoding that is not one of values. */
  static Optional<Supplier<ByteBuffer>> of(
      Encoding encoding, ByteBuffer data, SchemaElement column) {
    return switch (encoding) {
      case PLAIN -> Optional.of(plain(data, column));
      case RLE -> {
        IntSupplier truths = new RunLengths(take(data, data.getInt()), 1);
        yield Optional.of(() -> bytes(truths.getAsInt()));
      }
      case DELTA_BINARY_PACKED -> {
        Deltas integers = new Deltas(data);
        yield Optional.of(() -> bytes(integers.getAsLong()));
      }
      case DELTA_LENGTH_BYTE_ARRAY -> Optional.of(afterLengths(data));
      case DELTA_BYTE_ARRAY -> Optional.of(afterPrefixes(data));
      case BYTE_STREAM_SPLIT -> Optional.of(split(data, width(column)));
      default -> Optional.empty();
    };
  }

  static Supplier<ByteBuffer> plain(ByteBuffer data, SchemaElement column) {
    if (column.getType() == Type.BOOLEAN) {
      PackedBits truths = new PackedBits(data);
      return () -> bytes(truths.next(1));
    }
    return column.getType() == Type.BYTE_ARRAY
        ? () -> take(data, data.getInt())
        : () -> take(data, width(column));
  }

  private static int width(SchemaElement column) {
    return switch (column.getType()) {
      case INT32, FLOAT -> Integer.BYTES;
      case INT64, DOUBLE -> Long.BYTES;
      case INT96 -> INT96_BYTES;
      default -> column.getType_length() > 0 ? column.getType_length() : -1;
    };
  }

  /** The first four of these bytes are also those of an int. */
  private static ByteBuffer bytes(long integer) {
    return ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(0, integer);
  }

  private static Supplier<ByteBuffer> afterLengths(ByteBuffer data) {
    Deltas lengths = Deltas.take(data);
    return () -> take(data, (int) lengths.getAsLong());
  }

  /** Each value starts with some bytes of the one before. */
  private static Supplier<ByteBuffer> afterPrefixes(ByteBuffer data) {
    Deltas shared = Deltas.take(data);
    Supplier<ByteBuffer> suffixes = afterLengths(data);
    ByteBuffer[] last = {ByteBuffer.allocate(0)};
    return () -> {
      ByteBuffer prefix = last[0].slice(0, (int) shared.getAsLong());
      ByteBuffer suffix = suffixes.get();
      last[0] = ByteBuffer.allocate(prefix.limit() + suffix.limit()).put(prefix).put(suffix).flip();
      return last[0].duplicate().order(ByteOrder.LITTLE_ENDIAN);
    };
  }

  /** The first bytes of all values come first, then the second bytes, and so on. */
  private static Supplier<ByteBuffer> split(ByteBuffer data, int width) {
    ByteBuffer all = data.slice();
    ByteBuffer firsts = take(data, all.limit() / Objects.checkIndex(width, all.limit() + 1));
    return () -> {
      int index = firsts.position();
      ByteBuffer value =
          ByteBuffer.allocate(width).order(ByteOrder.LITTLE_ENDIAN).put(firsts.get());
      for (int part = 1; part < width; part++) {
        value.put(all.get(part * firsts.limit() + index));
      }
      return value.flip();
    };
  }
}
