package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The tests of the pairs from two panels. docs/compare.md gives the reason for each term. */
final class PairTests {
  /**
   * A relation in one region scatters the parts' sums too, so they may multiply a variance by no
   * more than this: the first if both maps are very smooth, down to the second if one is rough.
   */
  private static final double MOST_INFLATION = 16;

  private static final double LEAST_INFLATION = 1.3;
  private static final double MOST_OVERALL = 3;

  /** The roughness at which the limit is halfway. */
  private static final double HALFWAY = 0.003;

  /** How far a p-value goes, on a log scale, from the normal law's to that of flipped signs. */
  private static final double TRUST_IN_SIGNS = 0.8;

  /** Rounding can lift a correlation from here to 1, which chance would seem never to reach. */
  private static final double HIGHEST_RESOLVED = 1 - 1e-12;

  private static final double SMALLEST_P_VALUE = 1e-300;

  private final Groundwork ground;
  private final MapPanel first;
  private final MapPanel second;
  private final List<PairSums> sums;

  PairTests(Groundwork ground, MapPanel first, MapPanel second) {
    this.ground = ground;
    this.first = first;
    this.second = second;
    sums =
        IntStream.rangeClosed(0, ground.scales.count())
            .mapToObj(
                level ->
                    new PairSums(
                        first.blocks(level), second.blocks(level), ground.operator.algebra()))
            .toList();
  }

  /** Returns r, its worth and its p-value at each scale, and last overall. */
  double[] figures(int x, int y) {
    double[] figures = SignalColumns.filled(3 * sums.size(), Double.NaN);
    for (int scale = 0; scale < ground.scales.count(); scale++) {
      System.arraycopy(atScale(scale, x, y), 0, figures, 3 * scale, 3);
    }
    if (!first.profile(x).isEmpty() && !second.profile(y).isEmpty()) {
      System.arraycopy(overall(x, y), 0, figures, figures.length - 3, 3);
    }
    return figures;
  }

  private double[] overall(int x, int y) {
    PairSums whole = sums.get(sums.size() - 1);
    EnergyProfile ofX = first.profile(x);
    EnergyProfile ofY = second.profile(y);
    double rest =
        Math.max(SignalColumns.dot(ofX.inBands(), ofY.inBands()), ofFinePatterns(ofX, ofY));
    SignFlips modes = new SignFlips(ofX.onModes(), ofY.onModes(), Groundwork.LOW_MODES, rest);
    SignFlips patterns =
        new SignFlips(ofX.onPatterns(), ofY.onPatterns(), Groundwork.LOW_MODES, rest);
    double r = whole.correlation(x, y);
    double overlap = whole.overlap(x, y);
    double sum = Math.abs(r) / Math.sqrt(overlap);
    double variance = Math.max(Math.max(modes.variance(), patterns.variance()), Double.MIN_NORMAL);
    // Hops stand in poorly for distances, so without coordinates the signs may only raise it.
    double pValue =
        ground.settings.coordinates().isPresent()
            ? Math.pow(Math.max(modes.tail(sum), patterns.tail(sum)), TRUST_IN_SIGNS)
                * Math.pow(SignFlips.normalTail(sum, variance), 1 - TRUST_IN_SIGNS)
            : Math.max(SignFlips.normalTail(sum, modes.variance()), patterns.tail(sum));
    double worth = Math.min(ground.operator.size(), 1 + 1 / (variance * overlap));
    return new double[] {
      r,
      worth,
      guarded(
          pValue,
          whole.pValueByParts(x, y),
          () ->
              SignFlips.normalTail(sum, Math.min(MOST_OVERALL, inflation(x, y)) * modes.variance()))
    };
  }

  /** Returns the variance from the patterns after the first, which the graph's bands may miss. */
  private static double ofFinePatterns(EnergyProfile x, EnergyProfile y) {
    double variance = 0;
    for (int i = Groundwork.LOW_MODES; i < x.onPatterns().length; i++) {
      double product = x.onPatterns()[i] * y.onPatterns()[i];
      variance += product * product;
    }
    return variance;
  }

  private double[] atScale(int scale, int x, int y) {
    double[] leakOfX = first.profile(x).leaks()[scale];
    double[] leakOfY = second.profile(y).leaks()[scale];
    double count = ground.counts.degreesOfFreedom(scale);
    int covariates = ground.covariatesAt(scale).count();
    if (leakOfX.length == 0
        || leakOfY.length == 0
        || ground.counts.squares(scale) < Groundwork.UNRESOLVED) {
      return SignalColumns.filled(3, Double.NaN);
    }
    PairSums at = sums.get(scale);
    double r = at.correlation(x, y);
    double worth = 1 / (at.overlap(x, y) / count + SignalColumns.dot(leakOfX, leakOfY));
    double left = Math.max(1, worth - covariates);
    double pValue =
        ground.counts.isTested(scale)
            ? guarded(
                pValue(r * r, left),
                at.pValueByParts(x, y),
                () -> pValue(r * r, left / inflation(x, y)))
            : Double.NaN;
    return new double[] {r, left, pValue};
  }

  /** Returns the greater of two maps' roughness. */
  double roughness(int x, int y) {
    return Math.max(first.profile(x).roughness(), second.profile(y).roughness());
  }

  private double inflation(int x, int y) {
    return LEAST_INFLATION + (MOST_INFLATION - LEAST_INFLATION) / (1 + roughness(x, y) / HALFWAY);
  }

  /** Returns the model's p-value, which the parts' may raise as far as a ceiling. */
  private static double guarded(double ofModel, double byParts, DoubleSupplier ceiling) {
    double raised = byParts > ofModel ? Math.min(byParts, ceiling.getAsDouble()) : 0;
    return Math.max(Math.max(ofModel, raised), SMALLEST_P_VALUE);
  }

  /** Returns the chance that independent vectors of so many values have this squared cosine. */
  static double pValue(double cosineSquared, double count) {
    return RegularizedBeta.complement(
        Math.min(cosineSquared, HIGHEST_RESOLVED), 0.5, (Math.max(1.01, count) - 1) / 2);
  }
}
