package io.github.graphspectra.io.internal.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads NumPy's .npy format, versions 1 to 3, for real arrays of one or two dimensions. */
public final class NpyFile {
  private static final int MAGIC_BYTES = 6;
  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=])(\\w+)'");
  private static final Pattern ORDER = Pattern.compile("'fortran_order': *(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\( *(\\d{1,18})L? *,(?: *(\\d{1,18})L? *,?)? *\\)");

  private NpyFile() {}

  /** Returns the array. A vector becomes one column. */
  public static NumericArray read(InputStream bytes, Source source) throws IOException {
    int version =
        Bytes.read(bytes, MAGIC_BYTES + 2, ByteOrder.LITTLE_ENDIAN, source).get(MAGIC_BYTES);
    ByteBuffer length = Bytes.read(bytes, version == 1 ? 2 : 4, ByteOrder.LITTLE_ENDIAN, source);
    long headerBytes = (long) (version == 1 ? Element.UINT16 : Element.UINT32).get(length, 0);
    ByteBuffer text =
        Bytes.read(bytes, Limits.LINE.check(headerBytes, source), ByteOrder.LITTLE_ENDIAN, source);
    String header = ISO_8859_1.decode(text).toString();
    Matcher type = TYPE.matcher(header);
    Matcher order = ORDER.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!shape.find() || !order.find()) {
      throw source.error(
          "the array does not have one or two dimensions. Save a vector or a matrix");
    }
    Element element =
        (type.find() ? Element.ofNumpy(type.group(2)) : Optional.<Element>empty())
            .orElseThrow(
                () ->
                    source.error(
                        "the array is not of plain real numbers. Save it with astype(float)"));
    int rows = Limits.VALUES.check(Long.parseLong(shape.group(1)), source);
    int columns =
        shape.group(2) == null ? 1 : Limits.VALUES.check(Long.parseLong(shape.group(2)), source);
    long size = (long) Limits.VALUES.check((long) rows * columns, source) * element.bytes();
    ByteOrder endianness =
        type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Packed values = new Packed(element, Bytes.read(bytes, size, endianness, source));
    return new DenseArray(rows, columns, values, order.group(1).equals("True"));
  }
}
