package io.github.graphspectra.internal.lag;

import java.util.Arrays;

/**
 * The squared envelope of a cross-correlation at each lag, over its variance there. Lags are in
 * steps, and positive where y follows x.
 */
public final class Correlogram {
  /** The median of n exponential values is as precise as the mean of this share of them. */
  private static final double EFFICIENCY = 0.48;

  private final double[] strengths;
  private final double bandwidth;
  private final LagVariance variance;
  private final int peak;

  /** Takes the lags from −n to n, and the width of the frequencies behind them in cycles a step. */
  Correlogram(double[] strengths, double bandwidth, LagVariance variance) {
    this.variance = variance;
    this.strengths = strengths;
    this.bandwidth = bandwidth;
    int best = strengths.length / 2;
    for (int i = 0; i < strengths.length; i++) {
      best = strengths[i] > strengths[best] ? i : best;
    }
    peak = best;
  }

  /** Returns the lag at which the correlation is strongest. */
  public int peak() {
    return peak - strengths.length / 2;
  }

  /** Returns the strength at the nearest lag, in no particular unit. */
  public double at(double lag) {
    long place = Math.round(lag) + strengths.length / 2;
    return place < 0 || place >= strengths.length ? 0 : strengths[(int) place];
  }

  /**
   * Returns about the chance that unrelated series would give such a peak at any lag. Their
   * strengths are exponential, with a mean that the median gives.
   */
  public double chance() {
    double mean = Arrays.stream(strengths).sorted().toArray()[strengths.length / 2] / Math.log(2);
    double height = strengths[peak] / variance.excess(peak()) / mean;
    double independent = EFFICIENCY * bandwidth * strengths.length;
    return mean > 0
        ? Math.min(
            1,
            Math.max(1, 2 * bandwidth * strengths.length)
                * Math.pow(1 + height / independent, -independent))
        : 1;
  }
}
