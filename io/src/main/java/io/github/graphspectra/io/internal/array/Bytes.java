package io.github.graphspectra.io.internal.array;

import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads blocks whose length a header states. */
final class Bytes {
  private Bytes() {}

  /** The block grows as its bytes arrive, so that a false length allocates nothing. */
  static ByteBuffer read(InputStream in, long count, ByteOrder order, Source source)
      throws IOException {
    byte[] block = in.readNBytes(Limits.ARRAY.check(count, source));
    if (block.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(block).order(order);
  }

  /** Looks one byte ahead in a stream that supports {@code mark}. */
  static boolean isAtEnd(InputStream in) throws IOException {
    in.mark(1);
    int next = in.read();
    in.reset();
    return next < 0;
  }
}
