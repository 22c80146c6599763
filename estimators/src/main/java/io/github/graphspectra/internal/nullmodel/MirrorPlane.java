package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.nodes.Places;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A plane across which maps may be symmetric, as between the hemispheres of a brain.
 *
 * @param axis the one that crosses it, counted from 0
 * @param position where on that axis it lies
 */
public record MirrorPlane(int axis, double position) {
  /** Asymmetry is judged within this share of the mean distance, so that detail counts. */
  private static final double REACH = 0.25;

  /** Returns the plane across an axis about which the places are the most symmetric. */
  public static MirrorPlane across(int axis, Landmarks landmarks) {
    DoubleSummaryStatistics along =
        Arrays.stream(landmarks.points).mapToDouble(point -> point[axis]).summaryStatistics();
    MirrorPlane mean = new MirrorPlane(axis, along.getAverage());
    MirrorPlane middle = new MirrorPlane(axis, (along.getMin() + along.getMax()) / 2);
    return middle.asymmetry(landmarks) < mean.asymmetry(landmarks) ? middle : mean;
  }

  /** Returns the plane of places in three dimensions that are symmetric across just one axis. */
  public static Optional<MirrorPlane> find(Landmarks landmarks) {
    if (landmarks.points[0].length != 3) {
      return Optional.empty();
    }
    List<MirrorPlane> planes =
        IntStream.range(0, 3).mapToObj(axis -> across(axis, landmarks)).toList();
    double[] asymmetries =
        planes.stream().mapToDouble(plane -> plane.asymmetry(landmarks)).toArray();
    double[] sorted = Arrays.stream(asymmetries).sorted().toArray();
    // A box or a ball is symmetric across all axes, but for rounding, and a flat sheet's is NaN.
    boolean standsOut =
        !Double.isNaN(sorted[2])
            && Math.max(sorted[0], 1e-6) < ModelConstants.MIRROR_ASYMMETRY * Math.min(1, sorted[1]);
    return IntStream.range(0, 3)
        .filter(axis -> standsOut && asymmetries[axis] == sorted[0])
        .mapToObj(planes::get)
        .findFirst();
  }

  /**
   * Returns the maximum mean discrepancy between the points and their images: 0 where they come in
   * pairs, about 1 for a random sample of a symmetric shape, and more for any other.
   */
  private double asymmetry(Landmarks landmarks) {
    double reach = REACH * landmarks.meanDistance;
    double all = 0;
    double own = 0;
    for (double[] point : landmarks.points) {
      double[] image = image(point);
      own += 1 - Math.exp(-Landmarks.distance(point, image) / reach);
      for (double[] other : landmarks.points) {
        all +=
            Math.exp(-Landmarks.distance(point, other) / reach)
                - Math.exp(-Landmarks.distance(image, other) / reach);
      }
    }
    return own < 1 ? Double.NaN : all / own;
  }

  double[] image(double[] point) {
    double[] image = point.clone();
    image[axis] = 2 * position - point[axis];
    return image;
  }

  /** Returns, for each node, the one that lies nearest to its mirror image. */
  public int[] opposites(Places places) {
    return opposites(places, IntStream.range(0, places.size()).toArray());
  }

  /** Returns the same for some nodes. */
  int[] opposites(Places places, int[] nodes) {
    double[][] points = new double[places.size()][];
    Arrays.setAll(points, node -> Landmarks.center(places, node));
    int[] order =
        IntStream.range(0, points.length)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> points[node][axis]))
            .mapToInt(node -> node)
            .toArray();
    double[] along = Arrays.stream(order).mapToDouble(node -> points[node][axis]).toArray();
    return Arrays.stream(nodes)
        .mapToObj(node -> image(points[node]))
        .mapToInt(
            image -> {
              int found = Arrays.binarySearch(along, image[axis]);
              int start = found < 0 ? -1 - found : found;
              int nearest = 0;
              double least = Double.POSITIVE_INFINITY;
              // Outwards along the axis, for as long as a nearer node may come.
              for (int step = -1; step <= 1; step += 2) {
                for (int i = start + Math.min(0, step);
                    i >= 0 && i < order.length && Math.abs(along[i] - image[axis]) < least;
                    i += step) {
                  double distance = Landmarks.distance(image, points[order[i]]);
                  nearest = distance < least ? order[i] : nearest;
                  least = Math.min(least, distance);
                }
              }
              return nearest;
            })
        .toArray();
  }

  /** Returns whether a node lies on the upper side. */
  public boolean isAbove(Places places, int node) {
    return places.get(node, axis) > position + 1e-12;
  }
}
