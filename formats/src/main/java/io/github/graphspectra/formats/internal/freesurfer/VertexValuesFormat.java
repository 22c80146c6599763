package io.github.graphspectra.formats.internal.freesurfer;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.formats.internal.file.ValuesOnlyFormat;
import io.github.graphspectra.io.spi.InputFile;

/** A format of values on the vertices of a surface, which does not say where those lie. */
abstract class VertexValuesFormat extends ValuesOnlyFormat {
  @Override
  protected final InputException refusal(InputFile file) {
    return file.error(
        "it holds values on vertices, and no surface of triangles",
        Remedy.of("name one such as lh.white, and give this as the maps or the atlas"));
  }
}
