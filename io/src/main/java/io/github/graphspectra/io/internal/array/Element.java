package io.github.graphspectra.io.internal.array;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The binary number types that MAT and .npy share. */
enum Element {
  INT8(1, "i1", 1),
  UINT8(2, "u1", 1),
  INT16(3, "i2", 2),
  UINT16(4, "u2", 2),
  INT32(5, "i4", 4),
  UINT32(6, "u4", 4),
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

  static Optional<Element> ofMat(int code) {
    return Arrays.stream(values()).filter(element -> element.matCode == code).findAny();
  }

  static Optional<Element> ofNumpy(String code) {
    String stored = code.equals("b1") ? "u1" : code;
    return Arrays.stream(values()).filter(element -> element.numpyCode.equals(stored)).findAny();
  }

  int bytes() {
    return bytes;
  }

  double get(ByteBuffer data, int index) {
    int at = index * bytes;
    return switch (this) {
      case INT8 -> data.get(at);
      case UINT8 -> Byte.toUnsignedInt(data.get(at));
      case INT16 -> data.getShort(at);
      case UINT16 -> Short.toUnsignedInt(data.getShort(at));
      case INT32 -> data.getInt(at);
      case UINT32 -> (double) Integer.toUnsignedLong(data.getInt(at));
      case SINGLE -> data.getFloat(at);
      case DOUBLE -> data.getDouble(at);
      case INT64 -> (double) data.getLong(at);
      case UINT64 -> (double) data.getLong(at) + (data.getLong(at) < 0 ? 0x1p64 : 0);
    };
  }
}
