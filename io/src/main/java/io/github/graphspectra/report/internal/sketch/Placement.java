package io.github.graphspectra.report.internal.sketch;

import io.github.graphspectra.graph.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Where the dots of a sketch lie in the unit square, with their depths or outlines if any. */
final class Placement {
  /** Fewer dots hide one another too little to need two views. */
  private static final int FEWEST_DOTS_OF_A_BODY = 500;

  /** A third axis that is shorter than this share of the longest is a height, or in other units. */
  private static final double THINNEST_BODY = 0.15;

  final Points points;
  final double[] depths;
  final List<List<int[]>> outlines;

  private Placement(Points points, double[] depths, List<List<int[]>> outlines) {
    this.points = points;
    this.depths = depths;
    this.outlines = outlines;
  }

  static Placement flat(Points points) {
    return new Placement(points.inUnitSquare(), new double[0], List.of());
  }

  /** Takes the row of the coordinates for each node. */
  static Placement of(NodeGroups cells, Coordinates coordinates, int[] rows) {
    List<double[]> axes =
        IntStream.range(0, Math.min(3, coordinates.axisCount()))
            .mapToObj(axis -> cells.means(node -> coordinates.get(rows[node], axis)))
            .toList();
    if (coordinates.axisCount() == 3 && cells.count() >= FEWEST_DOTS_OF_A_BODY && isBody(axes)) {
      return body(axes);
    }
    double[] y = axes.size() > 1 ? axes.get(1) : new double[cells.count()];
    double stretch = coordinates.isGeographic() ? eastwardStretch(y) : 1;
    Points centres = new Points(times(stretch, axes.get(0)), y);
    List<List<Points>> rings =
        IntStream.range(0, cells.count())
            .mapToObj(
                dot ->
                    cells
                        .members(dot)
                        .mapToObj(node -> coordinates.outline(rows[node]))
                        .flatMap(List::stream)
                        .map(ring -> ring(ring, stretch))
                        .toList())
            .toList();
    return rings.stream().allMatch(List::isEmpty) ? flat(centres) : outlined(centres, rings);
  }

  private static boolean isBody(List<double[]> axes) {
    DoubleSummaryStatistics extents =
        axes.stream().mapToDouble(Placement::extent).summaryStatistics();
    return extents.getMin() > THINNEST_BODY * extents.getMax();
  }

  /** Looks along the shortest axis, which shows a hemisphere from its side. */
  private static Placement body(List<double[]> axes) {
    int along =
        IntStream.range(0, 3)
            .boxed()
            .min(Comparator.comparing(axis -> extent(axes.get(axis))))
            .orElseThrow();
    List<double[]> across = new ArrayList<>(axes);
    double[] depths = across.remove(along);
    Points points = new Points(across.get(0), across.get(1));
    // The viewer's right, up and towards must be right-handed, or the body would be mirrored.
    return new Placement(points.inUnitSquare(), times(along == 1 ? -1 : 1, depths), List.of());
  }

  private static Placement outlined(Points centres, List<List<Points>> rings) {
    List<Points> all = new ArrayList<>(List.of(centres));
    rings.forEach(all::addAll);
    Points frame = Points.joined(all).corners();
    List<List<int[]>> outlines =
        Outlines.snapped(
            rings.stream()
                .map(own -> own.stream().map(ring -> ring.inUnitSquare(frame)).toList())
                .toList());
    return outlines.isEmpty()
        ? flat(centres)
        : new Placement(centres.inUnitSquare(frame), new double[0], outlines);
  }

  /** A degree of longitude is shorter than one of latitude, the more so the nearer a pole. */
  private static double eastwardStretch(double[] latitudes) {
    DoubleSummaryStatistics range = Arrays.stream(latitudes).summaryStatistics();
    return Math.cos(Math.toRadians((range.getMin() + range.getMax()) / 2));
  }

  private static Points ring(double[] pairs, double stretch) {
    return new Points(
        IntStream.range(0, pairs.length / 2).mapToDouble(i -> stretch * pairs[2 * i]).toArray(),
        IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + 1]).toArray());
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  private static double extent(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
