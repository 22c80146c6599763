package io.github.graphspectra.internal.study;

import java.util.List;

/**
 * A correlation on the scale on which it is pooled.
 *
 * @param variance by the null model of its pair, with the checks
 * @param nominal the variance that noise would give. It sets the weights, since one that rises with
 *     a chance correlation would bias their mean
 */
public record Effect(double value, double variance, double nominal) {
  /** Returns the variance within some sets, pooled, or 0 if none has two members. */
  static double spread(List<List<Effect>> sets) {
    double squares = 0;
    int freedom = 0;
    for (List<Effect> set : sets) {
      double sum = 0;
      for (Effect effect : set) {
        sum += effect.value;
      }
      for (Effect effect : set) {
        double distance = effect.value - sum / set.size();
        squares += distance * distance;
      }
      freedom += Math.max(0, set.size() - 1);
    }
    return freedom == 0 ? 0 : squares / freedom;
  }
}
