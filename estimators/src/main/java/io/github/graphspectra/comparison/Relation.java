package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How two maps are related, overall and at each scale. NaN means undefined. Immutable. */
public final class Relation {
  private final Groundwork ground;
  private final PairList pairs;
  private final int x;
  private final int y;

  /** As {@link PairTests#figures} gives them, since there may be millions of pairs. */
  private final double[] figures;

  private final double scalePValue;
  private final double qValue;
  private final double scaleQValue;

  Relation(Groundwork ground, PairList pairs, int x, int y, double[] figures) {
    this.ground = ground;
    this.pairs = pairs;
    this.x = x;
    this.y = y;
    this.figures = figures;
    scalePValue = simes(figures);
    qValue = Double.NaN;
    scaleQValue = Double.NaN;
  }

  private Relation(Relation tested, double qValue, double scaleQValue) {
    ground = tested.ground;
    pairs = tested.pairs;
    x = tested.x;
    y = tested.y;
    figures = tested.figures;
    scalePValue = tested.scalePValue;
    this.qValue = qValue;
    this.scaleQValue = scaleQValue;
  }

  private static double simes(double[] figures) {
    double[] sorted =
        IntStream.range(0, figures.length / 3 - 1)
            .mapToDouble(scale -> figures[3 * scale + 2])
            .filter(p -> !Double.isNaN(p))
            .sorted()
            .toArray();
    return IntStream.range(0, sorted.length)
        .mapToDouble(rank -> sorted[rank] * sorted.length / (rank + 1))
        .min()
        .orElse(Double.NaN);
  }

  Relation withQValues(double overall, double byScale) {
    return new Relation(this, overall, byScale);
  }

  /** Returns the first map's name. */
  public String x() {
    return pairs.first().names().get(x);
  }

  /** Returns the second map's name. */
  public String y() {
    return pairs.second().names().get(y);
  }

  /** Returns Pearson's correlation; with covariates, the partial one. */
  public double r() {
    return figures[figures.length - 3];
  }

  /** Returns how many independent nodes the correlation is worth. */
  public double effectiveSampleSize() {
    return figures[figures.length - 2];
  }

  /** Returns the chance that unrelated maps, as smooth as these, correlate as much. */
  public double pValue() {
    return figures[figures.length - 1];
  }

  /** Returns the p-value adjusted for the false discovery rate over all pairs. */
  public double qValue() {
    return qValue;
  }

  /** Returns the p-value of a relation at any scale, by Simes's combination of theirs. */
  public double scalePValue() {
    return scalePValue;
  }

  /** Returns that p-value adjusted for the false discovery rate over all pairs. */
  public double scaleQValue() {
    return scaleQValue;
  }

  /** Returns the relation at each scale, the finest first. */
  public List<ScaleRelation> scales() {
    return IntStream.range(0, ground.scales.count())
        .mapToObj(
            scale ->
                new ScaleRelation(
                    scale + 1,
                    ground.scales.center(scale),
                    ground.wavelengths[scale],
                    figures[3 * scale],
                    figures[3 * scale + 1],
                    figures[3 * scale + 2]))
        .toList();
  }

  /** Returns the scale with the smallest p-value, if any has one. */
  public Optional<ScaleRelation> bestScale() {
    return scales().stream()
        .filter(scale -> !Double.isNaN(scale.pValue()))
        .min(
            Comparator.comparingDouble(ScaleRelation::pValue)
                .thenComparingDouble(scale -> -Math.abs(scale.r())));
  }

  /** Returns the first map as it was given. */
  public double[] valuesOfX() {
    return pairs.first().values(x);
  }

  /** Returns the second map as it was given. */
  public double[] valuesOfY() {
    return pairs.second().values(y);
  }

  /**
   * Returns the correlation at a scale, counted from 1, within about a wavelength of each node. It
   * describes, and has no test. Each call filters both maps again.
   */
  public double[] localCorrelation(int scale) {
    if (scale < 1 || scale > ground.scales.count()) {
      throw new InputException(
          "There is no scale %s; give one from 1 to %s".formatted(scale, ground.scales.count()));
    }
    DenseMatrix both =
        SignalColumns.joined(
            List.of(
                ground.prepare(pairs.first(), new int[] {x}),
                ground.prepare(pairs.second(), new int[] {y})));
    return LocalCorrelation.of(ground, both, scale - 1);
  }

  /** Returns the smaller of the two p-values, or NaN if there is neither. */
  double evidence() {
    return Double.isNaN(scalePValue) ? pValue() : Math.min(pValue(), scalePValue);
  }

  long place() {
    return (long) x << Integer.SIZE | y;
  }

  /** Returns the relation in plain words. */
  @Override
  public String toString() {
    return ComparisonFindings.of(this, ground.wavelengthUnit());
  }
}
