package io.github.graphspectra.io.internal.array;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The binary number types of MAT, .npy and the like. */
public enum Element {
  INT8(1, "i1", 1),
  UINT8(2, "u1", 1),
  INT16(3, "i2", 2),
  UINT16(4, "u2", 2),
  INT32(5, "i4", 4),
  UINT32(6, "u4", 4),
  HALF(0, "f2", 2),
  SINGLE(7, "f4", 4),
  DOUBLE(9, "f8", 8),
  INT64(12, "i8", 8),
  UINT64(13, "u8", 8);

  private final int matCode;
  private final String numpyCode;
  private final int bytes;

  Element(int matCode, String numpyCode, int bytes) {
    this.matCode = matCode;
    this.numpyCode = numpyCode;
    this.bytes = bytes;
  }

  /** MATLAB stores no half precision. */
  static Optional<Element> ofMat(int code) {
    return Arrays.stream(values())
        .filter(element -> element != HALF && element.matCode == code)
        .findAny();
  }

  /** Returns the type with a code such as "f4", if it is one of real numbers. */
  public static Optional<Element> ofNumpy(String code) {
    String stored = code.equals("b1") ? "u1" : code;
    return Arrays.stream(values()).filter(element -> element.numpyCode.equals(stored)).findAny();
  }

  /** Returns the size of a number. */
  public int bytes() {
    return bytes;
  }

  /** Returns the number at an index, counted in numbers from the start of the buffer. */
  public double get(ByteBuffer data, int index) {
    int at = index * bytes;
    return switch (this) {
      case INT8 -> data.get(at);
      case UINT8 -> Byte.toUnsignedInt(data.get(at));
      case INT16 -> data.getShort(at);
      case UINT16 -> Short.toUnsignedInt(data.getShort(at));
      case INT32 -> data.getInt(at);
      case UINT32 -> (double) Integer.toUnsignedLong(data.getInt(at));
      case HALF -> half(data.getShort(at));
      case SINGLE -> data.getFloat(at);
      case DOUBLE -> data.getDouble(at);
      case INT64 -> (double) data.getLong(at);
      case UINT64 -> (double) data.getLong(at) + (data.getLong(at) < 0 ? 0x1p64 : 0);
    };
  }

  /** IEEE 754's binary16 has a sign, 5 bits of exponent and 10 of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb((double) (0x400 + fraction), exponent - 25);
        };
    return bits < 0 ? -size : size;
  }
}
