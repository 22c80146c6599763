package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.InputException;
import io.github.graphspectra.io.spi.InputFile;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** A GeoPackage's geometry: "GP", a version, flags, a system's id, an envelope, and then WKB. */
final class GeometryBlobs {
  private static final int FLAGS_AT = 3;
  private static final int HEADER_BYTES = 8;
  private static final int IS_EMPTY = 0x10;

  /** The numbers in an envelope, by its code in the flags. */
  private static final List<Integer> ENVELOPES = List.of(0, 4, 6, 6, 8);

  private GeometryBlobs() {}

  static Geometry read(byte[] blob, int row, InputFile file) {
    int envelope = blob.length < HEADER_BYTES ? ENVELOPES.size() : (blob[FLAGS_AT] >> 1) & 7;
    if (envelope >= ENVELOPES.size() || blob[0] != 'G' || blob[1] != 'P') {
      throw unread(row, file);
    }
    if ((blob[FLAGS_AT] & IS_EMPTY) != 0) {
      return Shapes.none();
    }
    int start = Math.min(blob.length, HEADER_BYTES + ENVELOPES.get(envelope) * Double.BYTES);
    Geometry shape;
    try {
      shape = new WKBReader().read(Arrays.copyOfRange(blob, start, blob.length));
    } catch (ParseException | RuntimeException | StackOverflowError e) {
      throw unread(row, file);
    }
    if (!Arrays.stream(shape.getCoordinates()).allMatch(Coordinate::isValid)) {
      throw unread(row, file);
    }
    return Shapes.ofHighestDimension(List.of(shape));
  }

  private static InputException unread(int row, InputFile file) {
    return file.error(
        "the shape of feature %s is curved or damaged. Save the layer again, as with ogr2ogr -nlt CONVERT_TO_LINEAR"
            .formatted(row + 1));
  }
}
