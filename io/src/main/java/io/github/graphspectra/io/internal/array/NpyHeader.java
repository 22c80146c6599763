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

/** What a .npy file, of version 1 to 3, says about its array. A vector counts as one column. */
public final class NpyHeader {
  private static final int MAGIC_BYTES = 6;
  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=])(\\w+)'");
  private static final Pattern ORDER = Pattern.compile("'fortran_order': *(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\( *(\\d{1,18})L? *,(?: *(\\d{1,18})L? *,?)? *\\)");

  private final String text;
  private final Source source;

  private NpyHeader(String text, Source source) {
    this.text = text;
    this.source = source;
  }

  /** Reads up to the first value. */
  public static NpyHeader read(InputStream bytes, Source source) throws IOException {
    int version =
        Bytes.read(bytes, MAGIC_BYTES + 2, ByteOrder.LITTLE_ENDIAN, source).get(MAGIC_BYTES);
    ByteBuffer length = Bytes.read(bytes, version == 1 ? 2 : 4, ByteOrder.LITTLE_ENDIAN, source);
    long headerBytes = (long) (version == 1 ? Element.UINT16 : Element.UINT32).get(length, 0);
    ByteBuffer text =
        Bytes.read(bytes, Limits.LINE.check(headerBytes, source), ByteOrder.LITTLE_ENDIAN, source);
    return new NpyHeader(ISO_8859_1.decode(text).toString(), source);
  }

  /** Returns whether the array is a vector or a matrix of plain real numbers. */
  public boolean isRealMatrix() {
    return SHAPE.matcher(text).find() && realElement().isPresent();
  }

  /** Returns the number of rows. */
  public int rows() {
    return Limits.VALUES.check(Long.parseLong(find(SHAPE).group(1)), source);
  }

  /** Returns the number of columns. */
  public int columns() {
    String columns = find(SHAPE).group(2);
    return columns == null ? 1 : Limits.VALUES.check(Long.parseLong(columns), source);
  }

  /** Returns whether the values come column after column. */
  public boolean isColumnMajor() {
    return find(ORDER).group(1).equals("True");
  }

  /** Returns the type of the values. */
  public Element element() {
    return realElement()
        .orElseThrow(
            () ->
                source.error("the array is not of plain real numbers. Save it with astype(float)"));
  }

  /** Returns the order of the bytes in a value. */
  public ByteOrder order() {
    return find(TYPE).group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  private Optional<Element> realElement() {
    Matcher type = TYPE.matcher(text);
    return type.find() ? Element.ofNumpy(type.group(2)) : Optional.empty();
  }

  private Matcher find(Pattern entry) {
    Matcher found = entry.matcher(text);
    if (!found.find()) {
      throw source.error(
          "the array does not have one or two dimensions. Save a vector or a matrix");
    }
    return found;
  }
}
