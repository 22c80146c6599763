package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;

/** A mesh of triangles as a graph. */
public final class Surface {
  public static final int CORNERS = 3;

  private Surface() {}

  /** Takes x, y and z of one vertex after another, in millimetres. */
  public static Positions vertices(String form, double[] values, NodeSet nodes, InputFile file) {
    DenseMatrix positions = DenseMatrix.zeros(nodes.size(), CORNERS);
    for (int at = 0; at < values.length; at++) {
      positions.set(at / CORNERS, at % CORNERS, values[at]);
    }
    file.stateUnit("mm");
    return new Positions(form, nodes, positions);
  }

  /** Returns so many vertices, on any side that is known. */
  public static NodeSet nodes(int count, Optional<Hemisphere> side) {
    NodeSet vertices = NodeSet.unlabelled(count);
    return side.map(vertices::withHemisphere).orElse(vertices);
  }

  /** Returns whether each of some numbers is that of one of so many vertices. */
  public static boolean areVertices(double[] numbers, int count) {
    return Arrays.stream(numbers).allMatch(one -> one >= 0 && one < count && one == (int) one);
  }

  /** Returns the error for a file whose vertex numbers have no surface to refer to. */
  public static InputException neededBy(InputFile file) {
    return file.error(
        "it lists its vertices by number, and needs the surface that has them",
        Remedy.of("give that as the graph", Setting.GRAPH));
  }

  /** Returns a weight of 1 for each side, however many triangles share it. */
  public static SparseMatrix sides(double[] corners, int count) {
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
}
