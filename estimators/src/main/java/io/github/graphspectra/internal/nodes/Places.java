package io.github.graphspectra.internal.nodes;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Where an operator's nodes lie, along straight axes. */
public final class Places {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  /** A table of positions. */
  public interface PositionTable {
    /** Returns a row's position along an axis. */
    double get(int row, int axis);
  }

  private final double[][] axes;

  private final double unit;

  private Places(double[][] axes) {
    this.axes = axes;
    // A power of two changes no ratio, and keeps the squares in range whatever the user's unit.
    double largest =
        Arrays.stream(axes).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    int exponent = largest == 0 ? 0 : Math.getExponent(largest);
    for (double[] axis : axes) {
      Arrays.setAll(axis, node -> Math.scalb(axis[node], -exponent) + 0.0);
    }
    unit = Math.scalb(1.0, exponent);
  }

  /** Matches a table's rows to the nodes by their labels. */
  public static Places of(
      List<String> nodes,
      List<String> rows,
      int axisCount,
      PositionTable table,
      boolean geographic) {
    double[][] axes = new double[axisCount][nodes.size()];
    for (int node = 0; node < nodes.size(); node++) {
      int row = rows.indexOf(nodes.get(node));
      if (row < 0) {
        throw new InputException(
            "The node %s has no coordinates; give every node a row"
                .formatted(Wording.quote(nodes.get(node))));
      }
      for (int axis = 0; axis < axisCount; axis++) {
        axes[axis][node] = table.get(row, axis);
      }
    }
    return new Places(geographic ? onGlobe(axes, nodes) : axes);
  }

  /** Further axes have a unit of their own, and so no part in a length in kilometres. */
  private static double[][] onGlobe(double[][] degrees, List<String> nodes) {
    double[][] axes = new double[3][nodes.size()];
    for (int node = 0; node < nodes.size(); node++) {
      if (degrees.length < 2
          || Math.abs(degrees[0][node]) > 360
          || Math.abs(degrees[1][node]) > 90) {
        throw new InputException(
            "The node %s has no longitude and latitude in degrees"
                .formatted(Wording.quote(nodes.get(node))),
            Remedy.of("give those first"),
            Remedies.FLAT_COORDINATES);
      }
      double longitude = Math.toRadians(degrees[0][node]);
      double latitude = Math.toRadians(degrees[1][node]);
      axes[0][node] = EARTH_RADIUS_KM * Math.cos(latitude) * Math.cos(longitude);
      axes[1][node] = EARTH_RADIUS_KM * Math.cos(latitude) * Math.sin(longitude);
      axes[2][node] = EARTH_RADIUS_KM * Math.sin(latitude);
    }
    return axes;
  }

  /** Returns the number of nodes. */
  public int size() {
    return axes[0].length;
  }

  /** Returns the number of axes. */
  public int axisCount() {
    return axes.length;
  }

  /** Returns the length, in the coordinates' unit or in kilometres, that counts as 1 here. */
  public double unit() {
    return unit;
  }

  /** Returns a node's position along an axis. */
  public double get(int node, int axis) {
    return axes[axis][node];
  }

  /** Returns the ends of an axis. */
  public DoubleSummaryStatistics range(int axis) {
    return Arrays.stream(axes[axis]).summaryStatistics();
  }

  /** Returns the number of nodes at positions that each hold more than so many. */
  public int nodesInCrowds(int most) {
    long[] keys = new long[size()];
    for (double[] axis : axes) {
      Arrays.setAll(
          keys, node -> LabelBits.draw(keys[node] ^ Double.doubleToLongBits(axis[node]), 0));
    }
    Arrays.sort(keys);
    int crowded = 0;
    for (int from = 0, to = 1; from < keys.length; to++) {
      if (to == keys.length || keys[to] != keys[from]) {
        crowded += to - from > most ? to - from : 0;
        from = to;
      }
    }
    return crowded;
  }
}
