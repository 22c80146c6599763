package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.significance.FalseDiscoveries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The tests of two maps, as plain data.
 *
 * @param figures three numbers for the {@link Correlation} at each level, since pairs come in
 *     millions
 * @param layered whether the lags contradict the model by far
 * @param curved whether both maps follow the same curved layers
 * @param roughness the rougher map's mean frequency, as a share of white noise's
 * @param plateau a region of one exact value that they share
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record TestedPair(
    double[] figures,
    boolean layered,
    boolean curved,
    double roughness,
    Optional<Plateau> plateau) {
  /** Takes the correlation at each scale, and last that of the whole maps. */
  public static TestedPair of(
      List<Correlation> levels,
      boolean layered,
      boolean curved,
      double roughness,
      Optional<Plateau> plateau) {
    double[] figures = new double[3 * levels.size()];
    for (int level = 0; level < levels.size(); level++) {
      figures[3 * level] = levels.get(level).r();
      figures[3 * level + 1] = levels.get(level).logChance();
      figures[3 * level + 2] = levels.get(level).modelled();
    }
    return new TestedPair(figures, layered, curved, roughness, plateau);
  }

  /** Returns the number of scales. */
  public int scaleCount() {
    return figures.length / 3 - 1;
  }

  /** Returns the correlation at a scale, counted from 0. */
  public Correlation at(int scale) {
    return new Correlation(figures[3 * scale], figures[3 * scale + 1], figures[3 * scale + 2]);
  }

  /** Returns the correlation of the whole maps. */
  public Correlation overall() {
    return at(scaleCount());
  }

  /** Returns the p-value of a relation at any scale, by Simes's (1986) rule. */
  double scalePValue() {
    double[] pValues = new double[scaleCount()];
    Arrays.setAll(pValues, scale -> at(scale).pValue());
    return FalseDiscoveries.simes(pValues);
  }
}
