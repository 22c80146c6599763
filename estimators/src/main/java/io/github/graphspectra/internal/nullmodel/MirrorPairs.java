package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.nodes.Places;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A sample of nodes, each with the node that lies nearest to its mirror image. */
public final class MirrorPairs {
  private final int[] nodes;
  private final int[] images;

  /** Takes nodes evenly along the axes, so that their order does not matter. */
  public MirrorPairs(MirrorPlane plane, Places places) {
    Comparator<Integer> byPosition =
        IntStream.range(0, places.axisCount())
            .mapToObj(axis -> Comparator.<Integer>comparingDouble(node -> places.get(node, axis)))
            .reduce(Comparator::thenComparing)
            .orElseThrow();
    List<Integer> sorted = IntStream.range(0, places.size()).boxed().sorted(byPosition).toList();
    int count = Math.min(sorted.size(), ModelConstants.MIRROR_PAIRS);
    nodes =
        IntStream.range(0, count)
            .map(pair -> sorted.get((int) ((long) pair * sorted.size() / count)))
            .toArray();
    images = plane.opposites(places, nodes);
  }

  /** Returns the correlation of some centred values with their mirror image, or 0 if it is less. */
  public double symmetry(double[] values) {
    double product = 0;
    double squares = 0;
    for (int pair = 0; pair < nodes.length; pair++) {
      double own = values[nodes[pair]];
      double image = values[images[pair]];
      product += own * image;
      squares += (own * own + image * image) / 2;
    }
    return product > 0 ? product / squares : 0;
  }
}
