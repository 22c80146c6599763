package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.InputException;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.array.Element;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.spi.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/**
 * What a GIFTI file says about one of its arrays.
 *
 * @param number its place in the file, from 1
 * @param name the entry "Name" of its metadata, or an empty string
 */
record GiftiArray(int number, String name, Map<String, String> attributes) {
  static final String VERTICES = "POINTSET";
  static final String TRIANGLES = "TRIANGLE";
  static final String VERTEX_NUMBERS = "NODE_INDEX";

  private static final Pattern TYPE = Pattern.compile("NIFTI_TYPE_([UIF])[A-Z]+(\\d\\d?)");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final int GZIP_FIRST_BYTE = 0x1f;

  /** Early versions of nibabel wrote the names of the C library's constants. */
  private static final Map<String, String> OLD_SPELLINGS =
      Map.of(
          "GIFTI_ENCODING_ASCII",
          "ASCII",
          "GIFTI_ENCODING_B64BIN",
          "Base64Binary",
          "GIFTI_ENCODING_B64GZ",
          "GZipBase64Binary",
          "GIFTI_ENDIAN_BIG",
          "BigEndian",
          "GIFTI_ENDIAN_LITTLE",
          "LittleEndian");

  boolean is(String intent) {
    return attribute("Intent").equals("NIFTI_INTENT_" + intent);
  }

  int rows(InputFile file) {
    return Limits.NODES.check(side(0, file), file);
  }

  int columns(InputFile file) {
    if (!attribute("Dimensionality").matches("[12]")) {
      throw error(file, "does not have one or two dimensions");
    }
    long columns = attribute("Dimensionality").equals("1") ? 1 : side(1, file);
    Limits.VALUES.check(columns * rows(file), file);
    return (int) columns;
  }

  private long side(int dimension, InputFile file) {
    String length = attribute("Dim" + dimension);
    if (!length.matches("0*[1-9]\\d{0,8}")) {
      throw error(file, "has " + Wording.quote(length) + " for Dim" + dimension);
    }
    return Long.parseLong(length);
  }

  /** Returns the values row after row. */
  double[] decode(String text, InputFile file) throws IOException {
    int rows = rows(file);
    int columns = columns(file);
    String encoding = choice("Encoding", "ASCII|(GZip)?Base64Binary|ExternalFileBinary", file);
    if (encoding.startsWith("External")) {
      throw file.error(
          "its values lie in an external file, which is not read. Save it with the encoding GZipBase64Binary");
    }
    double[] stored =
        encoding.equals("ASCII") ? words(text, file) : binary(text, encoding, rows * columns, file);
    if (stored.length != rows * columns) {
      throw error(file, "has " + stored.length + " values where its shape needs " + rows * columns);
    }
    if (columns == 1
        || choice("ArrayIndexingOrder", "(Row|Column)MajorOrder", file).startsWith("Row")) {
      return stored;
    }
    if (encoding.equals("ASCII") && rows != columns && text.strip().lines().count() == rows) {
      file.warn(
          "array "
              + number
              + " is marked as column-major but has a line for each row. It was read by its lines, as nibabel writes them");
      return stored;
    }
    return IntStream.range(0, stored.length)
        .mapToDouble(at -> stored[at % columns * rows + at / columns])
        .toArray();
  }

  private double[] words(String text, InputFile file) {
    return WORD.matcher(text)
        .results()
        .mapToDouble(
            word -> {
              double value = Numbers.parse(word.group());
              if (Double.isNaN(value) && !word.group().matches("(?i)[-+]?nan")) {
                throw error(file, "has " + Wording.quote(word.group()) + " for a number");
              }
              return value;
            })
        .toArray();
  }

  private double[] binary(String text, String encoding, int count, InputFile file)
      throws IOException {
    Element element = element(file);
    boolean isBigEndian = choice("Endian", "(Big|Little)Endian", file).startsWith("Big");
    int size = Limits.ARRAY.check((long) count * element.bytes(), file);
    byte[] packed = base64(text, file);
    try (InputStream bytes =
        encoding.startsWith("GZip")
            ? file.unpacked(inflated(packed))
            : new ByteArrayInputStream(packed)) {
      ByteBuffer block = ByteBuffer.wrap(bytes.readNBytes(size));
      if (block.limit() < size || bytes.read() >= 0) {
        throw error(file, "does not have the " + count + " values that its shape needs");
      }
      block.order(isBigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      return IntStream.range(0, count).mapToDouble(index -> element.get(block, index)).toArray();
    }
  }

  /** Despite its name, the encoding is zlib's. Some writers take the name at its word. */
  private static InputStream inflated(byte[] packed) throws IOException {
    InputStream bytes = new ByteArrayInputStream(packed);
    return packed.length > 0 && packed[0] == GZIP_FIRST_BYTE
        ? new GZIPInputStream(bytes)
        : new InflaterInputStream(bytes);
  }

  private byte[] base64(String text, InputFile file) {
    try {
      return Base64.getDecoder().decode(text.replaceAll("\\s+", ""));
    } catch (IllegalArgumentException e) {
      throw error(file, "is not valid Base64");
    }
  }

  private Element element(InputFile file) {
    Matcher type = TYPE.matcher(attribute("DataType"));
    return Optional.of(type)
        .filter(Matcher::matches)
        .flatMap(
            found ->
                Element.ofNumpy(
                    found.group(1).toLowerCase(Locale.ROOT)
                        + Integer.parseInt(found.group(2)) / Byte.SIZE))
        .orElseThrow(
            () -> error(file, "has " + Wording.quote(attribute("DataType")) + " for DataType"));
  }

  private String choice(String attribute, String pattern, InputFile file) {
    String value = attribute(attribute);
    if (!value.matches(pattern)) {
      throw error(file, "has " + Wording.quote(value) + " for " + attribute);
    }
    return value;
  }

  private String attribute(String attribute) {
    String value = attributes.getOrDefault(attribute, "");
    return OLD_SPELLINGS.getOrDefault(value, value);
  }

  InputException error(InputFile file, String fault) {
    return Blocks.damaged(file, "array " + number + " " + fault);
  }
}
