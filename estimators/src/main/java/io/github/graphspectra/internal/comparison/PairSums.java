package io.github.graphspectra.internal.comparison;

import java.util.List;

/** The sums over the nodes behind the test of one pair: the dot product of each channel. */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record PairSums(double[] channels, int levels) {
  /** Sums them directly, which suits pairs that share few of their maps. */
  static PairSums of(FeatureLayout layout, MapFeatures x, MapFeatures y) {
    PairSums sums = zeros(layout);
    sums.add(layout, layout.blocks(), x, y);
    return sums;
  }

  static PairSums zeros(FeatureLayout layout) {
    return new PairSums(new double[layout.channels.size()], layout.levels);
  }

  /** Adds the products in some blocks. */
  void add(FeatureLayout layout, List<FeatureLayout.Rows> blocks, Channels x, Channels y) {
    double[] a = new double[Math.min(Channel.BLOCK, layout.longestChannel())];
    double[] b = new double[a.length];
    for (FeatureLayout.Rows block : blocks) {
      int channel = block.channel();
      if (x.has(channel) && y.has(channel)) {
        Channel kind = layout.channels.get(channel);
        kind.decode(x.block(channel, block.from()), a, 0);
        kind.decode(y.block(channel, block.from()), b, 0);
        double[] products = products(a, b, layout.count(block));
        channels[channel] += products[0];
        if (layout.isSquared(channel)) {
          channels[levels + channel] += products[1];
        }
      }
    }
  }

  /** Returns Σab and Σa²b² over so many rows. Two sums of each do not wait for one another. */
  private static double[] products(double[] a, double[] b, int rows) {
    double even = rows % 2 == 0 ? 0 : a[rows - 1] * b[rows - 1];
    double evenSquares = even * even;
    double odd = 0;
    double oddSquares = 0;
    for (int row = 0; row < rows - 1; row += 2) {
      double first = a[row] * b[row];
      double second = a[row + 1] * b[row + 1];
      even += first;
      odd += second;
      evenSquares += first * first;
      oddSquares += second * second;
    }
    return new double[] {even + odd, evenSquares + oddSquares};
  }

  /** Returns r = Σxy. */
  public double correlation(int level) {
    return Math.max(-1, Math.min(1, channels[level]));
  }

  /** Returns r². */
  double square(int level) {
    return correlation(level) * correlation(level);
  }

  /** Returns Σx²y². */
  public double squares(int level) {
    return channels[levels + level];
  }

  /** Returns the product of the lag features. */
  public double lags(int view) {
    return channels[2 * levels + view];
  }
}
