package io.github.graphspectra.formats.internal.hdf5;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.io.spi.InputFile;
import io.jhdf.GlobalHeap;
import io.jhdf.ObjectHeader;
import io.jhdf.Superblock;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.storage.HdfBackingStorage;
import io.jhdf.storage.HdfFileChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The bytes of an open file, by address, as its superblock lays them out. */
final class Hdf5Storage extends Superblock {
  /** The address of what was never written. */
  static final long NOWHERE = -1;

  static final int CHECKSUM_BYTES = 4;
  private static final int SIGNATURE_BYTES = 8;

  private final InputFile file;
  private final long base;
  private final long size;
  private final HdfBackingStorage channel;
  private final int version;
  private final int addressBytes;
  private final int lengthBytes;
  private final long end;
  private final long root;
  private final Map<Long, GlobalHeap> heaps = new HashMap<>();

  /** Addresses count from {@code base}, where the superblock lies. */
  Hdf5Storage(InputFile file, FileChannel bytes, long base) throws IOException {
    this.file = file;
    this.base = base;
    size = bytes.size() - base;
    channel = new HdfFileChannel(bytes, this);
    ByteBuffer start = read(SIGNATURE_BYTES, 8);
    version = start.get(0);
    if (version > 3) {
      throw new UnsupportedHdfException("version " + version + " of the superblock");
    }
    addressBytes = start.get(version < 2 ? 5 : 1);
    lengthBytes = start.get(version < 2 ? 6 : 2);
    ByteBuffer addresses =
        version < 2
            ? read(24 + 4L * version, 6L * addressBytes)
            : checked(0, 12 + 4L * addressBytes).position(12);
    long statedBase = address(addresses);
    address(addresses);
    end = address(addresses) - statedBase;
    root = address(version < 2 ? addresses.position(5 * addressBytes) : addresses);
    if (end > size) {
      throw file.error("the file ends too early. Copy or export it again");
    }
  }

  InputFile file() {
    return file;
  }

  /** Returns the file as jHDF's heaps and B-trees read it. */
  HdfBackingStorage channel() {
    return channel;
  }

  /** Returns the address of the root group. */
  long root() {
    return root;
  }

  /** Nothing is reserved for bytes that the file does not have. */
  ByteBuffer read(long address, long length) {
    Workers.stopIfInterrupted();
    require(address >= 0 && length >= 0 && length <= size - address, "an address is out of range");
    return channel.readBufferFromAddress(address, Math.toIntExact(length));
  }

  /** Reads bytes that are followed by their checksum. */
  ByteBuffer checked(long address, long length) {
    ByteBuffer bytes = read(address, length + CHECKSUM_BYTES);
    ChecksumUtils.validateChecksum(bytes);
    return bytes.rewind().limit((int) length);
  }

  /** Takes an address from a buffer. */
  long address(ByteBuffer bytes) {
    long address = unsigned(bytes, addressBytes);
    return address == -1L >>> (Long.SIZE - Byte.SIZE * addressBytes) ? NOWHERE : address;
  }

  /** Takes a length from a buffer. */
  long length(ByteBuffer bytes) {
    return unsigned(bytes, lengthBytes);
  }

  /** Takes the place of a string of variable length from a buffer, and returns its bytes. */
  ByteBuffer heapObject(ByteBuffer reference) {
    int length = reference.getInt();
    long heap = address(reference);
    return length == 0
        ? ByteBuffer.allocate(0)
        : heaps
            .computeIfAbsent(heap, address -> new GlobalHeap(channel, address))
            .getObjectData(reference.getInt())
            .limit(length);
  }

  /** Takes a little-endian number of any width from a buffer. */
  static long unsigned(ByteBuffer bytes, int width) {
    long number = 0;
    for (int place = 0; place < width; place++) {
      number |= Byte.toUnsignedLong(bytes.get()) << (Byte.SIZE * place);
    }
    return number;
  }

  /** Takes some bytes from a buffer. */
  static ByteBuffer take(ByteBuffer bytes, long count) {
    ByteBuffer taken = bytes.slice(bytes.position(), Math.toIntExact(count));
    bytes.position(bytes.position() + taken.limit());
    return taken.order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Older structures pad their parts to a multiple of eight bytes. */
  static long padded(long length) {
    return (length + 7) / 8 * 8;
  }

  static void require(boolean consistent, String fault) {
    if (!consistent) {
      throw new HdfException(fault);
    }
  }

  @Override
  public int getVersionOfSuperblock() {
    return version;
  }

  @Override
  public int getSizeOfOffsets() {
    return addressBytes;
  }

  @Override
  public int getSizeOfLengths() {
    return lengthBytes;
  }

  @Override
  public long getBaseAddressByte() {
    return base;
  }

  @Override
  public long getEndOfFileAddress() {
    return end;
  }

  @Override
  public Optional<ObjectHeader> getExtension() {
    return Optional.empty();
  }
}
