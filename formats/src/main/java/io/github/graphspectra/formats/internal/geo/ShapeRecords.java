package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.InputException;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.Core;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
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
  private final List<Geometry> shapes = new ArrayList<>();

  private ShapeRecords(InputFile file) {
    this.file = file;
  }

  static List<Geometry> read(InputFile file) {
    return file.read(new ShapeRecords(file)::readRecords);
  }

  /** Lengths are counted in words of two bytes. */
  private List<Geometry> readRecords(InputStream bytes) throws IOException {
    ByteBuffer header = Blocks.read(bytes, HEADER_BYTES, ByteOrder.BIG_ENDIAN);
    long left = 2 * Integer.toUnsignedLong(header.getInt(LENGTH_AT)) - HEADER_BYTES;
    while (left > 0) {
      Workers.stopIfInterrupted();
      long length =
          2
              * Integer.toUnsignedLong(
                  Blocks.read(bytes, RECORD_HEADER_BYTES, ByteOrder.BIG_ENDIAN)
                      .getInt(Integer.BYTES));
      left -= RECORD_HEADER_BYTES + length;
      require(left >= 0);
      try {
        shapes.add(
            shape(
                Blocks.read(
                    bytes, Core.limit(Limits.ARRAY, length, file), ByteOrder.LITTLE_ENDIAN)));
      } catch (BufferUnderflowException e) {
        throw damaged();
      }
    }
    Blocks.drain(bytes);
    return shapes;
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
                  + (shapes.size() + 1)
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
    return Blocks.damaged(file, "shape " + (shapes.size() + 1) + " is not valid");
  }
}
