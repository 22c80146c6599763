package io.github.graphspectra.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Unpacks every member of a gzip file. Java's own stream stops in silence where a pipe pauses
 * between two members, or where the header of one is cut off.
 */
final class GzipMembers extends InputStream {
  private final InputStream packed;
  private InputStream member;

  /** Takes a stream that supports {@code mark}, so that a member reads no further than its end. */
  GzipMembers(InputStream packed) throws IOException {
    this.packed = packed;
    member = new GzipCompressorInputStream(packed);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = member.read(target, offset, length);
    while (count < 0 && hasAnotherMember()) {
      member = new GzipCompressorInputStream(packed);
      count = member.read(target, offset, length);
    }
    return count;
  }

  /** Tape and disk tools pad a file with zeros. */
  private boolean hasAnotherMember() throws IOException {
    int next = 0;
    while (next == 0) {
      packed.mark(1);
      next = packed.read();
    }
    packed.reset();
    return next > 0;
  }

  @Override
  public void close() throws IOException {
    member.close();
  }
}
