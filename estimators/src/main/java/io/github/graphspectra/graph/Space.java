package io.github.graphspectra.graph;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.Arrays;

/**
 * Points along Cartesian axes, and a distance that grows with the gap along each of them. That is
 * all a k-d tree needs, so one tree serves the plane and the globe.
 */
final class Space {
  private static final double EARTH_RADIUS_KM = 6371.0088;
  private static final int GLOBE_AXES = 3;

  private final double[][] axes;
  private final int curvedAxes;
  private final double diameter;

  private Space(double[][] axes, int curvedAxes, double diameter) {
    this.axes = axes;
    this.curvedAxes = curvedAxes;
    this.diameter = diameter;
  }

  static Space flat(Coordinates coordinates, double[] scales) {
    double[][] axes = new double[scales.length][];
    Arrays.setAll(axes, axis -> scaled(coordinates, axis, scales[axis]));
    // A power of two changes no comparison, and keeps the squares in range whatever the unit.
    double largest =
        Arrays.stream(axes).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    int exponent = Math.getExponent(largest);
    for (double[] axis : axes) {
      Arrays.setAll(axis, node -> Math.scalb(axis[node], -exponent));
    }
    return new Space(axes, 0, 0);
  }

  /** Turns longitude and latitude into three axes; any further axes stay flat. */
  static Space globe(Coordinates coordinates, double[] scales) {
    if (scales.length < 2 || scales[0] != scales[1] || scales[0] == 0) {
      throw new InputException(
          "Great-circle distance needs a longitude and a latitude axis, on one scale",
          Remedy.of("give both one positive scale", Setting.AXIS_SCALES),
          Remedies.FLAT_COORDINATES);
    }
    double radius = EARTH_RADIUS_KM * scales[0];
    double[][] axes = new double[scales.length + 1][coordinates.nodeCount()];
    for (int node = 0; node < coordinates.nodeCount(); node++) {
      double longitude = radians(coordinates, node, 0, 360);
      double latitude = radians(coordinates, node, 1, 90);
      axes[0][node] = radius * StrictMath.cos(latitude) * StrictMath.cos(longitude);
      axes[1][node] = radius * StrictMath.cos(latitude) * StrictMath.sin(longitude);
      axes[2][node] = radius * StrictMath.sin(latitude);
    }
    for (int axis = 2; axis < scales.length; axis++) {
      axes[axis + 1] = scaled(coordinates, axis, scales[axis]);
    }
    return new Space(axes, GLOBE_AXES, 2 * radius);
  }

  private static double radians(Coordinates coordinates, int node, int axis, int limit) {
    double degrees = coordinates.get(node, axis);
    if (Math.abs(degrees) > limit) {
      throw new InputException(
          "Node '%s' has %s %s, beyond %s degrees"
              .formatted(
                  coordinates.labels().get(node),
                  axis == 0 ? "longitude" : "latitude",
                  degrees,
                  limit),
          Remedy.of("give longitude first and latitude second, in degrees"),
          Remedies.FLAT_COORDINATES);
    }
    return Math.toRadians(degrees);
  }

  private static double[] scaled(Coordinates coordinates, int axis, double scale) {
    double[] values = new double[coordinates.nodeCount()];
    Arrays.setAll(values, node -> scale * coordinates.get(node, axis));
    return values;
  }

  int axisCount() {
    return axes.length;
  }

  double get(int node, int axis) {
    return axes[axis][node];
  }

  double squaredDistance(int a, int b) {
    double curved = 0;
    double flat = 0;
    for (int axis = 0; axis < axes.length; axis++) {
      double gap = axes[axis][a] - axes[axis][b];
      if (axis < curvedAxes) {
        curved += gap * gap;
      } else {
        flat += gap * gap;
      }
    }
    return squaredArc(curved) + flat;
  }

  /** Returns a bound that no point of the box undercuts, not even by rounding. */
  double squaredDistance(int node, double[] low, double[] high) {
    double curved = 0;
    double flat = 0;
    for (int axis = 0; axis < axes.length; axis++) {
      double position = axes[axis][node];
      double gap = Math.max(0, Math.max(low[axis] - position, position - high[axis]));
      if (axis < curvedAxes) {
        curved += gap * gap;
      } else {
        flat += gap * gap;
      }
    }
    return squaredArc(curved) + flat;
  }

  private double squaredArc(double squaredChord) {
    if (squaredChord == 0) {
      return 0;
    }
    double arc = diameter * StrictMath.asin(Math.min(1, Math.sqrt(squaredChord) / diameter));
    return arc * arc;
  }
}
