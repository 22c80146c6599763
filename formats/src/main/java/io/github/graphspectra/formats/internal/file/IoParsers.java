package io.github.graphspectra.formats.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.io.internal.array.MatrixMarket;
import io.github.graphspectra.io.internal.array.NpyHeader;
import io.github.graphspectra.io.internal.source.Decoding;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.function.Function;

/** The parsers of io, for any kind of {@link InputFile}. */
public final class IoParsers {
  private IoParsers() {}

  /** Opens text with this delimiter, for which a space stands for any blanks. */
  public static Table table(InputStream bytes, InputFile file, char delimiter) throws IOException {
    return Table.open(
        bytes,
        Source.parsing(file),
        new TextOptions(file.encoding().orElse(UTF_8), '.'),
        delimiter);
  }

  /** Returns a decoder for pieces of text whose encoding nobody has stated. */
  public static Function<byte[], String> decoder(InputFile file) {
    Decoding decoding = new Decoding(Source.parsing(file), new TextOptions(UTF_8, '.'));
    return bytes -> decoding.text(bytes, 0, bytes.length);
  }

  /** Returns XML as characters, in the encoding that it declares. */
  public static Reader xml(InputStream bytes, InputFile file) throws IOException {
    return Decoding.xml(bytes, Source.parsing(file));
  }

  /** Reads a Matrix Market file up to its first entry. */
  public static MatrixMarket matrixMarket(InputStream bytes, InputFile file) throws IOException {
    return MatrixMarket.open(bytes, Source.parsing(file));
  }

  /** Reads a .npy array up to its first value. */
  public static NpyHeader npyHeader(InputStream bytes, InputFile file) throws IOException {
    return NpyHeader.read(bytes, Source.parsing(file));
  }
}
