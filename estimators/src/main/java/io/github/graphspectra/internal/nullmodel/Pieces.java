package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.nodes.Components;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The parts of a graph that are known to be apart, and so may differ in level. */
public final class Pieces {
  private Pieces() {}

  /**
   * Returns the nodes of the largest components, each cut in two by any mirror, or nothing if the
   * graph is all one. Pieces that tie in size at the limit are left out together.
   */
  public static List<int[]> of(SparseMatrix edges, IntPredicate aboveMirror) {
    List<int[]> pieces =
        Components.of(edges).stream()
            .filter(nodes -> nodes.length > Scales.FEWEST_DEGREES_OF_FREEDOM)
            .flatMap(
                nodes ->
                    Stream.of(aboveMirror, aboveMirror.negate())
                        .map(side -> Arrays.stream(nodes).filter(side).toArray()))
            .sorted(Comparator.comparingInt(nodes -> -nodes.length))
            .toList();
    int tooSmall =
        pieces.size() > ModelConstants.PIECES ? pieces.get(ModelConstants.PIECES).length : 0;
    return pieces.stream()
        .filter(nodes -> nodes.length > tooSmall && nodes.length < edges.size())
        .toList();
  }
}
