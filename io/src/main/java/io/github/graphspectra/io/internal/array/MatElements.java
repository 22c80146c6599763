package io.github.graphspectra.io.internal.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.InputException;
import io.github.graphspectra.io.internal.source.Source;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;

/**
 * The tagged elements within one variable of a MAT file, read in turn with every length checked.
 */
final class MatElements {
  static final int MATRIX = 14;
  static final int TAG_BYTES = 8;

  private static final int UTF8 = 16;
  private static final int UTF16 = 17;
  private static final int UTF32 = 18;

  private final ByteBuffer data;
  private final Source source;
  private int position;
  private int type;

  MatElements(ByteBuffer data, Source source) {
    this.data = data;
    this.source = source;
  }

  boolean hasNext() {
    return position < data.limit();
  }

  /** An element of up to four bytes may share the eight bytes of its tag. */
  private ByteBuffer next() {
    require(data.limit() - position >= TAG_BYTES);
    int first = data.getInt(position);
    boolean small = first >>> Short.SIZE != 0;
    int length = small ? first >>> Short.SIZE : data.getInt(position + Integer.BYTES);
    int start = position + (small ? Integer.BYTES : TAG_BYTES);
    require(length >= 0 && length <= data.limit() - start);
    type = first & 0xffff;
    position = (start + length + TAG_BYTES - 1) / TAG_BYTES * TAG_BYTES;
    return data.slice(start, length).order(data.order());
  }

  MatElements nextMatrix() {
    ByteBuffer body = next();
    require(type == MATRIX);
    return new MatElements(body, source);
  }

  Packed nextNumbers() {
    ByteBuffer body = next();
    return new Packed(Element.ofMat(type).orElseThrow(this::damaged), body);
  }

  String nextText() {
    ByteBuffer body = next();
    String endianness = data.order() == ByteOrder.BIG_ENDIAN ? "BE" : "LE";
    int unit = Element.ofMat(type).map(Element::bytes).orElse(0);
    Charset charset = type == UTF8 ? UTF_8 : ISO_8859_1;
    if (type == UTF16 || type == UTF32 || unit == Character.BYTES) {
      charset = Charset.forName((type == UTF32 ? "UTF-32" : "UTF-16") + endianness);
    }
    return charset.decode(body).toString();
  }

  void require(boolean condition) {
    if (!condition) {
      throw damaged();
    }
  }

  private InputException damaged() {
    return source.error("the MAT file is damaged. Save it again with save -v7");
  }
}
