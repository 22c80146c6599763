package io.github.graphspectra.internal.comparison;

/** The sums over the nodes behind the test of one pair: the dot product of each channel. */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record PairSums(double[] channels, int levels) {
  /** Sums them directly, which suits pairs that share few of their maps. */
  static PairSums of(FeatureLayout layout, MapFeatures x, MapFeatures y) {
    double[] sums = new double[layout.channels.size()];
    double[] a = new double[Math.min(Channel.BLOCK, layout.longestChannel())];
    double[] b = new double[a.length];
    for (int channel = 0; channel < sums.length; channel++) {
      Channel kind = layout.channels.get(channel);
      for (int from = 0;
          from < kind.length() && x.has(channel) && y.has(channel);
          from += Channel.BLOCK) {
        kind.decode(x.block(channel, from), a, 0);
        kind.decode(y.block(channel, from), b, 0);
        double[] products = products(a, b, kind.rowsFrom(from));
        sums[channel] += products[0];
        if (layout.isSquared(channel)) {
          sums[layout.levels + channel] += products[1];
        }
      }
    }
    return new PairSums(sums, layout.levels);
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
