package io.github.graphspectra.formats.internal.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdInputStream;
import io.github.graphspectra.io.spi.InputFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;

/** Unpacks the pages of Parquet. */
final class Codecs {
  /** Neither Snappy nor LZ4 packs tighter than this. */
  private static final long TIGHTEST_BLOCK = 256;

  private static final int HADOOP_FRAME_BYTES = 8;

  private Codecs() {}

  /** Returns the bytes that remain in a page unpacked, if they are as many as it claims. */
  static Optional<ByteBuffer> unpack(
      CompressionCodec codec, ByteBuffer page, int size, InputFile file) throws IOException {
    byte[] packed = new byte[page.remaining()];
    page.get(packed);
    InputStream stream = new ByteArrayInputStream(packed);
    byte[] bytes =
        switch (codec) {
          case UNCOMPRESSED -> packed;
          case SNAPPY -> block(new SnappyDecompressor(), packed, size);
          case LZ4_RAW -> block(new Lz4Decompressor(), packed, size);
          case LZ4 -> framedLz4(packed, size);
          case GZIP -> read(new GZIPInputStream(stream), size, file);
          case ZSTD -> read(new ZstdInputStream(stream), size, file);
          case BROTLI -> read(new BrotliInputStream(stream), size, file);
          case LZO ->
              throw file.error(
                  "its compression, LZO, is not read. Save it with Snappy or Zstandard");
        };
    return Optional.of(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN))
        .filter(unpacked -> unpacked.limit() == size);
  }

  /** One more byte is asked for, so that the stream comes to its checksum. */
  private static byte[] read(InputStream unpacking, int size, InputFile file) throws IOException {
    try (InputStream bytes = file.unpacked(unpacking)) {
      return bytes.readNBytes(size + 1);
    }
  }

  private static byte[] block(Decompressor codec, byte[] packed, int size) {
    byte[] bytes = new byte[(int) Math.min(size, TIGHTEST_BLOCK * packed.length)];
    int count = codec.decompress(packed, 0, packed.length, bytes, 0, bytes.length);
    return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
  }

  /** Hadoop puts both sizes before each block. Some writers give this code to a bare block. */
  private static byte[] framedLz4(byte[] packed, int size) {
    ByteBuffer frames = ByteBuffer.wrap(packed);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    while (frames.remaining() >= HADOOP_FRAME_BYTES) {
      int unpacked = frames.getInt();
      int length = frames.getInt();
      if (length < 0
          || length > frames.remaining()
          || unpacked < 0
          || unpacked > size - bytes.size()) {
        break;
      }
      byte[] frame = new byte[length];
      frames.get(frame);
      bytes.writeBytes(block(new Lz4Decompressor(), frame, unpacked));
    }
    return bytes.size() == size ? bytes.toByteArray() : block(new Lz4Decompressor(), packed, size);
  }
}
