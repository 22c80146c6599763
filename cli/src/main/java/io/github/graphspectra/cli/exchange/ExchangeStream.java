package io.github.graphspectra.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Little-endian numbers and zero-ended texts. Memory is taken only as they arrive. */
final class ExchangeStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream bytes;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN).limit(0);

  ExchangeStream(InputStream bytes) {
    this.bytes = bytes;
  }

  double number() throws IOException {
    return holding(Double.BYTES).getDouble();
  }

  int integer() throws IOException {
    return holding(Integer.BYTES).getInt();
  }

  int[] integers(int count) throws IOException {
    IntStream.Builder integers = IntStream.builder();
    for (int i = 0; i < count; i++) {
      integers.add(integer());
    }
    return integers.build().toArray();
  }

  List<String> texts(int count) throws IOException {
    List<String> texts = new ArrayList<>();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    while (texts.size() < count) {
      byte next = holding(1).get();
      if (next == 0) {
        texts.add(text.toString(UTF_8));
        text.reset();
      } else {
        text.write(next);
      }
    }
    return texts;
  }

  @SuppressWarnings(
      "ByteBufferBackingArray") // The buffer is ours, and starts where its array does.
  private ByteBuffer holding(int count) throws IOException {
    if (buffer.remaining() < count) {
      int kept = buffer.compact().position();
      buffer.position(kept + bytes.readNBytes(buffer.array(), kept, BUFFER_BYTES - kept)).flip();
      if (buffer.remaining() < count) {
        throw new EOFException();
      }
    }
    return buffer;
  }
}
