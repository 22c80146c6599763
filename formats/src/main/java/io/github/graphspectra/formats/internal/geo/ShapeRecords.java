package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.InputException;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads the main file of a shapefile, as ESRI's technical description of 1998 defines it. */
final class ShapeRecords {
  private static final int HEADER_BYTES = 100;
  private static final int LENGTH_AT = 24;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final int BOX_BYTES = 32;
  private static final int POINT_BYTES = 16;

  private final InputFile file;

  /** How far the file has been read. */
  private long position;

  /** The number of the shape that is being read, from 1. */
  private int number;

  private ShapeRecords(InputFile file) {
    this.file = file;
  }

  /** An editor may append a changed shape and leave the old one, so only the index is sure. */
  static List<Geometry> read(InputFile file, Optional<InputFile> index) {
    ShapeRecords records = new ShapeRecords(file);
    Optional<long[]> offsets = index.map(shx -> shx.read(ShapeRecords::offsets));
    return file.read(
        bytes -> {
          List<Geometry> shapes =
              offsets.isPresent()
                  ? records.readAt(offsets.get(), bytes)
                  : records.readInOrder(bytes);
          Blocks.drain(bytes);
          return shapes;
        });
  }

  private static long[] offsets(InputStream index) throws IOException {
    LongStream.Builder offsets = LongStream.builder();
    for (long left = length(index) - HEADER_BYTES; left > 0; left -= RECORD_HEADER_BYTES) {
      offsets.add(words(index, RECORD_HEADER_BYTES, 0));
    }
    return offsets.build().toArray();
  }

  private static long length(InputStream bytes) throws IOException {
    return words(bytes, HEADER_BYTES, LENGTH_AT);
  }

  /** Reads a header, and returns the bytes that one of its fields counts in words of two. */
  private static long words(InputStream bytes, int headerBytes, int at) throws IOException {
    return 2
        * Integer.toUnsignedLong(Blocks.read(bytes, headerBytes, ByteOrder.BIG_ENDIAN).getInt(at));
  }

  private List<Geometry> readInOrder(InputStream bytes) throws IOException {
    long length = length(bytes);
    List<Geometry> shapes = new ArrayList<>();
    for (position = HEADER_BYTES; position < length; ) {
      number++;
      shapes.add(next(bytes));
      require(position <= length);
    }
    return shapes;
  }

  /** An offset of 0 stands for a feature with no shape. */
  private List<Geometry> readAt(long[] offsets, InputStream bytes) throws IOException {
    Map<Long, Geometry> shapes = new HashMap<>(Map.of(0L, Shapes.none()));
    for (int feature :
        IntStream.range(0, offsets.length)
            .boxed()
            .sorted(Comparator.comparingLong(place -> offsets[place]))
            .toList()) {
      number = feature + 1;
      if (!shapes.containsKey(offsets[feature])) {
        require(offsets[feature] >= Math.max(HEADER_BYTES, position));
        bytes.skipNBytes(offsets[feature] - position);
        position = offsets[feature];
        shapes.put(offsets[feature], next(bytes));
      }
    }
    return Arrays.stream(offsets).mapToObj(shapes::get).toList();
  }

  private Geometry next(InputStream bytes) throws IOException {
    Workers.stopIfInterrupted();
    long length = words(bytes, RECORD_HEADER_BYTES, Integer.BYTES);
    position += RECORD_HEADER_BYTES + length;
    try {
      return shape(Blocks.read(bytes, Limits.ARRAY.check(length, file), ByteOrder.LITTLE_ENDIAN));
    } catch (BufferUnderflowException e) {
      throw damaged();
    }
  }

  /** The types above 10 and 20 add heights and measures after the points, which are not needed. */
  private Geometry shape(ByteBuffer record) {
    return switch (record.getInt()) {
      case 0 -> Shapes.none();
      case 1, 11, 21 -> Shapes.points(points(record, 1));
      case 3, 13, 23 -> Shapes.line();
      case 5, 15, 25 -> polygons(afterBox(record));
      case 8, 18, 28 -> Shapes.points(points(afterBox(record), record.getInt()));
      default ->
          throw file.error(
              "shape "
                  + number
                  + " is no point, line or polygon. Export the layer again as polygons");
    };
  }

  private static ByteBuffer afterBox(ByteBuffer record) {
    return record.get(new byte[BOX_BYTES]);
  }

  private Geometry polygons(ByteBuffer record) {
    int parts = record.getInt();
    int points = record.getInt();
    require(parts >= 0 && parts <= record.remaining() / Integer.BYTES);
    int[] starts = new int[parts + 1];
    for (int part = 0; part < parts; part++) {
      starts[part] = record.getInt();
    }
    starts[parts] = points;
    require(starts[0] == 0);
    List<LinearRing> rings = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      rings.add(Shapes.ring(points(record, starts[part + 1] - starts[part])));
    }
    return Shapes.polygonsByWinding(rings);
  }

  private List<Coordinate> points(ByteBuffer record, int count) {
    require(count >= 0 && count <= record.remaining() / POINT_BYTES);
    List<Coordinate> points = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Coordinate point = new CoordinateXY(record.getDouble(), record.getDouble());
      require(point.isValid());
      points.add(point);
    }
    return points;
  }

  private void require(boolean consistent) {
    if (!consistent) {
      throw damaged();
    }
  }

  private InputException damaged() {
    return Blocks.damaged(file, "shape " + number + " is not valid");
  }
}
