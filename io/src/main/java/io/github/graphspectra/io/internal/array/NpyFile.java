package io.github.graphspectra.io.internal.array;

import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;

/** Reads NumPy's .npy format, versions 1 to 3, for real arrays of one or two dimensions. */
public final class NpyFile {
  private NpyFile() {}

  /** Returns the array. A vector becomes one column. */
  public static NumericArray read(InputStream bytes, Source source) throws IOException {
    NpyHeader header = NpyHeader.read(bytes, source);
    int count = Limits.VALUES.check((long) header.rows() * header.columns(), source);
    long size = (long) count * header.element().bytes();
    Packed values = new Packed(header.element(), Bytes.read(bytes, size, header.order(), source));
    return new DenseArray(header.rows(), header.columns(), values, header.isColumnMajor());
  }
}
