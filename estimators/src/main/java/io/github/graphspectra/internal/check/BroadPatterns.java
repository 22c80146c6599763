package io.github.graphspectra.internal.check;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nodes.Parts;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;

/**
 * How few broad patterns two signals rest on, from their Haar coefficients: the contrast between
 * the two halves of each part of the graph. Those stand in for the lowest eigenvectors.
 */
final class BroadPatterns {
  private final Parts parts;
  private final double[] sizes;
  private final double[] products;
  private double energyOfX;
  private double energyOfY;

  BroadPatterns(Parts parts, int nodes) {
    this.parts = parts;
    products = new double[1 << parts.depth()];
    sizes = tree(SignalColumns.filled(nodes, 1));
  }

  /** Adds some smoothed realizations of x and then of y, side by side. */
  void add(DenseMatrix smoothed) {
    int count = smoothed.columns() / 2;
    for (int column = 0; column < count; column++) {
      double[] x = tree(smoothed.column(column));
      double[] y = tree(smoothed.column(count + column));
      for (int part = 1; part < products.length; part++) {
        products[part] += contrast(x, part) * contrast(y, part);
        energyOfX += Math.pow(contrast(x, part), 2);
        energyOfY += Math.pow(contrast(y, part), 2);
      }
    }
  }

  /** Returns the sum over each part, where those of part p are at 2p and 2p + 1. */
  private double[] tree(double[] values) {
    double[] sums = new double[2 * products.length];
    for (int node = 0; node < values.length; node++) {
      sums[products.length + parts.of(node)] += values[node];
    }
    for (int part = products.length - 1; part > 0; part--) {
      sums[part] = sums[2 * part] + sums[2 * part + 1];
    }
    return sums;
  }

  private double contrast(double[] sums, int part) {
    double left = sizes[2 * part];
    double right = sizes[2 * part + 1];
    return left * right == 0
        ? 0
        : (sums[2 * part] / left - sums[2 * part + 1] / right) / Math.sqrt(1 / left + 1 / right);
  }

  /**
   * Returns the variance that these patterns give the correlation in a band.
   *
   * @param gain the band's g² for a broad pattern
   * @param inX the energy of x in the band
   */
  double variance(double gain, double inX, double inY) {
    double norm = Math.sqrt(energyOfX) * Math.sqrt(energyOfY);
    return norm == 0
        ? 0
        : Arrays.stream(products).map(product -> Math.pow(product / norm, 2)).sum()
            * Math.min(1, gain * energyOfX / inX)
            * Math.min(1, gain * energyOfY / inY);
  }
}
