package io.github.graphspectra.formats.internal.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.hdf5.Datatype.ArrayType;
import io.github.graphspectra.formats.internal.hdf5.Datatype.NumberType;
import io.github.graphspectra.formats.internal.hdf5.Datatype.RecordField;
import io.github.graphspectra.formats.internal.hdf5.Datatype.TextType;
import io.github.graphspectra.formats.internal.matrix.NumberSequence;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.matrix.SparseMatrix.EntryVisitor;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A vector or matrix in an open file, read one tile at a time. A vector is one column. */
final class Hdf5Array {
  /** Loads tiles, whose values lie row after row. */
  @FunctionalInterface
  interface Tiles {
    /** Returns a tile by its place in the grid of tiles. */
    ByteBuffer load(long down, long across);
  }

  private final Hdf5Storage storage;
  private final Datatype type;
  private final long[] shape;
  private final int height;
  private final int width;
  private final Tiles tiles;

  Hdf5Array(Hdf5Storage storage, Datatype type, long[] shape, int height, int width, Tiles tiles) {
    Hdf5Storage.require(height > 0 && width > 0, "a chunk is empty");
    this.storage = storage;
    this.type = type;
    this.shape = shape;
    this.height = height;
    this.width = width;
    this.tiles = tiles;
  }

  /** Returns values that lie in a header. */
  static Hdf5Array whole(Hdf5Storage storage, Datatype type, long[] shape, ByteBuffer values) {
    int width = (int) Math.max(1, columns(shape));
    return new Hdf5Array(
        storage, type, shape, (int) Math.max(1, shape[0]), width, (down, across) -> values);
  }

  static long columns(long[] shape) {
    return shape.length == 1 ? 1 : shape[1];
  }

  Datatype type() {
    return type;
  }

  long[] shape() {
    return shape.clone();
  }

  /** Returns one field of a vector of records. A field of several items gives a matrix. */
  Hdf5Array field(RecordField field) {
    int bytes = field.type().bytes();
    Tiles packed =
        (down, across) -> {
          ByteBuffer records = tiles.load(down, 0);
          int count = records.limit() / type.bytes();
          ByteBuffer values = ByteBuffer.allocate(count * bytes);
          for (int row = 0; row < count; row++) {
            values.put(row * bytes, records, row * type.bytes() + field.offset(), bytes);
          }
          return values;
        };
    if (field.type() instanceof ArrayType array) {
      int items = bytes / array.item().bytes();
      return new Hdf5Array(
          storage, array.item(), new long[] {shape[0], items}, height, items, packed);
    }
    return new Hdf5Array(storage, field.type(), shape, height, 1, packed);
  }

  /** Returns the numbers of a vector. */
  NumberSequence sequence(NumberType numbers) {
    return new NumberSequence() {
      private ByteBuffer tile = ByteBuffer.allocate(0);
      private long from;
      private long to;

      @Override
      public long length() {
        return shape[0];
      }

      @Override
      public double get(long index) {
        if (index >= to) {
          tile = tiles.load(index / height, 0).order(numbers.order());
          from = index - index % height;
          to = from + height;
        }
        return numbers.element().get(tile, (int) (index - from));
      }
    };
  }

  /** Loads only the tiles that hold wanted entries. */
  StoredMatrix matrix(NumberType numbers, int rows, int columns) {
    return new StoredMatrix(
        rows,
        columns,
        false,
        (wantedRows, wantedColumns, visitor) -> {
          List<int[]> bands = wantedByTile(columns, width, wantedColumns);
          for (int[] down : wantedByTile(rows, height, wantedRows)) {
            for (int[] across : bands) {
              visitTile(numbers, down, across, visitor);
            }
          }
        });
  }

  private static List<int[]> wantedByTile(int length, int step, IntPredicate wanted) {
    return LongStream.iterate(0, first -> first < length, first -> first + step)
        .mapToObj(first -> IntStream.range((int) first, (int) Math.min(length, first + step)))
        .map(indices -> indices.filter(wanted).toArray())
        .filter(indices -> indices.length > 0)
        .toList();
  }

  private void visitTile(NumberType numbers, int[] rows, int[] columns, EntryVisitor visitor) {
    ByteBuffer tile = tiles.load(rows[0] / height, columns[0] / width).order(numbers.order());
    for (int row : rows) {
      for (int column : columns) {
        visitor.visit(
            row, column, numbers.element().get(tile, row % height * width + column % width));
      }
    }
  }

  /** Loads a vector of strings or numbers as text. */
  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (long down = 0; texts.size() < shape[0]; down++) {
      ByteBuffer tile = tiles.load(down, 0).slice();
      for (int row = 0; row < height && texts.size() < shape[0]; row++) {
        ByteBuffer value = Hdf5Storage.take(tile, type.bytes());
        texts.add(
            type instanceof TextType text ? string(text, value) : number((NumberType) type, value));
      }
    }
    return texts;
  }

  /** Writers put UTF-8 also into strings that they mark as ASCII. */
  private String string(TextType text, ByteBuffer value) {
    String padded = UTF_8.decode(text.isVariable() ? storage.heapObject(value) : value).toString();
    String string = padded.indexOf('\0') < 0 ? padded : padded.substring(0, padded.indexOf('\0'));
    return text.isSpacePadded() ? string.stripTrailing() : string;
  }

  /** An id keeps all its digits, and a truth value has Python's name. */
  private static String number(NumberType numbers, ByteBuffer value) {
    double number = numbers.element().get(value.order(numbers.order()), 0);
    if (numbers.isTruth()) {
      return number == 0 ? "False" : "True";
    }
    return switch (numbers.element()) {
      case INT64 -> Long.toString(value.getLong(0));
      case UINT64 -> Long.toUnsignedString(value.getLong(0));
      case SINGLE -> Names.of(Double.parseDouble(Float.toString((float) number)));
      default -> Names.of(number);
    };
  }
}
