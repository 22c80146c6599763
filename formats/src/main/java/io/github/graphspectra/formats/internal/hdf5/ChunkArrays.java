package io.github.graphspectra.formats.internal.hdf5;

import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.CHECKSUM_BYTES;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.NOWHERE;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.take;
import static io.github.graphspectra.formats.internal.hdf5.Hdf5Storage.unsigned;

import io.github.graphspectra.formats.internal.hdf5.ChunkIndex.StoredChunk;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Reads one fixed or extensible array, which lists the chunks of a dataset by their number. */
final class ChunkArrays {
  /** Each structure starts with a signature, a version, and whether the chunks are filtered. */
  private static final int PREFIX_BYTES = 6;

  private final Hdf5Storage storage;
  private final long plainBytes;
  private final int addressBytes;
  private final Map<Long, StoredChunk> chunks = new HashMap<>();
  private int entryBytes;
  private long pageEntries;

  /** An unfiltered chunk takes {@code plainBytes}. */
  ChunkArrays(Hdf5Storage storage, long plainBytes) {
    this.storage = storage;
    this.plainBytes = plainBytes;
    addressBytes = storage.getSizeOfOffsets();
  }

  LongFunction<@Nullable StoredChunk> fixed(long address) {
    ByteBuffer header = header(address, 2 + storage.getSizeOfLengths());
    pageEntries = 1L << header.get();
    long count = storage.length(header);
    long block = storage.address(header);
    if (block != NOWHERE && count <= pageEntries) {
      addEntries(block(block, count * entryBytes), 0, count);
    } else if (block != NOWHERE) {
      long bitmapBytes = bitmapBytes(count);
      addPages(after(block, bitmapBytes), 0, count, block(block, bitmapBytes).slice(), 0);
    }
    return chunks::get;
  }

  /**
   * The first entries lie in the index block. Level s then has 2^⌊s/2⌋ data blocks, each with
   * 2^⌈s/2⌉ times the least number of entries. The index block points to the data blocks of the
   * first levels, and to a secondary block for each later one.
   */
  LongFunction<@Nullable StoredChunk> extensible(long address) {
    ByteBuffer header = header(address, 6 + 6 * storage.getSizeOfLengths());
    int numberBits = header.get();
    long first = unsigned(header, 1);
    long leastEntries = unsigned(header, 1);
    long leastBlocks = unsigned(header, 1);
    pageEntries = 1L << header.get();
    long indexAddress = storage.address(header.position(header.limit() - addressBytes));
    if (indexAddress == NOWHERE) {
      return chunks::get;
    }
    int offsetBytes = (numberBits + 7) / 8;
    int levels = 1 + numberBits - Long.numberOfTrailingZeros(leastEntries);
    int directLevels = 2 * Long.numberOfTrailingZeros(leastBlocks);
    long pointers = 2 * (leastBlocks - 1) + levels - directLevels;
    ByteBuffer index = block(indexAddress, first * entryBytes + pointers * addressBytes);
    addEntries(index, 0, first);
    for (int level = 0; level < levels; level++) {
      long blocks = 1L << (level / 2);
      long entries = leastEntries << ((level + 1) / 2);
      if (level < directLevels) {
        addDataBlocks(take(index, blocks * addressBytes), first, blocks, entries, offsetBytes);
      } else {
        long secondary = storage.address(index);
        if (secondary != NOWHERE) {
          long bytes = offsetBytes + blocks * (bitmapBytes(entries) + addressBytes);
          ByteBuffer list = block(secondary, bytes);
          take(list, offsetBytes);
          addDataBlocks(list, first, blocks, entries, offsetBytes);
        }
      }
      first += blocks * entries;
    }
    return chunks::get;
  }

  /** The list has the bitmap of any pages, and then the address of each data block. */
  private void addDataBlocks(
      ByteBuffer list, long first, long blocks, long entries, int offsetBytes) {
    ByteBuffer bitmap = take(list, blocks * bitmapBytes(entries));
    for (long block = 0; block < blocks; block++) {
      long address = storage.address(list);
      long start = first + block * entries;
      if (address != NOWHERE && entries <= pageEntries) {
        ByteBuffer data = block(address, offsetBytes + entries * entryBytes);
        take(data, offsetBytes);
        addEntries(data, start, entries);
      } else if (address != NOWHERE) {
        addPages(after(address, offsetBytes), start, entries, bitmap, block * pages(entries));
      }
    }
  }

  /** The bitmap tells which pages were written, from the highest bit of each byte. */
  private void addPages(long address, long first, long count, ByteBuffer bitmap, long firstBit) {
    for (long page = 0; page < pages(count); page++) {
      long bit = firstBit + page;
      if ((bitmap.get((int) (bit / 8)) & (0x80 >> (bit % 8))) != 0) {
        long entries = Math.min(pageEntries, count - page * pageEntries);
        long start = address + page * (pageEntries * entryBytes + CHECKSUM_BYTES);
        addEntries(
            storage.checked(start, entries * entryBytes), first + page * pageEntries, entries);
      }
    }
  }

  private void addEntries(ByteBuffer entries, long first, long count) {
    boolean isFiltered = entryBytes > addressBytes;
    for (long number = first; number < first + count; number++) {
      long address = storage.address(entries);
      long bytes =
          isFiltered ? unsigned(entries, entryBytes - addressBytes - Integer.BYTES) : plainBytes;
      long skipped = isFiltered ? unsigned(entries, Integer.BYTES) : 0;
      if (address != NOWHERE) {
        chunks.put(number, new StoredChunk(address, bytes, skipped));
      }
    }
  }

  private long pages(long entries) {
    return (entries + pageEntries - 1) / pageEntries;
  }

  private long bitmapBytes(long entries) {
    return entries <= pageEntries ? 0 : (pages(entries) + 7) / 8;
  }

  /** Reads a header, which starts with the size of an entry and ends in an address. */
  private ByteBuffer header(long address, int bytes) {
    ByteBuffer header = storage.checked(address, PREFIX_BYTES + bytes + addressBytes);
    entryBytes = header.position(PREFIX_BYTES).get();
    return header;
  }

  /** Reads the body of a block, which follows the address of the header. */
  private ByteBuffer block(long address, long bytes) {
    int start = PREFIX_BYTES + addressBytes;
    return storage.checked(address, start + bytes).position(start);
  }

  private long after(long block, long bytes) {
    return block + PREFIX_BYTES + addressBytes + bytes + CHECKSUM_BYTES;
  }
}
