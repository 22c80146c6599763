package io.github.graphspectra.formats.internal.geo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** Reads a table of dBase III or IV, in which a shapefile keeps its attributes. */
final class DbaseFile {
  private static final int BLOCK_BYTES = 32;
  private static final int RECORDS_AT = 4;
  private static final int HEADER_LENGTH_AT = 8;
  private static final int RECORD_LENGTH_AT = 10;
  private static final int LANGUAGE_AT = 29;
  private static final int NAME_BYTES = 11;
  private static final int WIDTH_AT = 16;
  private static final byte END_OF_FIELDS = 0x0d;

  /** A version, a date, three lengths, and the first field's name and type. */
  private static final Pattern START =
      Pattern.compile(
          "(?s)[\\x02-\\x05\\x30-\\x32\\x83\\x8b\\xf5].[\\x00-\\x0c][\\x00-\\x1f].{8}\\x00\\x00.{18}[^\\x00].{10}[A-Z]");

  /** As C prints it, on Unix and on Windows. */
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(inf(inity)?|1\\.#INF\\d*)");

  /** Blanks, stars for a number that is missing or too wide, and the ways in which C prints NaN. */
  private static final Pattern NO_NUMBER =
      Pattern.compile("(?i)[*.]*|[-+]?([qs]?nan(\\(\\w*\\))?|1\\.#(IND|[QS]NAN)\\d*)");

  private final InputFile file;
  private final List<DbaseColumn> columns = new ArrayList<>();
  private final BitSet deleted = new BitSet();
  private int rows;

  private record DbaseColumn(Field field, char type, int offset, int width) {}

  private DbaseFile(InputFile file) {
    this.file = file;
  }

  static boolean startsOne(String start) {
    return START.matcher(start).lookingAt();
  }

  static DbaseFile read(InputFile file) {
    return file.read(new DbaseFile(file)::readTable);
  }

  /** Returns the records that are not marked as deleted. */
  Attributes attributes() {
    return new Attributes(
        Siblings.stem(file), rows, columns.stream().map(DbaseColumn::field).toList());
  }

  /** Returns the shapes of the records that are not marked as deleted. */
  List<Geometry> withoutDeleted(List<Geometry> shapes) {
    if (shapes.size() != rows + deleted.cardinality()) {
      throw file.error(
          "it has %s for %s. Export the whole shapefile again"
              .formatted(
                  Wording.count(rows + deleted.cardinality(), "record"),
                  Wording.count(shapes.size(), "shape")));
    }
    return IntStream.range(0, shapes.size())
        .filter(record -> !deleted.get(record))
        .mapToObj(shapes::get)
        .toList();
  }

  private DbaseFile readTable(InputStream bytes) throws IOException {
    ByteBuffer header = Blocks.read(bytes, BLOCK_BYTES, ByteOrder.LITTLE_ENDIAN);
    int records = Limits.NODES.check(Integer.toUnsignedLong(header.getInt(RECORDS_AT)), file);
    int fieldBytes = Short.toUnsignedInt(header.getShort(HEADER_LENGTH_AT)) - BLOCK_BYTES;
    int recordBytes = Short.toUnsignedInt(header.getShort(RECORD_LENGTH_AT));
    Function<byte[], String> decoder =
        DbaseText.decoder(file, Byte.toUnsignedInt(header.get(LANGUAGE_AT)));
    if (readFields(Blocks.read(bytes, Math.max(0, fieldBytes), ByteOrder.LITTLE_ENDIAN), decoder)
        != recordBytes) {
      throw Blocks.damaged(file, "the widths of its fields do not add up to that of a record");
    }
    for (int record = 0; record < records; record++) {
      Workers.stopIfInterrupted();
      ByteBuffer cells = Blocks.read(bytes, recordBytes, ByteOrder.LITTLE_ENDIAN);
      if (cells.get(0) == '*') {
        deleted.set(record);
      } else {
        columns.forEach(column -> readCell(column, cells, decoder));
        rows++;
      }
    }
    if (Blocks.drain(bytes) > recordBytes) {
      file.warn(
          "it goes on after the " + Wording.count(records, "record") + " that its header counts");
    }
    return this;
  }

  /** Returns the length of a record, whose first byte is the mark of deletion. */
  private int readFields(ByteBuffer fields, Function<byte[], String> decoder) {
    int offset = 1;
    for (int at = 0;
        at + BLOCK_BYTES <= fields.limit() && fields.get(at) != END_OF_FIELDS;
        at += BLOCK_BYTES) {
      Field field = new Field(decoder.apply(cell(fields, at, NAME_BYTES)).strip());
      int width = Byte.toUnsignedInt(fields.get(at + WIDTH_AT));
      columns.add(new DbaseColumn(field, (char) fields.get(at + NAME_BYTES), offset, width));
      offset += width;
    }
    return offset;
  }

  private void readCell(DbaseColumn column, ByteBuffer cells, Function<byte[], String> decoder) {
    byte[] cell = cell(cells, column.offset(), column.width());
    switch (column.type()) {
      case 'N', 'F' -> {
        String text = new String(cell, ISO_8859_1).strip();
        column.field().set(rows, number(column, text), () -> text);
      }
      case 'L' -> {
        String truth = new String(cell, ISO_8859_1);
        column
            .field()
            .set(rows, truth.matches("[TtYy]") ? 1 : truth.matches("[FfNn]") ? 0 : Double.NaN);
      }
      case 'C', 'D' -> column.field().set(rows, decoder.apply(cell));
      default ->
          file.warn(
              "left out the field "
                  + Wording.quote(column.field().name())
                  + ", whose type no shapefile has");
    }
  }

  private double number(DbaseColumn column, String text) {
    double number = Numbers.parse(text);
    if (Double.isNaN(number) && INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (Double.isNaN(number) && !Numbers.isMissing(text) && !NO_NUMBER.matcher(text).matches()) {
      throw Blocks.damaged(
          file,
          "record %s has %s for the number %s"
              .formatted(
                  rows + deleted.cardinality() + 1,
                  Wording.quote(text),
                  Wording.shorten(column.field().name())));
    }
    return number;
  }

  /** Returns the bytes of a cell, up to any zero that pads it. */
  private static byte[] cell(ByteBuffer bytes, int offset, int width) {
    int end = offset;
    while (end < offset + width && bytes.get(end) != 0) {
      end++;
    }
    byte[] cell = new byte[end - offset];
    bytes.get(offset, cell);
    return cell;
  }
}
