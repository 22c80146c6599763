package io.github.graphspectra.formats.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.io.internal.array.MatrixMarket;
import io.github.graphspectra.io.internal.array.NpyHeader;
import io.github.graphspectra.io.internal.source.Decoding;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import io.github.graphspectra.io.internal.table.Categories;
import io.github.graphspectra.io.internal.table.StackedSamples;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.matrix.DenseMatrix;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.function.Function;

/** The parsers and limits of io, which work on its own kind of {@link InputFile}. */
public final class IoParsers {
  private IoParsers() {}

  /** Returns {@code count} if it is within the limit, and refuses the file otherwise. */
  public static int limit(Limits limit, long count, InputFile file) {
    return limit.check(count, (Source) file);
  }

  /** Returns whether the user has said that the numbers of a graph are distances. */
  public static boolean holdsDistances(InputFile file) {
    return ((Source) file).peek(Hint.DISTANCES).orElse(false);
  }

  /** Returns whether a column of this name may tell samples apart. */
  public static boolean mayNameSamples(String column, InputFile file) {
    return StackedSamples.mayBeNamedBy(column, (Source) file);
  }

  /** Warns of samples that overlap, and returns whether they are seen to. */
  public static boolean checkSamples(
      InputFile file, List<Categories> columns, DenseMatrix positions) {
    return StackedSamples.check((Source) file, columns, positions);
  }

  /** Opens text with this delimiter, for which a space stands for any blanks. */
  public static Table table(InputStream bytes, InputFile file, char delimiter) throws IOException {
    return Table.open(
        bytes, (Source) file, new TextOptions(file.encoding().orElse(UTF_8), '.'), delimiter);
  }

  /** Returns a decoder for pieces of text whose encoding nobody has stated. */
  public static Function<byte[], String> decoder(InputFile file) {
    Decoding decoding = new Decoding((Source) file, new TextOptions(UTF_8, '.'));
    return bytes -> decoding.text(bytes, 0, bytes.length);
  }

  /** Returns XML as characters, in the encoding that it declares. */
  public static Reader xml(InputStream bytes, InputFile file) throws IOException {
    return Decoding.xml(bytes, (Source) file);
  }

  /** Reads a Matrix Market file up to its first entry. */
  public static MatrixMarket matrixMarket(InputStream bytes, InputFile file) throws IOException {
    return MatrixMarket.open(bytes, (Source) file);
  }

  /** Reads a .npy array up to its first value. */
  public static NpyHeader npyHeader(InputStream bytes, InputFile file) throws IOException {
    return NpyHeader.read(bytes, (Source) file);
  }
}
