package io.github.graphspectra.internal.comparison;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/**
 * One of the vectors in a map's features, of which a pair needs the dot product.
 *
 * @param single whether its numbers are stored in single precision
 */
record Channel(int length, boolean single) {
  /** Channels are read, stored and multiplied in blocks of so many rows. */
  static final int BLOCK = 4096;

  /** Returns the rows of the block that starts here. */
  int rowsFrom(int start) {
    return Math.min(BLOCK, length - start);
  }

  /** Returns the bytes of so many numbers. */
  int bytes(int numbers) {
    return numbers * (single ? Float.BYTES : Double.BYTES);
  }

  /** Returns numbers as they are stored, in a spare array if that has their length. */
  byte[] encode(double[] numbers, byte[] spare) {
    byte[] bytes = spare.length == bytes(numbers.length) ? spare : new byte[bytes(numbers.length)];
    if (single) {
      float[] block = new float[BLOCK];
      FloatBuffer target = view(bytes).asFloatBuffer();
      for (int from = 0; from < numbers.length; from += BLOCK) {
        int rows = rowsFrom(from);
        for (int row = 0; row < rows; row++) {
          block[row] = (float) numbers[from + row];
        }
        target.put(block, 0, rows);
      }
    } else {
      view(bytes).asDoubleBuffer().put(numbers);
    }
    return bytes;
  }

  /** Writes stored numbers into an array, from a place on. */
  void decode(ByteBuffer bytes, double[] into, int at) {
    if (single) {
      FloatBuffer floats = bytes.asFloatBuffer();
      for (int row = 0, rows = floats.remaining(); row < rows; row++) {
        into[at + row] = floats.get(row);
      }
    } else {
      bytes.asDoubleBuffer().get(into, at, bytes.remaining() / Double.BYTES);
    }
  }

  static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }
}
