package io.github.graphspectra.calibration;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.Random;

/** Independent fields over the unit square, for more nodes than a covariance matrix holds. */
enum LargeField {
  /** The covariance exp(−(|dx| + |dy|)/0.008). */
  ROUGH,
  /** The same with a range of 0.2. */
  SMOOTH,
  /** The covariance exp(−(d/0.3)²), from a hundred plane waves. */
  VERY_SMOOTH;

  private static final int SIDE = 1000;

  DenseMatrix draw(Coordinates points, int count, Random random) {
    DenseMatrix maps = DenseMatrix.zeros(points.nodeCount(), count);
    for (int map = 0; map < count; map++) {
      double[] values =
          this == VERY_SMOOTH ? waves(points, random) : autoregressive(points, random);
      System.arraycopy(values, 0, maps.data(), map * values.length, values.length);
    }
    return maps;
  }

  private static double[] waves(Coordinates points, Random random) {
    double[] values = new double[points.nodeCount()];
    for (int wave = 0; wave < 100; wave++) {
      double along = Math.sqrt(2) / 0.3 * random.nextGaussian();
      double across = Math.sqrt(2) / 0.3 * random.nextGaussian();
      double phase = 2 * Math.PI * random.nextDouble();
      Arrays.setAll(
          values,
          node ->
              values[node]
                  + Math.cos(along * points.get(node, 0) + across * points.get(node, 1) + phase));
    }
    return values;
  }

  private double[] autoregressive(Coordinates points, Random random) {
    double memory = Math.exp(-1 / (SIDE * (this == ROUGH ? 0.008 : 0.2)));
    double[] pixels = MapKind.white(SIDE, SIDE, random).data();
    for (int stride : new int[] {1, SIDE}) {
      for (int i = 0; i < pixels.length; i++) {
        if (i / stride % SIDE > 0) {
          pixels[i] = memory * pixels[i - stride] + Math.sqrt(1 - memory * memory) * pixels[i];
        }
      }
    }
    double[] values = new double[points.nodeCount()];
    Arrays.setAll(
        values,
        node ->
            pixels[(int) (SIDE * points.get(node, 0)) * SIDE + (int) (SIDE * points.get(node, 1))]);
    return values;
  }
}
