package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.SparseMatrix;

/** The vertices and triangles of a GIFTI file. */
final class GiftiSurface {

  private final GiftiFile gifti;
  private final InputFile file;

  GiftiSurface(GiftiFile gifti) {
    this.gifti = gifti;
    file = gifti.file();
  }

  Positions vertices() {
    double[] values = gifti.load(triples(GiftiArray.VERTICES));
    NodeSet nodes = Surface.nodes(values.length / Surface.CORNERS, gifti.hemisphere());
    return Surface.vertices("GIFTI vertices", values, nodes, file);
  }

  SparseMatrix sides() {
    int count = triples(GiftiArray.VERTICES).rows(file);
    GiftiArray triangles = triples(GiftiArray.TRIANGLES);
    double[] corners = gifti.load(triangles);
    if (!Surface.areVertices(corners, count)) {
      throw triangles.error(file, "names a vertex that is not among the " + count);
    }
    return Surface.sides(corners, count);
  }

  private GiftiArray triples(String intent) {
    GiftiArray array =
        gifti
            .only(intent)
            .orElseThrow(
                () ->
                    file.error(
                        "it is not a surface, as it has no array of intent %s. Name a file such as lh.pial.surf.gii"
                            .formatted(intent)));
    if (array.columns(file) != Surface.CORNERS) {
      throw array.error(file, "does not have 3 columns");
    }
    return array;
  }
}
