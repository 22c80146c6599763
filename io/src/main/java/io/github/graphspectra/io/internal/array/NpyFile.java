package io.github.graphspectra.io.internal.array;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.matrix.SparseMatrix;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads NumPy's .npy format, versions 1 to 3, for real arrays of one or two dimensions. */
public final class NpyFile {
  private static final int BLOCK = 8192;

  private NpyFile() {}

  /** Returns the array. A vector becomes one column. */
  public static NumericArray read(InputStream bytes, Source source) throws IOException {
    NpyHeader header = NpyHeader.read(bytes, source);
    int count = Limits.VALUES.check((long) header.rows() * header.columns(), source);
    long size = (long) count * header.element().bytes();
    Packed values = new Packed(header.element(), Bytes.read(bytes, size, header.order(), source));
    return new DenseArray(header.rows(), header.columns(), values, header.isColumnMajor());
  }

  /** Goes through the array with one block in memory at a time, and returns its header. */
  static NpyHeader forEachNonZero(
      InputStream bytes, Source source, SparseMatrix.EntryVisitor visitor) throws IOException {
    NpyHeader header = NpyHeader.read(bytes, source);
    Element element = header.element();
    ByteOrder order = header.order();
    boolean byColumns = header.isColumnMajor();
    int lines = byColumns ? header.columns() : header.rows();
    int length = byColumns ? header.rows() : header.columns();
    for (int line = 0; line < lines; line++) {
      Workers.stopIfInterrupted();
      for (int from = 0; from < length; from += BLOCK) {
        int count = Math.min(BLOCK, length - from);
        ByteBuffer block = Bytes.read(bytes, (long) count * element.bytes(), order, source);
        for (int i = 0; i < count; i++) {
          double value = element.get(block, i);
          if (value != 0) {
            visitor.visit(byColumns ? from + i : line, byColumns ? line : from + i, value);
          }
        }
      }
    }
    // The checksum of gzip comes last.
    bytes.transferTo(OutputStream.nullOutputStream());
    return header;
  }
}
