package io.github.graphspectra.calibration;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.internal.fft.FastFourier;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;

/** Independent fields over the unit square, for more nodes than a covariance matrix holds. */
enum LargeField {
  /** The covariance exp(−d/0.008). */
  ROUGH,
  /** The same with a range of 0.2. */
  SMOOTH,
  /** The covariance exp(−(d/0.3)²), from a hundred plane waves. */
  VERY_SMOOTH,
  /** The covariance exp(−(|dx| + |dy|)/0.2), which has long streaks at every scale. */
  STREAKED,
  /** The covariance exp(−|dz|/0.1) along a slanted axis z, plus noise of 0.3. */
  LAYERS,
  /** The same with z as the distance from the centre. */
  CURVED_LAYERS,
  /** The one wavelength 0.02, from a hundred plane waves, plus noise of 0.3. */
  WAVES;

  private static final int SIDE = 1024;

  DenseMatrix draw(Coordinates points, int count, Random random) {
    DenseMatrix maps = DenseMatrix.zeros(points.nodeCount(), count);
    for (int map = 0; map < count; map++) {
      double[] values =
          switch (this) {
            case ROUGH -> read(exponential(0.008, random), SIDE / 2, points);
            case SMOOTH -> read(exponential(0.2, random), SIDE / 2, points);
            case VERY_SMOOTH ->
                waves(
                    points,
                    random,
                    () ->
                        Math.hypot(random.nextGaussian(), random.nextGaussian())
                            * Math.sqrt(2)
                            / 0.3);
            case STREAKED -> read(streaked(random), SIDE, points);
            case LAYERS -> noisy(layers(points, random, (x, y) -> 0.8 * x + 0.6 * y), random);
            case CURVED_LAYERS ->
                noisy(layers(points, random, (x, y) -> Math.hypot(x - 0.5, y - 0.5)), random);
            case WAVES -> noisy(waves(points, random, () -> 2 * Math.PI / 0.02), random);
          };
      System.arraycopy(values, 0, maps.data(), map * values.length, values.length);
    }
    return maps;
  }

  private static double[] noisy(double[] values, Random random) {
    return Arrays.stream(values).map(value -> value + 0.3 * random.nextGaussian()).toArray();
  }

  private static double[] layers(Coordinates points, Random random, DoubleBinaryOperator depth) {
    double memory = Math.exp(-1 / (4 * SIDE * 0.1));
    double[] profile = MapKind.white(6 * SIDE, 1, random).data();
    for (int i = 1; i < profile.length; i++) {
      profile[i] = memory * profile[i - 1] + Math.sqrt(1 - memory * memory) * profile[i];
    }
    double[] values = new double[points.nodeCount()];
    Arrays.setAll(
        values,
        node ->
            profile[
                (int) (4 * SIDE * depth.applyAsDouble(points.get(node, 0), points.get(node, 1)))]);
    return values;
  }

  /** Returns a field of the variance 1. */
  private static double[] waves(Coordinates points, Random random, DoubleSupplier wavenumbers) {
    double[] values = new double[points.nodeCount()];
    for (int wave = 0; wave < 100; wave++) {
      double wavenumber = wavenumbers.getAsDouble();
      double angle = 2 * Math.PI * random.nextDouble();
      double along = wavenumber * Math.cos(angle);
      double across = wavenumber * Math.sin(angle);
      double phase = 2 * Math.PI * random.nextDouble();
      Arrays.setAll(
          values,
          node ->
              values[node]
                  + Math.cos(along * points.get(node, 0) + across * points.get(node, 1) + phase)
                      / Math.sqrt(50));
    }
    return values;
  }

  /** Returns an image of a periodic square twice as wide as the points', from its spectrum. */
  private static double[] exponential(double range, Random random) {
    double[][] re = new double[SIDE][SIDE];
    double[][] im = new double[SIDE][SIDE];
    FastFourier fourier = new FastFourier(SIDE);
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        double square =
            Math.pow(Math.PI * range, 2)
                * (Math.pow(Math.min(row, SIDE - row), 2)
                    + Math.pow(Math.min(column, SIDE - column), 2));
        double amplitude = 1 / Math.sqrt((1 + square) * Math.sqrt(1 + square));
        re[row][column] = amplitude * random.nextGaussian();
        im[row][column] = amplitude * random.nextGaussian();
      }
      fourier.apply(re[row], im[row]);
    }
    double[][] columns = DenseMatrix.ofRows(re).transposed().toRows();
    double[][] imaginary = DenseMatrix.ofRows(im).transposed().toRows();
    for (int column = 0; column < SIDE; column++) {
      fourier.apply(columns[column], imaginary[column]);
    }
    return DenseMatrix.ofRows(columns).data();
  }

  private static double[] streaked(Random random) {
    double memory = Math.exp(-1 / (SIDE * 0.2));
    double[] pixels = MapKind.white(SIDE, SIDE, random).data();
    for (int stride : new int[] {1, SIDE}) {
      for (int i = 0; i < pixels.length; i++) {
        if (i / stride % SIDE > 0) {
          pixels[i] = memory * pixels[i - stride] + Math.sqrt(1 - memory * memory) * pixels[i];
        }
      }
    }
    return pixels;
  }

  private static double[] read(double[] pixels, int width, Coordinates points) {
    double[] values = new double[points.nodeCount()];
    for (int node = 0; node < values.length; node++) {
      int row = (int) (width * points.get(node, 0));
      int column = (int) (width * points.get(node, 1));
      values[node] = pixels[row * SIDE + column];
    }
    return values;
  }
}
