package io.github.graphspectra.report.internal.sketch;

import java.util.Arrays;
import java.util.List;

/** Points in the plane. The arrays are shared, not copied. */
final class Points {
  final double[] x;
  final double[] y;

  Points(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** Returns the points moved so that their bounding box starts at the origin. */
  Points atOrigin() {
    return new Points(fromZero(x), fromZero(y));
  }

  static Points joined(List<Points> parts) {
    return new Points(
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.x)).toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.y)).toArray());
  }

  /** Returns two opposite corners of the bounding box. */
  Points corners() {
    return new Points(
        new double[] {least(x, 1), -least(x, -1)}, new double[] {least(y, 1), -least(y, -1)});
  }

  /** Returns the points moved and scaled, in proportion, to fill the unit square. */
  Points inUnitSquare() {
    return inUnitSquare(this);
  }

  /** Returns the points moved and scaled, in proportion, so that a frame fills the unit square. */
  Points inUnitSquare(Points frame) {
    double longer = Math.max(frame.width(), frame.height());
    double side = longer > 0 ? longer : 1;
    double left = least(frame.x, 1);
    double bottom = least(frame.y, 1);
    return new Points(
        Arrays.stream(x).map(value -> (value - left) / side).toArray(),
        Arrays.stream(y).map(value -> (value - bottom) / side).toArray());
  }

  /** Returns the points turned by the whole degrees that make their box small and lying flat. */
  Points upright() {
    Points best = this;
    for (int degrees = 1; degrees < 90; degrees++) {
      Points turned = turned(Math.toRadians(degrees));
      if (turned.width() * turned.height() < best.width() * best.height()) {
        best = turned;
      }
    }
    return best.width() >= best.height() ? best : new Points(best.y, best.x);
  }

  double width() {
    return -least(x, -1) - least(x, 1);
  }

  double height() {
    return -least(y, -1) - least(y, 1);
  }

  private Points turned(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    Points turned = new Points(new double[x.length], new double[x.length]);
    for (int i = 0; i < x.length; i++) {
      turned.x[i] = cos * x[i] - sin * y[i];
      turned.y[i] = sin * x[i] + cos * y[i];
    }
    return turned;
  }

  private static double[] fromZero(double[] values) {
    double least = least(values, 1);
    double[] moved = values.clone();
    for (int i = 0; i < moved.length; i++) {
      moved[i] -= least;
    }
    return moved;
  }

  private static double least(double[] values, int sign) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, sign * value);
    }
    return least;
  }
}
