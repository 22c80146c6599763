package io.github.graphspectra.formats.internal.hdf5;

import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.CHECKSUM_BYTES;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.require;

import com.ning.compress.lzf.util.ChunkDecoderFactory;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.filter.BitShuffleFilter;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.Lz4Filter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/** Undoes the filters of a dataset's chunks. */
final class ChunkFilters {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER = 3;
  private static final int LZF = 32_000;
  private static final int LZ4 = 32_004;
  private static final int BITSHUFFLE = 32_008;
  private static final Set<Integer> READ = Set.of(DEFLATE, SHUFFLE, FLETCHER, LZF, LZ4, BITSHUFFLE);
  private static final Map<Integer, String> OTHERS =
      Map.of(
          4,
          "szip",
          5,
          "nbit",
          6,
          "scaleoffset",
          307,
          "bzip2",
          32_001,
          "Blosc",
          32_015,
          "Zstandard");

  private final List<FilterInfo> filters;
  private final int chunkBytes;

  ChunkFilters(Optional<ByteBuffer> message, int chunkBytes) {
    this.chunkBytes = chunkBytes;
    filters =
        message
            .map(bytes -> new FilterPipelineMessage(bytes, new BitSet()).getFilters())
            .orElse(List.of());
    for (FilterInfo filter : filters) {
      if (!READ.contains(filter.getId())) {
        throw new UnsupportedHdfException(
            "the filter " + OTHERS.getOrDefault(filter.getId(), "number " + filter.getId()));
      }
    }
  }

  /** A writer skips a filter for a chunk that it would not shrink, and sets its bit. */
  ByteBuffer undo(byte[] stored, long skipped) {
    List<FilterInfo> applied =
        IntStream.range(0, filters.size())
            .filter(filter -> ((skipped >> filter) & 1) == 0)
            .mapToObj(filters::get)
            .toList();
    byte[] bytes = stored;
    for (int last = applied.size() - 1; last >= 0; last--) {
      long checksums = applied.stream().limit(last).filter(f -> f.getId() == FLETCHER).count();
      bytes = undo(applied.get(last), bytes, chunkBytes + CHECKSUM_BYTES * (int) checksums);
    }
    require(bytes.length == chunkBytes, "a chunk has the wrong size");
    return ByteBuffer.wrap(bytes);
  }

  private static byte[] undo(FilterInfo filter, byte[] bytes, int unpackedBytes) {
    try {
      return switch (filter.getId()) {
        case DEFLATE -> inflate(bytes, unpackedBytes);
        case SHUFFLE -> new ByteShuffleFilter().decode(bytes, filter.getData());
        case FLETCHER -> withoutChecksum(bytes);
        case LZF -> {
          byte[] unpacked = new byte[unpackedBytes];
          ChunkDecoderFactory.safeInstance()
              .decodeChunk(bytes, 0, bytes.length, unpacked, 0, unpackedBytes);
          yield unpacked;
        }
        case LZ4 -> new Lz4Filter().decode(bytes, filter.getData());
        default -> new BitShuffleFilter().decode(bytes, filter.getData());
      };
    } catch (IOException e) {
      throw new HdfException("a chunk cannot be unpacked", e);
    }
  }

  private static byte[] inflate(byte[] bytes, int unpackedBytes) throws IOException {
    try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
      byte[] unpacked = new byte[unpackedBytes];
      int count = stream.readNBytes(unpacked, 0, unpackedBytes);
      require(count == unpackedBytes && stream.read() < 0, "a chunk has the wrong size");
      return unpacked;
    }
  }

  /** Fletcher's two sums run over big-endian words, modulo 65,535. */
  private static byte[] withoutChecksum(byte[] bytes) {
    int length = bytes.length - CHECKSUM_BYTES;
    long low = 0;
    long high = 0;
    for (int at = 0; at < length; at += 2) {
      int second = at + 1 < length ? Byte.toUnsignedInt(bytes[at + 1]) : 0;
      low = (low + (Byte.toUnsignedInt(bytes[at]) << 8) + second) % 0xffff;
      high = (high + low) % 0xffff;
    }
    ByteBuffer sums = ByteBuffer.wrap(bytes).position(length);
    require(
        Hdf5Storage.unsigned(sums, 2) % 0xffff == low
            && Hdf5Storage.unsigned(sums, 2) % 0xffff == high,
        "a chunk fails its checksum");
    return Arrays.copyOf(bytes, length);
  }
}
