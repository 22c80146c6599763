package io.github.graphspectra.internal.study;

import java.util.List;

/**
 * The random-effects mean of some units, each weighted by one over its nominal variance plus their
 * spread (Sidik and Jonkman, 2005). That keeps few units' weights nearly equal, as a t-test needs.
 *
 * @param weight the sum of the weights
 * @param scatter the weighted sum of squares around the mean
 * @param sampling the part of that scatter that the units' own variances explain
 * @param leverage the part that a variance of 1 between them would
 */
record WeightedMean(
    Effect effect, int count, double weight, double scatter, double sampling, double leverage) {
  static WeightedMean of(List<Effect> units, double spread) {
    double total = 0;
    double sum = 0;
    for (Effect unit : units) {
      total += 1 / (unit.nominal() + spread);
      sum += unit.value() / (unit.nominal() + spread);
    }
    double mean = sum / total;
    double variance = 0;
    double nominal = 0;
    double scatter = 0;
    double sampling = 0;
    double leverage = 0;
    for (Effect unit : units) {
      double weight = 1 / (unit.nominal() + spread);
      double share = weight / total;
      variance += share * share * unit.variance();
      nominal += share * share * unit.nominal();
      scatter += weight * (unit.value() - mean) * (unit.value() - mean);
      sampling += weight * (1 - share) * unit.variance();
      leverage += weight * (1 - share);
    }
    return new WeightedMean(
        new Effect(mean, variance, nominal), units.size(), total, scatter, sampling, leverage);
  }

  double value() {
    return effect.value();
  }

  /** Returns the mean's variance by Hartung and Knapp (2001), or NaN for a single unit. */
  double observedVariance() {
    return count < 2 ? Double.NaN : scatter / (count - 1) / weight;
  }

  /** Returns the variance between the units beyond their own, by moments, or NaN for one. */
  double excess() {
    return count < 2 ? Double.NaN : Math.max(0, (scatter - sampling) / leverage);
  }
}
