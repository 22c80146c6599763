package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;

/** The vertices and triangles of a GIFTI file. */
final class GiftiSurface {
  private static final int CORNERS = 3;

  private final GiftiFile gifti;
  private final InputFile file;

  GiftiSurface(GiftiFile gifti) {
    this.gifti = gifti;
    file = gifti.file();
  }

  Positions vertices() {
    double[] values = gifti.load(triples(GiftiArray.VERTICES));
    DenseMatrix positions = DenseMatrix.zeros(values.length / CORNERS, CORNERS);
    for (int at = 0; at < values.length; at++) {
      positions.set(at / CORNERS, at % CORNERS, values[at]);
    }
    return new Positions("GIFTI vertices", gifti.vertices(positions.rows()), positions);
  }

  /** Returns a weight of 1 for each side, however many triangles share it. */
  SparseMatrix sides() {
    int count = triples(GiftiArray.VERTICES).rows(file);
    GiftiArray triangles = triples(GiftiArray.TRIANGLES);
    double[] corners = gifti.load(triangles);
    if (!Arrays.stream(corners)
        .allMatch(corner -> corner >= 0 && corner < count && corner == (int) corner)) {
      throw triangles.error(file, "names a vertex that is not among the " + count);
    }
    SparseMatrix.Builder listed = SparseMatrix.builder(count, 2 * corners.length);
    for (int at = 0; at < corners.length; at++) {
      int from = (int) corners[at];
      int to = (int) corners[at - at % CORNERS + (at + 1) % CORNERS];
      if (from != to) {
        listed.add(from, to, 1).add(to, from, 1);
      }
    }
    SparseMatrix.Builder sides = SparseMatrix.builder(count, corners.length);
    listed.build().forEach((from, to, times) -> sides.add(from, to, 1));
    return sides.build();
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
    if (array.columns(file) != CORNERS) {
      throw array.error(file, "does not have 3 columns");
    }
    return array;
  }
}
