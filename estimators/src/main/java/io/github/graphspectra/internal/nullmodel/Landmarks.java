package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.nodes.Parts;
import io.github.graphspectra.internal.nodes.Places;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some hundred points that stand for all places: each of them, or the centres of equal parts. */
public final class Landmarks {
  final double[][] points;
  final double meanDistance;

  /** A node in the middle of each part. */
  final int[] nodes;

  /** Depends on neither the order, the labels nor the unit of the places. */
  public Landmarks(Places places) {
    List<int[]> parts =
        (places.size() <= ModelConstants.LANDMARKS
                ? IntStream.range(0, places.size()).mapToObj(node -> new int[] {node})
                : parts(places))
            .toList();
    points = parts.stream().map(part -> center(places, part)).toArray(double[][]::new);
    nodes = parts.stream().mapToInt(part -> median(places, part)).toArray();
    double sum = 0;
    for (double[] one : points) {
      for (double[] other : points) {
        sum += distance(one, other);
      }
    }
    meanDistance = sum / points.length / points.length;
  }

  private static Stream<int[]> parts(Places places) {
    int depth = Integer.numberOfTrailingZeros(ModelConstants.LANDMARKS);
    return Arrays.stream(Parts.byPosition(places, depth).members(depth))
        .filter(nodes -> nodes.length > 0);
  }

  private static int median(Places places, int[] part) {
    return Arrays.stream(part)
        .boxed()
        .sorted(Comparator.comparing(node -> center(places, node), Arrays::compare))
        .toList()
        .get(part.length / 2);
  }

  static double[] center(Places places, int... nodes) {
    double[] center = new double[places.axisCount()];
    for (int node : nodes) {
      for (int axis = 0; axis < center.length; axis++) {
        center[axis] += places.get(node, axis) / nodes.length;
      }
    }
    return center;
  }

  static double distance(double[] a, double[] b) {
    double square = 0;
    for (int axis = 0; axis < a.length; axis++) {
      square += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return Math.sqrt(square);
  }
}
