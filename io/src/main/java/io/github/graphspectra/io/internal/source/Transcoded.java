package io.github.graphspectra.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Text of another encoding, as UTF-8. */
final class Transcoded extends InputStream {
  private final Reader reader;
  private final char[] characters = new char[1 << 13];
  private InputStream chunk = InputStream.nullInputStream();

  Transcoded(Reader reader) {
    this.reader = reader;
  }

  @Override
  public int read() throws IOException {
    return fill() ? chunk.read() : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return fill() ? chunk.read(target, offset, length) : -1;
  }

  private boolean fill() throws IOException {
    if (chunk.available() > 0) {
      return true;
    }
    int count = reader.read(characters, 0, characters.length - 1);
    if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
      count += Math.max(0, reader.read(characters, count, 1));
    }
    if (count > 0) {
      chunk = new ByteArrayInputStream(new String(characters, 0, count).getBytes(UTF_8));
    }
    return count > 0;
  }
}
