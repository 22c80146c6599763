package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.Arrays;
import java.util.List;

/** What is done to every map before it is filtered. */
public final class MapPreparation {
  final Covariates covariates;
  private final Standardizer standardizer;

  /** Refuses covariates of which one adds nothing to the others. */
  public MapPreparation(Question question) {
    int nodes = question.operator().size();
    standardizer = new Standardizer(nodes, question.ranked());
    covariates = Covariates.of(question.covariates(), standardizer, nodes);
  }

  /** Returns a map with the mean 0 and the norm 1, or else as zeros, in its own array. */
  public double[] standardized(double[] map) {
    return standardizer.apply(map);
  }

  /** Does the same, and also takes the covariates out. */
  public double[] apply(double[] map) {
    standardizer.apply(map);
    if (covariates.count() > 0) {
      covariates.takeOutOf(map);
      Standardizer.normalize(map, Covariates.EXPLAINED);
    }
    return map;
  }

  /** Takes the mean and the covariates out of some values, and leaves their scale. */
  public void residualize(double[] values) {
    double mean = Arrays.stream(values).sum() / values.length;
    for (int node = 0; node < values.length; node++) {
      values[node] -= mean;
    }
    covariates.takeOutOf(values);
  }

  /** Returns the norm that a prepared map had in its own unit, and uses the given map up. */
  public double normOf(double[] prepared, double[] map) {
    standardizer.toScores(map);
    residualize(map);
    return SignalColumns.dot(prepared, map);
  }

  /** Returns an orthonormal basis of the covariates, which must not be changed. */
  public List<double[]> covariates() {
    return covariates.basis();
  }
}
