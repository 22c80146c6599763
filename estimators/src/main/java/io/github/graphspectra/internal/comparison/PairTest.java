package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nullmodel.ConditionalTail;
import io.github.graphspectra.internal.nullmodel.CorrelationTail;
import io.github.graphspectra.internal.nullmodel.ModelConstants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The tests of one pair: a pure function of the two maps' models and their sums. Each holds one map
 * fixed and draws the other from its model. Four checks raise a p-value where the data contradict
 * that: energy on the same nodes, energy at the same lags, outliers, and coincidence on a few
 * nodes.
 */
final class PairTest {
  /** Products in floats cannot tell a higher r from this one, and may round it up to 1. */
  private static final double HIGHEST_IN_FLOATS = 1 - 1e-6;

  private final GraphModel graph;
  private final MapModel x;
  private final MapModel y;
  private final PairSums sums;
  private final BasisModel basis;
  private final MapSpectrum ofX;
  private final MapSpectrum ofY;
  private final ScaleVariance scales;

  /** The variance of the whole maps' correlation with either map fixed, and the larger of those. */
  private final double givenX;

  private final double givenY;
  private final double ofSpectra;

  private PairTest(GraphModel graph, MapModel x, MapModel y, PairSums sums) {
    this.graph = graph;
    this.x = x;
    this.y = y;
    this.sums = sums;
    // Levels make chance correlations only where both maps have them.
    int chosen = Math.min(x.likeliest(), y.likeliest());
    basis = graph.bases.get(chosen);
    ofX = x.spectra().get(chosen);
    ofY = y.spectra().get(chosen);
    scales = new ScaleVariance(graph, x, y, ofX, ofY);
    givenX = ofX.varianceWith(ofY);
    givenY = ofY.varianceWith(ofX);
    ofSpectra = Math.max(givenX, givenY);
  }

  static TestedPair of(
      GraphModel graph, MapModel x, MapModel y, PairSums sums, boolean betweenNodes) {
    return x.isEmpty() || y.isEmpty()
        ? TestedPair.of(
            Collections.nCopies(graph.levels(), Correlation.UNDEFINED),
            false,
            false,
            Double.NaN,
            Optional.empty())
        : new PairTest(graph, x, y, sums).run(betweenNodes);
  }

  private TestedPair run(boolean betweenNodes) {
    int whole = graph.levels() - 1;
    LagVariance lags = new LagVariance(graph, x, y, sums);
    double[] byLags = new double[whole + 1];
    Arrays.setAll(byLags, lags::ifRelated);
    double[] leaked = new double[whole + 1];
    double[] modelled = new double[whole + 1];
    double[] unseen = new double[whole + 1];
    boolean layered = false;
    for (int level = 0; level <= whole; level++) {
      leaked[level] = level == whole ? 0 : scales.leaked(level);
      double own =
          level == whole ? ofSpectra + bySymmetry() : leaked[level] + scales.stationary(level);
      modelled[level] = Math.max(own, lags.byHops(level));
      // Where a scale is far finer than the patterns, no lag sees what leaks into it.
      if (graph.lags.isFine(level) && !Double.isNaN(leaked[level])) {
        unseen[level] = leaked[level] + scales.leakedByFewModes(level, byLags);
      }
      // Layers show best at the scales, which have many more patterns than the whole maps.
      double bound = overlap(level) * (ModelConstants.LAYERED * modelled[level] - unseen[level]);
      layered |= lags.exceeds(level, bound);
    }
    double[] variances = new double[whole + 1];
    for (int level = 0; level <= whole; level++) {
      // No lag reaches from a node to its mirror image.
      double mirrored = 1 + (level == whole ? bySymmetry() / ofSpectra : scales.bySymmetry(level));
      double checked = mirrored * byLags[level] / overlap(level) + unseen[level];
      if (layered) {
        // Among the few modes of layers, a large r is no sign of a relation.
        checked = mirrored * lags.ifUnrelated(level) + Math.max(leaked[level], unseen[level]);
        checked += level == whole ? 0 : scales.aliased(level, byLags);
      }
      variances[level] =
          Math.max(Math.max(modelled[level], mirrored * lags.byHops(level)), checked);
    }
    List<Correlation> levels = new ArrayList<>(whole + 1);
    for (int level = 0; level <= whole; level++) {
      levels.add(
          betweenNodes
              ? betweenNodes(level, variances, layered)
              : test(level, sums.correlation(level), variances[level], layered));
    }
    return TestedPair.of(
        levels,
        layered,
        isCurved(),
        Math.max(x.roughness(), y.roughness()),
        x.plateau().flatMap(one -> y.plateau().flatMap(one::sharedWith)));
  }

