package io.github.graphspectra.formats.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.array.Element;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.stream.IntStream;

/** Reads binary files without trusting the lengths that they state. */
public final class Blocks {
  /** Deflate, the best of the compressions in use, packs no tighter than this. */
  private static final double TIGHTEST_PACKING = 1032;

  private static final double ALWAYS_CREDIBLE = 16 << 20;

  private Blocks() {}

  /** Refuses a header that claims more than its file could hold, before room is made for that. */
  public static void requireCredible(double bytes, InputFile file) throws IOException {
    if (bytes > Math.max(ALWAYS_CREDIBLE, TIGHTEST_PACKING * Files.size(file.path()))) {
      throw damaged(
          file, "it is far too short for the " + Wording.number(bytes) + " bytes that it claims");
    }
  }

  /** The block grows as its bytes arrive, so that a false length allocates nothing. */
  public static ByteBuffer read(InputStream bytes, int count, ByteOrder order) throws IOException {
    byte[] block = bytes.readNBytes(count);
    if (block.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(block).order(order);
  }

  /** Reads so many big-endian numbers of one type. */
  public static double[] numbers(InputStream bytes, long count, Element type, InputFile file)
      throws IOException {
    ByteBuffer block =
        read(bytes, Limits.ARRAY.check(count * type.bytes(), file), ByteOrder.BIG_ENDIAN);
    return IntStream.range(0, (int) count).mapToDouble(at -> type.get(block, at)).toArray();
  }

  /**
   * Returns up to so many big-endian integers from the {@linkplain InputFile#start start} of a
   * file.
   */
  public static int[] firstIntegers(String start, int most) {
    int[] integers = new int[Math.min(most, start.length() / Integer.BYTES)];
    ISO_8859_1
        .encode(start.substring(0, integers.length * Integer.BYTES))
        .asIntBuffer()
        .get(integers);
    return integers;
  }

  /** Reads to the end, where a compressed stream has its checksum, and returns the bytes passed. */
  public static long drain(InputStream bytes) throws IOException {
    return bytes.transferTo(OutputStream.nullOutputStream());
  }

  /** Returns the error for a file that contradicts itself or its format. */
  public static InputException damaged(InputFile file, String fault) {
    return file.error("the file is damaged: " + fault + ". Copy or export it again");
  }
}
