package io.github.graphspectra.formats.internal.matrix;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.io.internal.array.Element;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Binary numbers in a stream, of which one small block is in memory at a time. */
public final class StreamedNumbers implements NumberSequence {
  private static final int BLOCK = 8192;

  private final InputStream bytes;
  private final Element element;
  private final ByteOrder order;
  private final long length;
  private ByteBuffer block = ByteBuffer.allocate(0);
  private long from;
  private long to;

  /** Takes a stream that stands at the first of {@code length} numbers. */
  public StreamedNumbers(InputStream bytes, Element element, ByteOrder order, long length) {
    this.bytes = bytes;
    this.element = element;
    this.order = order;
    this.length = length;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public double get(long index) throws IOException {
    if (index >= to) {
      Workers.stopIfInterrupted();
      bytes.skipNBytes((index - to) * element.bytes());
      from = index;
      to = Math.min(length, from + BLOCK);
      block = Blocks.read(bytes, (int) (to - from) * element.bytes(), order);
    }
    return element.get(block, (int) (index - from));
  }
}
