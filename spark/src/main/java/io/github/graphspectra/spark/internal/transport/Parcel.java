package io.github.graphspectra.spark.internal.transport;

import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Any plain data as bytes, which either of Spark's serializers can carry. They lie in pieces, since
 * a graph's model may outgrow one array.
 */
public final class Parcel<T> implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PIECE_BYTES = 1 << 14;

  private final byte[][] pieces;

  /** Packs a value. */
  public Parcel(T value) {
    List<byte[]> written = new ArrayList<>();
    OutputStream collector =
        new OutputStream() {
          @Override
          public void write(int single) {
            written.add(new byte[] {(byte) single});
          }

          @Override
          public void write(byte[] bytes, int from, int count) {
            written.add(Arrays.copyOfRange(bytes, from, from + count));
          }
        };
    try (Output out = new Output(collector, PIECE_BYTES)) {
      Packing.KRYO.get().writeClassAndObject(out, value);
    }
    pieces = written.toArray(byte[][]::new);
  }

  /** Returns a new copy of the value. */
  @SuppressWarnings("unchecked")
  public T open() {
    List<ByteArrayInputStream> streams = Stream.of(pieces).map(ByteArrayInputStream::new).toList();
    try (Input in =
        new Input(new SequenceInputStream(Collections.enumeration(streams)), PIECE_BYTES)) {
      return (T) Packing.KRYO.get().readClassAndObject(in);
    }
  }

  long bytes() {
    return Stream.of(pieces).mapToLong(piece -> piece.length).sum();
  }
}
