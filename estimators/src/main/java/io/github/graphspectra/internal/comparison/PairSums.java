package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.SignalColumns;

/** The sums over the nodes behind the test of one pair: the dot product of each channel. */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
record PairSums(double[] channels, int levels) {
  /** Sums them directly, which suits pairs that share few of their maps. */
  static PairSums of(FeatureLayout layout, MapFeatures x, MapFeatures y) {
    double[] sums = new double[layout.channels.size()];
    for (int channel = 0; channel < sums.length; channel++) {
      Channel kind = layout.channels.get(channel);
      boolean squared = layout.isSquared(channel);
      for (int from = 0;
          from < kind.length() && x.has(channel) && y.has(channel);
          from += Channel.BLOCK) {
        double[] a = new double[kind.rowsFrom(from)];
        double[] b = new double[a.length];
        kind.decode(x.block(channel, from), a, 0);
        kind.decode(y.block(channel, from), b, 0);
        sums[channel] += SignalColumns.dot(a, b);
        if (squared) {
          for (int row = 0; row < a.length; row++) {
            a[row] *= b[row];
          }
          sums[layout.levels + channel] += SignalColumns.dot(a, a);
        }
      }
    }
    return new PairSums(sums, layout.levels);
  }

  /** Returns r = Σxy. */
  double correlation(int level) {
    return Math.max(-1, Math.min(1, channels[level]));
  }

  /** Returns r². */
  double square(int level) {
    return correlation(level) * correlation(level);
  }

  /** Returns Σx²y². */
  double squares(int level) {
    return channels[levels + level];
  }

  /** Returns the product of the lag features. */
  double lags(int view) {
    return channels[2 * levels + view];
  }
}
