package io.github.graphspectra.formats.internal.hdf5;

import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.padded;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.take;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.unsigned;

import io.github.graphspectra.io.internal.array.Element;
import io.jhdf.Utils;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The type of the values in a dataset or attribute. */
sealed interface Datatype {
  /** Returns the size of a value. */
  int bytes();

  /** Integers or floats. h5py stores truth values as an enumeration of FALSE and TRUE. */
  record NumberType(Element element, ByteOrder order, boolean isTruth) implements Datatype {
    @Override
    public int bytes() {
      return element.bytes();
    }
  }

  /** Strings, which lie in a heap if their length is variable. */
  record TextType(int bytes, boolean isVariable, boolean isSpacePadded) implements Datatype {}

  /** Records, with their fields in order. */
  record RecordType(int bytes, Map<String, RecordField> fields) implements Datatype {}

  /** A field, and the byte of the record at which it starts. */
  record RecordField(int offset, Datatype type) {}

  /** A fixed number of items, as one field of a record may hold. */
  record ArrayType(int bytes, Datatype item) implements Datatype {}

  /** What is not read, with the words for it. */
  record OtherType(int bytes, String name) implements Datatype {}

  /** Takes a type from a buffer. Versions 4 and 5 lay these classes out as version 3 does. */
  static Datatype read(ByteBuffer message) {
    int first = (int) unsigned(message, 1);
    int version = first >> 4;
    int bits = (int) unsigned(message, 3);
    int bytes = message.getInt();
    Hdf5Storage.require(bytes > 0 && version > 0, "a type is not valid");
    if (version > 5) {
      throw new UnsupportedHdfException("version " + version + " of types");
    }
    return switch (first & 15) {
      case 0, 4 -> integers(message, bits, bytes);
      case 1 -> floats(message, bits, bytes);
      case 2 -> other(message, 2, bytes, "times");
      case 3 -> new TextType(bytes, false, (bits & 15) == 2);
      case 5 -> other(message, padded(bits & 255), bytes, "opaque bytes");
      case 6 -> records(message, version, bits & 0xffff, bytes);
      case 7 -> new OtherType(bytes, "references");
      case 8 -> enumeration(message, version, bits & 0xffff, bytes);
      case 9 -> {
        read(message);
        yield (bits & 15) == 1
            ? new TextType(bytes, true, false)
            : new OtherType(bytes, "lists of varying length");
      }
      case 10 -> {
        int rank = message.get();
        take(message, version < 3 ? 3 + 8L * rank : 4L * rank);
        yield new ArrayType(bytes, read(message));
      }
      case 11 -> {
        read(message);
        yield new OtherType(bytes, "complex numbers");
      }
      default -> throw new UnsupportedHdfException("class " + (first & 15) + " of types");
    };
  }

  private static Datatype other(ByteBuffer message, long properties, int bytes, String name) {
    take(message, properties);
    return new OtherType(bytes, name);
  }

  private static Datatype integers(ByteBuffer message, int bits, int bytes) {
    long offset = unsigned(message, 2);
    long precision = unsigned(message, 2);
    String code = offset == 0 && precision == 8L * bytes ? ((bits & 8) == 0 ? "u" : "i") : "";
    return numbers(code, bits, bytes, "integers of " + precision + " bits");
  }

  /** The size alone would not tell IEEE's half precision from bfloat16. */
  private static Datatype floats(ByteBuffer message, int bits, int bytes) {
    int exponentBits = take(message, 12).get(5);
    boolean isIeee = (bits & 64) == 0 && exponentBits == (bytes == 2 ? 5 : bytes == 4 ? 8 : 11);
    String name = "floats of %s bytes with %s bits of exponent".formatted(bytes, exponentBits);
    return numbers(isIeee ? "f" : "", bits, bytes, name);
  }

  private static Datatype numbers(String code, int bits, int bytes, String name) {
    ByteOrder order = (bits & 1) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    return Element.ofNumpy(code + bytes)
        .<Datatype>map(element -> new NumberType(element, order, false))
        .orElse(new OtherType(bytes, name));
  }

  private static Datatype enumeration(ByteBuffer message, int version, int count, int bytes) {
    Datatype base = read(message);
    List<String> names = Stream.generate(() -> name(message, version)).limit(count).toList();
    take(message, (long) count * bytes);
    return base instanceof NumberType codes && names.equals(List.of("FALSE", "TRUE"))
        ? new NumberType(codes.element(), codes.order(), true)
        : base;
  }

  private static Datatype records(ByteBuffer message, int version, int count, int bytes) {
    int offsetBytes = version < 3 ? 4 : (39 - Integer.numberOfLeadingZeros(bytes)) / 8;
    Map<String, RecordField> fields = new LinkedHashMap<>();
    for (int field = 0; field < count; field++) {
      String name = name(message, version);
      int offset = (int) unsigned(message, offsetBytes);
      boolean hasSides = version == 1 && take(message, 28).get(0) > 0;
      Datatype type = read(message);
      Hdf5Storage.require(offset >= 0 && type.bytes() <= bytes - offset, "a record is not valid");
      fields.put(
          name,
          new RecordField(
              offset, hasSides ? new OtherType(type.bytes(), "arrays of HDF5 1.2") : type));
    }
    return new RecordType(bytes, fields);
  }

  private static String name(ByteBuffer message, int version) {
    int start = message.position();
    String name = Utils.readUntilNull(message);
    if (version < 3) {
      message.position(start + (int) padded(message.position() - start));
    }
    return name;
  }
}
