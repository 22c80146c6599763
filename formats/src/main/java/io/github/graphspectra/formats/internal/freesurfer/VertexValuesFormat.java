package io.github.graphspectra.formats.internal.freesurfer;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.util.Optional;

/** A format of values on the vertices of a surface, which does not say where those lie. */
abstract class VertexValuesFormat implements FileFormat {
  @Override
  public final Optional<GraphData> graph(InputFile file) {
    throw noSurface(file);
  }

  @Override
  public final Optional<Positions> positions(InputFile file, NodeSet known) {
    throw noSurface(file);
  }

  private static InputException noSurface(InputFile file) {
    return file.error(
        "it holds values on vertices, and no surface of triangles",
        Remedy.of("name one such as lh.white, and give this as the maps or the atlas"));
  }
}
