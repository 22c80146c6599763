package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.fft.ComplexGrid;
import io.github.graphspectra.internal.nodes.LabelBits;
import java.util.stream.IntStream;

/**
 * Clifford, Richardson and Hémon's (1989) variance of a correlation, with a class for each lag
 * vector between the cells of a grid. It sees what has a direction or one wavelength. A map's
 * features are its sums of products at each lag, so that the variance is their dot product.
 *
 * <p>Where lags outnumber the features, each is added to a random one with a random sign. That
 * count sketch (Charikar, Chen and Farach-Colton, 2002) leaves the dot products unbiased.
 */
final class LagGrid {
  private final Cells cells;
  private final int[] oppositeRows;
  private final int[] oppositeColumns;
  private final int size;
  private final double lagsPerPair;

  /** Of each lag and its opposite, one; the feature that takes its sum; and by what factor. */
  private final int[] lags;

  private final int[] slots;
  private final double[] factors;

  /** Takes padded cells, and the most features that a map may have. */
  LagGrid(Cells cells, int nodes, int most) {
    this.cells = cells;
    oppositeRows = ComplexGrid.opposites(cells.rowAxes());
    oppositeColumns = ComplexGrid.opposites(new int[] {cells.lengths[0]});
    int[] opposites = ComplexGrid.opposites(cells.lengths);
    double[][] pairs = products(SignalColumns.filled(nodes, 1), new double[0]).re();
    lags =
        IntStream.range(0, opposites.length)
            .filter(lag -> at(pairs, lag) > 0.5 && lag <= opposites[lag])
            .toArray();
    size = Math.min(most, lags.length);
    lagsPerPair = 2.0 * lags.length / nodes / nodes;
    slots = new int[lags.length];
    factors = new double[lags.length];
    for (int i = 0; i < lags.length; i++) {
      long bits = LabelBits.draw(0, i);
      slots[i] = size == lags.length ? i : (int) ((bits >>> 1) % size);
      double factor = Math.sqrt((lags[i] == 0 ? 1 : 2) / Math.rint(at(pairs, lags[i])));
      factors[i] = (bits & 1) == 0 ? factor : -factor;
    }
  }

  /** Returns the number of features. */
  int size() {
    return size;
  }

  /** Returns the number of lags over that of the pairs of nodes, which is below 1. */
  double lagsPerPair() {
    return lagsPerPair;
  }

  /** Returns the features of two maps of the norm 1, which cost no more than one's. */
  double[][] features(double[] x, double[] y) {
    ComplexGrid sums = products(x, y);
    return new double[][] {features(sums.re()), features(sums.im())};
  }

  private double[] features(double[][] sums) {
    double[] features = new double[size];
    for (int i = 0; i < lags.length; i++) {
      features[slots[i]] += factors[i] * at(sums, lags[i]);
    }
    return features;
  }

  private double at(double[][] sums, int lag) {
    int width = oppositeColumns.length;
    return sums[lag >> Integer.numberOfTrailingZeros(width)][lag & (width - 1)];
  }

  /** Returns each of two maps' Σxᵢxⱼ over i ≠ j at each lag, as the two parts of one transform. */
  private ComplexGrid products(double[] x, double[] y) {
    ComplexGrid waves = cells.transform(x, y);
    separatePowers(waves.re(), waves.im());
    ComplexGrid sums = waves.transformed();
    sums.re()[0][0] -= SignalColumns.dot(x, x);
    sums.im()[0][0] -= SignalColumns.dot(y, y);
    return sums;
  }

  /** Replaces the transform of x + iy by the power of x and that of y. It has rows for columns. */
  private void separatePowers(double[][] re, double[][] im) {
    double share = 0.25 / oppositeRows.length / oppositeColumns.length;
    for (int row = 0; row <= re.length / 2; row++) {
      int mirror = oppositeColumns[row];
      for (int wave = 0; wave < oppositeRows.length; wave++) {
        int other = oppositeRows[wave];
        if (row < mirror || wave <= other) {
          double a = re[row][wave];
          double b = im[row][wave];
          double c = re[mirror][other];
          double d = im[mirror][other];
          re[row][wave] = share * ((a + c) * (a + c) + (b - d) * (b - d));
          im[row][wave] = share * ((b + d) * (b + d) + (a - c) * (a - c));
          re[mirror][other] = re[row][wave];
          im[mirror][other] = im[row][wave];
        }
      }
    }
  }
}
