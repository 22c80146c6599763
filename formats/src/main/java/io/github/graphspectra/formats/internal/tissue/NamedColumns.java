package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import java.util.Collections;
import java.util.List;

/** A matrix with a name for each column, which may be empty. */
record NamedColumns(List<String> names, StoredMatrix values) {
  static NamedColumns unnamed(StoredMatrix values) {
    return new NamedColumns(Collections.nCopies(values.columns(), ""), values);
  }
}
