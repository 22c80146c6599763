package io.github.graphspectra.io.internal.source;

import java.io.IOException;
import java.io.InputStream;

/** Decompressed bytes, each charged to the allowance of their file. */
final class UnpackedStream extends InputStream {
  private final InputStream bytes;
  private final Source source;

  UnpackedStream(InputStream bytes, Source source) {
    this.bytes = bytes;
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    source.countUnpacked(1);
    return bytes.read();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = bytes.read(target, offset, length);
    source.countUnpacked(Math.max(count, 0));
    return count;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
