package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nodes.LabelBits;
import java.util.function.IntToDoubleFunction;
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
  private final LagSums sums;
  private final int size;
  private final double lagsPerPair;

  /** Each lag that has pairs; the feature that takes its sum; and by what factor. */
  private final int[] lags;

  private final int[] slots;
  private final double[] factors;

  /** Takes padded cells, and the most features that a map may have. */
  LagGrid(Cells cells, int nodes, int most) {
    this(LagSums.on(cells, nodes), nodes, most);
  }

  LagGrid(LagSums sums, int nodes, int most) {
    this.sums = sums;
    IntToDoubleFunction pairs = sums.of(SignalColumns.filled(nodes, 1), new double[0]).get(0);
    lags = IntStream.range(0, sums.count()).filter(lag -> pairs.applyAsDouble(lag) > 0.5).toArray();
    size = Math.min(most, lags.length);
    lagsPerPair = 2.0 * lags.length / nodes / nodes;
    slots = new int[lags.length];
    factors = new double[lags.length];
    for (int i = 0; i < lags.length; i++) {
      long bits = LabelBits.draw(0, i);
      slots[i] = size == lags.length ? i : (int) ((bits >>> 1) % size);
      double factor = Math.sqrt(2 / Math.rint(pairs.applyAsDouble(lags[i])));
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

  /** Returns the features of two maps of the norm 1, which cost little more than one's. */
  double[][] features(double[] x, double[] y) {
    return sums.of(x, y).stream().map(this::features).toArray(double[][]::new);
  }

  private double[] features(IntToDoubleFunction byLag) {
    double[] features = new double[size];
    for (int i = 0; i < lags.length; i++) {
      features[slots[i]] += factors[i] * byLag.applyAsDouble(lags[i]);
    }
    return features;
  }
}
