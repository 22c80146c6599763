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
  /** A file's stream passes each read through a native buffer of the same size. */
  private static final int PIECE = 1 << 16;

  private Bytes() {}

  /**
   * Unless they are known to be there, the block grows as its bytes arrive, so that a false length
   * allocates nothing.
   */
  static ByteBuffer read(InputStream in, long count, ByteOrder order, Source source)
      throws IOException {
    int length = Limits.ARRAY.check(count, source);
    byte[] block =
        length > PIECE && in.available() >= length ? readWhole(in, length) : in.readNBytes(length);
    if (block.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(block).order(order);
  }

  private static byte[] readWhole(InputStream in, int length) throws IOException {
    byte[] block = new byte[length];
    for (int filled = 0; filled < length; ) {
      int read = in.read(block, filled, Math.min(PIECE, length - filled));
      if (read < 0) {
        throw new EOFException();
      }
      filled += read;
    }
    return block;
  }

  /** Looks one byte ahead in a stream that supports {@code mark}. */
  static boolean isAtEnd(InputStream in) throws IOException {
    in.mark(1);
    int next = in.read();
    in.reset();
    return next < 0;
  }
}
