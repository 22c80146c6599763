package io.github.graphspectra.formats.internal.parquet;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.LibraryLog;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.apache.parquet.format.FileMetaData;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TIOStreamTransport;

/** The bytes of a Parquet file, and the Thrift structures in them. */
final class ParquetFile implements Closeable {
  /** The footer's length and then "PAR1". */
  private static final int TAIL_BYTES = 8;

  private static final int MAGIC = 0x31524150;

  static {
    LibraryLog.prepare();
  }

  private final InputFile file;
  private final FileChannel channel;

  ParquetFile(InputFile file) throws IOException {
    this.file = file;
    channel = FileChannel.open(file.path());
  }

  InputFile file() {
    return file;
  }

  FileMetaData footer() throws IOException {
    long end = channel.size() - TAIL_BYTES;
    ByteBuffer tail = read(end, TAIL_BYTES);
    int length = tail.getInt();
    if (tail.getInt() != MAGIC) {
      throw new EOFException();
    }
    FileMetaData footer = new FileMetaData();
    parse(footer, read(end - length, length));
    if (footer.isSetEncryption_algorithm()) {
      throw file.error("it is encrypted. Save it without encryption");
    }
    return footer;
  }

  /** Returns some bytes, once the file is known to have them. */
  ByteBuffer read(long offset, long count) throws IOException {
    if (offset < 0 || count < 0 || count > channel.size() - offset) {
      throw Blocks.damaged(file, "it points beyond its own end");
    }
    ByteBuffer bytes = ByteBuffer.allocate(Limits.ARRAY.check(count, file));
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, offset + bytes.position()) < 0) {
        throw new EOFException();
      }
    }
    return bytes.flip().order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Fills a structure from the bytes that remain, and moves past it. No list can be longer. */
  void parse(TBase<?, ?> structure, ByteBuffer bytes) {
    int most = bytes.remaining();
    ByteArrayInputStream rest =
        new ByteArrayInputStream(bytes.array(), bytes.arrayOffset() + bytes.position(), most);
    try {
      structure.read(new TCompactProtocol(new TIOStreamTransport(rest), most, most));
    } catch (TException | RuntimeException | StackOverflowError e) {
      throw Blocks.damaged(file, "its metadata cannot be read");
    }
    bytes.position(bytes.limit() - rest.available());
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
