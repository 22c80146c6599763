package io.github.graphspectra.internal.lag;

import io.github.graphspectra.internal.fft.FastFourier;
import io.github.graphspectra.internal.job.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How much the cross-correlation of unrelated series would vary at each lag. It follows from the
 * correlation of their energies, Σ x(t)² y(t + lag)².
 */
final class LagVariance {
  private final int size;
  private final FastFourier fourier;
  private final double[] overall;
  private final double[] byNode;
  private final double least;

  /** Takes the lags up to {@code reach}, of series that are padded to {@code size}. */
  LagVariance(WholeSeries x, WholeSeries y, int size, int reach) {
    this.size = size;
    fourier = new FastFourier(size);
    double[][] totals = new double[2][size];
    double[][] products = new double[2][size];
    double sameNode = 0;
    for (int node = 0; node < x.nodeCount(); node++) {
      Workers.stopIfInterrupted();
      double[] ofX = x.energies(node, size);
      double[] ofY = y.energies(node, size);
      Arrays.setAll(totals[0], step -> totals[0][step] + ofX[step]);
      Arrays.setAll(totals[1], step -> totals[1][step] + ofY[step]);
      sameNode += sum(ofX) * sum(ofY);
      addProduct(ofX, ofY, products);
    }
    double share = sameNode / (sum(totals[0]) * sum(totals[1]));
    fourier.apply(products[0], products[1]);
    byNode = Arrays.stream(products[0]).map(value -> share > 0 ? value / share : 0).toArray();
    double[][] pooled = new double[2][size];
    addProduct(totals[0], totals[1], pooled);
    fourier.apply(pooled[0], pooled[1]);
    overall = pooled[0];
    // These energies are those of all bands, so a quiet stretch need not be quiet in each.
    double mean =
        IntStream.rangeClosed(-reach, reach)
            .mapToDouble(lag -> overall[Math.floorMod(lag, size)])
            .average()
            .orElseThrow();
    least = Math.max(Double.MIN_NORMAL, mean / 2);
  }

  /** Adds the transform of the cross-correlation of two series, which are overwritten. */
  private void addProduct(double[] x, double[] y, double[][] sum) {
    double[] imaginaryX = new double[size];
    double[] imaginaryY = new double[size];
    fourier.apply(x, imaginaryX);
    fourier.apply(y, imaginaryY);
    for (int k = 0; k < size; k++) {
      sum[0][k] += x[k] * y[k] + imaginaryX[k] * imaginaryY[k];
      sum[1][k] += imaginaryX[k] * y[k] - x[k] * imaginaryY[k];
    }
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  /**
   * Returns the variance but for a factor: large where the series overlap, or their bursts meet.
   */
  double at(int lag) {
    return Math.max(least, overall[Math.floorMod(lag, size)]);
  }

  /** Returns the further factor, at least 1, for rare events that meet on the same nodes. */
  double excess(int lag) {
    return Math.max(1, byNode[Math.floorMod(lag, size)] / at(lag));
  }
}
