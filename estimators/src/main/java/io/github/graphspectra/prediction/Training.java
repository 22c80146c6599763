package io.github.graphspectra.prediction;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Estimator;
import java.util.Arrays;
import java.util.List;

/** Training data. Without an x, y stands in for it and is given no say. */
record Training(Signals x, Signals y, boolean usesX) {
  Training {
    if (!(deviations(y).energy() > 0)) {
      throw new InputException(
          "The training values of y do not vary, so there is no spectrum to learn",
          Remedy.of("give realizations that differ", Setting.TRAIN_Y));
    }
  }

  static Training of(Signals y) {
    return new Training(y, y, false);
  }

  static Training of(Signals x, Signals y) {
    return new Training(x, y, true);
  }

  /** Returns the spectra of the deviations from the {@linkplain #means means}. */
  CrossSpectrum spectrum(Estimator estimator) {
    return estimator.estimate(deviations(x), deviations(y));
  }

  /** Returns the degrees of freedom of each node's deviations. */
  int freeRealizations() {
    return Math.max(1, y.realizationCount() - 1);
  }

  /** Returns how much more new values vary around the estimated means than the training data. */
  double inflation() {
    int count = y.realizationCount();
    return count == 1 ? 1 : (count + 1.0) / (count - 1.0);
  }

  /** Returns what a spectrum of the training data shows that bears on predictions. */
  static List<String> warnings(CrossSpectrum spectrum) {
    return spectrum.y().lagOneCorrelation().isEmpty()
        ? List.of()
        : List.of(
            "Successive training realizations of y are correlated, so they tell less about its"
                + " means and spectrum than their number suggests; the standard errors may be too"
                + " small.");
  }

  /** Returns each node's mean. In a single realization, all nodes share one. */
  static double[] means(Signals signals) {
    Signals deviations = deviations(signals);
    double[] means = new double[signals.nodeCount()];
    Arrays.setAll(means, node -> signals.get(node, 0) - deviations.get(node, 0));
    return means;
  }

  private static Signals deviations(Signals signals) {
    return signals.centered(
        signals.realizationCount() == 1 ? Centering.NODES : Centering.REALIZATIONS);
  }
}
