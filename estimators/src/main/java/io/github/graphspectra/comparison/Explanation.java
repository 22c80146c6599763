package io.github.graphspectra.comparison;

import io.github.graphspectra.inference.Conclusion;
import io.github.graphspectra.internal.job.Lazy;
import java.util.List;
import java.util.function.Supplier;

/**
 * How much of each map some predictors explain together, overall and at each scale. Immutable.
 *
 * <p>R² and the coefficients are those of least squares. At a scale, R² is the multiple coherence.
 * Each test joins that of R² under the null model of a {@link Comparison} with those of the single
 * predictors. NaN means undefined, as all of a constant map's figures are.
 *
 * @see Comparison#explain
 */
public final class Explanation {
  /**
   * One map's fit. With covariates, it is that of what they leave.
   *
   * @param chanceRSquared the mean R² of unrelated maps that are as smooth
   * @param pValue the chance that those agree with the predictors as much
   * @param scales the finest first
   */
  public record Fit(
      String map,
      double rSquared,
      double chanceRSquared,
      double pValue,
      double qValue,
      List<ScaleFit> scales) {}

  /**
   * A map's fit at one scale.
   *
   * @param scale counted from 1, the finest
   * @param wavelength NaN without coordinates
   * @param pValue NaN where the scale has too few modes for a test
   */
  public record ScaleFit(int scale, double wavelength, double rSquared, double pValue) {}

  /**
   * One predictor's part in one map.
   *
   * @param coefficient in the map's unit for each of the predictor's, or in normal scores if ranked
   * @param dominance its Shapley share of R². Above 20 predictors it is sampled
   * @param pValue that of comparing the two, given all other predictors
   * @param qValue over all maps and predictors
   */
  public record Contribution(
      String map,
      String predictor,
      double coefficient,
      double dominance,
      double pValue,
      double qValue) {}

  private final ComparisonSettings settings;
  private final Run.Method method;
  private final List<Fit> maps;
  private final Lazy<List<Contribution>> contributions;
  private final Conclusion conclusion;
  private final List<String> warnings;

  Explanation(
      ComparisonSettings settings,
      Run.Method method,
      List<Fit> maps,
      Supplier<List<Contribution>> contributions,
      Conclusion conclusion,
      List<String> warnings) {
    this.settings = settings;
    this.method = method;
    this.maps = maps;
    this.contributions = new Lazy<>(contributions);
    this.conclusion = conclusion;
    this.warnings = warnings;
  }

  /** Returns the maps, in the order in which they were given. */
  public List<Fit> maps() {
    return maps;
  }

  /**
   * Returns each predictor's part in each map. The first call runs a comparison for each predictor.
   */
  public List<Contribution> contributions() {
    return contributions.get();
  }

  /** Returns the label of each node, in the order of the maps' values. */
  public List<String> labels() {
    return settings.operator.labels();
  }

  /**
   * Returns the {@linkplain io.github.graphspectra.graph.Coordinates#unit() unit} of the
   * coordinates, or "".
   */
  public String wavelengthUnit() {
    return settings.wavelengthUnit();
  }

  /** Returns the solver in a few words. */
  public String solverDescription() {
    return method.description();
  }

  /** Returns the axis across which maps were taken to be symmetric, or NONE; never AUTO. */
  public Mirror mirror() {
    return method.mirror();
  }

  /** Returns the headline, the findings, the doubts and the assumption. */
  public Conclusion conclusion() {
    return conclusion;
  }

  /** Returns what else the reader should know; the inputs' warnings are among them. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return conclusion.toString();
  }
}