  /** Tests the correlation above the nugget as a plain one of the same normal score. */
  private Correlation betweenNodes(int level, double[] variances, boolean layered) {
    if (level == 0 || Double.isNaN(variances[level])) {
      return Correlation.UNDEFINED;
    }
    Nugget nugget = new Nugget(graph, ofX, ofY, sums);
    double own = variances[level] * overlap(level);
    double variance =
        nugget.variance(level, own, variances[0] * Math.max(1, overlap(0) / graph.overlapOfNoise));
    double r = nugget.betweenNodes(level);
    // Where the floor adds to it, r may pass 1, and what the maps leave unshared sets its score.
    double gained = Math.max(0, r * r - sums.square(level));
    Correlation plain =
        test(level, r / Math.sqrt(variance / own + gained), variances[level], layered);
    return new Correlation(r, plain.logChance(), 1 / variance - 1);
  }

  private Correlation test(int level, double r, double variance, boolean layered) {
    return level == graph.levels() - 1
        ? overall(r, variance, layered)
        : atScale(level, r, variance);
  }

  /**
   * Variance beyond the model's means fewer independent directions, and thins them out. In layers,
   * neither map's model holds, so each is thinned until it has that variance.
   */
  private Correlation overall(double correlation, double variance, boolean layered) {
    int whole = graph.levels() - 1;
    double r = resolved(correlation);
    double inflation = overlap(whole);
    double one =
        new ConditionalTail(ofX.energies(), ofY.variances(), basis.sizes())
            .logChance(r, inflation, variance / (layered ? givenX : ofSpectra));
    double other =
        new ConditionalTail(ofY.energies(), ofX.variances(), basis.sizes())
            .logChance(r, inflation, variance / (layered ? givenY : ofSpectra));
    // No correlation rests on more than all the nodes.
    int most = graph.nodes - 2 - graph.covariates.count();
    double logChance = Math.max((one + other) / 2, CorrelationTail.logChance(r, most));
    return new Correlation(
        correlation,
        orByFewNodes(logChance, whole, correlation),
        Math.min(most, 1 / (variance * inflation) - 1));
  }

  private double evenness() {
    return Math.min(x.evenness(), y.evenness());
  }

  /** Returns what the bands add where both maps put their energy there on the even modes. */
  private double bySymmetry() {
    double variance = 0;
    for (int band = basis.groups(); band < basis.sizes().length; band++) {
      variance +=
          scales.symmetry(band - basis.groups()) * ofX.energies()[band] * ofY.variances()[band];
    }
    return variance;
  }

  private Correlation atScale(int scale, double correlation, double variance) {
    if (Double.isNaN(variance)) {
      return Correlation.UNDEFINED;
    }
    double freedom = Math.min(graph.nodes - 2, 1 / (variance * overlap(scale)) - 1);
    double logChance =
        graph.isTested(scale)
            ? orByFewNodes(
                CorrelationTail.logChance(resolved(correlation), freedom), scale, correlation)
            : Double.NaN;
    return new Correlation(correlation, logChance, freedom);
  }

  private double resolved(double r) {
    return Math.min(Math.abs(r), graph.layout.single ? HIGHEST_IN_FLOATS : 1);
  }

  /**
   * Returns how much more than by chance the two maps' energies fall on the same nodes. Related
   * normal maps give 1 + 2r², and other maps that multiple of their own excess. A shared variance
   * can put whole maps on so few nodes that chance gives a large r. So there the second r² counts
   * only as far as they are even, as counts are and such maps are not.
   */
  private double overlap(int level) {
    double square = sums.square(level);
    double excess = graph.nodes * sums.squares(level) - 1 - 2 * square;
    double evenness = level < graph.levels() - 1 ? 1 : evenness();
    return 1 + Math.max(0, excess) / (1 + (1 + evenness) * square);
  }

  /** As with the lags, related maps share r² of what their directions have by chance. */
  private boolean isCurved() {
    double own = (x.turning() + y.turning()) / 2;
    // A few counts have directions too, but make no layer.
    if (own <= ModelConstants.CURVED
        || Math.min(x.spots(), y.spots()) < Scales.FEWEST_DEGREES_OF_FREEDOM) {
      return false;
    }
    double shared = sums.square(graph.orientations.orElseThrow().scale());
    return SignalColumns.dot(x.orientations(), y.orientations()) - shared * own
        > ModelConstants.CURVED * Math.max(LagVariance.LEAST_APART, 1 - shared);
  }

  /** Returns the larger of a log-chance and those of an outlier or a coincidence in both maps. */
  private double orByFewNodes(double logChance, int level, double r) {
    int whole = graph.levels() - 1;
    double ofNodes = sums.squares(whole) * (level == whole ? 1 : scales.weightOfANode(level));
    double byOutliers = CorrelationTail.orByOutliers(logChance, r * r / ofNodes / (1 - evenness()));
    return CorrelationTail.orByCoincidence(
        byOutliers, resolved(r), x.spots(), y.spots(), graph.nodes);
  }
}
