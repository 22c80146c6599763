package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import java.lang.reflect.Array;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A matrix with a name for each column, which may be empty. */
record NamedColumns(List<String> names, StoredMatrix values) {
  static NamedColumns unnamed(StoredMatrix values) {
    return new NamedColumns(Collections.nCopies(values.columns(), ""), values);
  }

  /** Takes a Java array of arrays of any primitive number. */
  static NamedColumns ofJavaRows(Object rows) {
    List<IntToDoubleFunction> columns =
        IntStream.range(0, Array.getLength(Array.get(rows, 0)))
            .<IntToDoubleFunction>mapToObj(
                column -> row -> Array.getDouble(Array.get(rows, row), column))
            .toList();
    return unnamed(StoredMatrix.ofColumns(Array.getLength(rows), columns));
  }
}
