package io.github.graphspectra.internal.comparison;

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
 * fixed and draws the other from its model. Three checks raise a p-value where the data contradict
 * that: energy on the same nodes, energy at the same lags, and coincidence on a few nodes.
 */
final class PairTest {
  /** Maps that differ by less have lag features that differ by rounding. */
  private static final double LEAST_APART = 1e-3;

  /** Products in floats cannot tell a higher r from this one, and may round it up to 1. */
  private static final double HIGHEST_IN_FLOATS = 1 - 1e-6;

  private final GraphModel graph;
  private final MapModel x;
  private final MapModel y;
  private final PairSums sums;
  private final BasisModel basis;
  private final MapSpectrum ofX;
  private final MapSpectrum ofY;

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
  }

  static TestedPair of(GraphModel graph, MapModel x, MapModel y, PairSums sums) {
    return x.isEmpty() || y.isEmpty()
        ? TestedPair.of(
            Collections.nCopies(graph.levels(), Correlation.UNDEFINED),
            false,
            false,
            Double.NaN,
            Optional.empty())
        : new PairTest(graph, x, y, sums).run();
  }

  private TestedPair run() {
    int whole = graph.levels() - 1;
    double ofSpectra =
        Math.max(
            SignalColumns.dot(ofX.energies(), ofY.variances()),
            SignalColumns.dot(ofY.energies(), ofX.variances()));
    double[] byLags = new double[whole + 1];
    Arrays.setAll(byLags, level -> byLags(level, square(level), 0));
    double[] modelled = new double[whole + 1];
    double[] unseen = new double[whole + 1];
    boolean layered = false;
    for (int level = 0; level <= whole; level++) {
      double leaked = level == whole ? 0 : leaked(level);
      double own = level == whole ? ofSpectra + bySymmetry() : leaked + stationary(level);
      modelled[level] = Math.max(own, byHops(level));
      // Where a scale is far finer than the patterns, no lag sees what leaks into it.
      if (graph.lags.isFine(level) && !Double.isNaN(leaked)) {
        unseen[level] = leaked + leakedByFewModes(level, byLags);
      }
      // Layers show best at the scales, which have many more patterns than the whole maps.
      double bound = overlap(level) * (ModelConstants.LAYERED * modelled[level] - unseen[level]);
      layered |= byLags[level] > bound && byLags(level, square(level), 1) > bound;
    }
    List<Correlation> levels = new ArrayList<>(whole + 1);
    for (int level = 0; level <= whole; level++) {
      double seen = layered ? byLags(level, 0, 0) : byLags[level] / overlap(level);
      double variance = Math.max(modelled[level], seen + unseen[level]);
      levels.add(
          level == whole ? overall(variance, variance / ofSpectra) : atScale(level, variance));
    }
    return TestedPair.of(
        levels,
        layered,
        isCurved(),
        Math.max(x.roughness(), y.roughness()),
        x.plateau().flatMap(one -> y.plateau().flatMap(one::sharedWith)));
  }

  /** Variance beyond the model's means fewer independent directions, and thins them out. */
  private Correlation overall(double variance, double thinning) {
    int whole = graph.levels() - 1;
    double r = resolved(whole);
    double inflation = overlap(whole);
    double one =
        new ConditionalTail(ofX.energies(), ofY.variances(), basis.sizes())
            .logChance(r, inflation, thinning);
    double other =
        new ConditionalTail(ofY.energies(), ofX.variances(), basis.sizes())
            .logChance(r, inflation, thinning);
    // No correlation rests on more than all the nodes.
    int most = graph.nodes - 2 - graph.covariates.count();
    double logChance = Math.max((one + other) / 2, CorrelationTail.logChance(r, most));
    return new Correlation(
        correlation(whole),
        orByCoincidence(logChance, r),
        Math.min(most, 1 / (variance * inflation) - 1));
  }

  /** Returns what the bands add where both maps put their energy there on the even modes. */
  private double bySymmetry() {
    double variance = 0;
    for (int band = basis.groups(); band < basis.sizes().length; band++) {
      variance += ofX.energies()[band] * ofY.variances()[band];
    }
    return ofX.symmetry() * ofY.symmetry() * variance;
  }

  /**
   * Returns the variance at a scale that comes from the patterns and from coarser slopes, or NaN
   * where a map has no energy.
   */
  private double leaked(int scale) {
    if (ofX.scales().get(scale).isEmpty()
        || ofY.scales().get(scale).isEmpty()
        || graph.counts.squares(scale) < BandFilters.UNRESOLVED) {
      return Double.NaN;
    }
    MapSpectrum.AtScale a = ofX.scales().get(scale).get();
    MapSpectrum.AtScale b = ofY.scales().get(scale).get();
    double broad =
        Math.max(
            SignalColumns.dot(a.exposures(), b.variances()),
            SignalColumns.dot(b.exposures(), a.variances()));
    return broad + (1 + ofX.symmetry() * ofY.symmetry()) * SignalColumns.dot(a.leaks(), b.leaks());
  }

  /** Returns what the slopes add to that where a scale's lags show fewer modes than it holds. */
  private double leakedByFewModes(int scale, double[] byLags) {
    double[] a = ofX.scales().get(scale).orElseThrow().leaks();
    double[] b = ofY.scales().get(scale).orElseThrow().leaks();
    double variance = 0;
    for (int i = 0, source = scale + 1; source < graph.levels() - 1; i++, source++) {
      variance += a[i] * b[i] * Math.max(0, byLags[source] * modes(source) - 1);
    }
    return variance;
  }

  /** Returns the rest of the model's variance at a scale, from its own modes. */
  private double stationary(int scale) {
    return (1 + ofX.symmetry() * ofY.symmetry())
        * (1 - ofX.share(scale) * ofY.share(scale))
        / modes(scale);
  }

  private double modes(int scale) {
    return Math.max(
        1, graph.counts.degreesOfFreedom(scale) - graph.covariatesByScale.get(scale).count());
  }

  private Correlation atScale(int scale, double variance) {
    if (Double.isNaN(variance)) {
      return Correlation.UNDEFINED;
    }
    double r = resolved(scale);
    double freedom = Math.min(graph.nodes - 2, 1 / (variance * overlap(scale)) - 1);
    double logChance =
        graph.isTested(scale)
            ? orByCoincidence(CorrelationTail.logChance(r, freedom), r)
            : Double.NaN;
    return new Correlation(correlation(scale), logChance, freedom);
  }

  private double correlation(int level) {
    return Math.max(-1, Math.min(1, sums.product(level)));
  }

  private double resolved(int level) {
    return Math.min(Math.abs(correlation(level)), graph.layout.single ? HIGHEST_IN_FLOATS : 1);
  }

  /**
   * Returns how much more than by chance the two maps' energies fall on the same nodes. Related
   * normal maps give 1 + 2r², and other maps that multiple of their own excess. Whole maps can rest
   * on so few nodes that chance gives a large r, so there only half of it counts.
   */
  private double overlap(int level) {
    double excess = graph.nodes * sums.squares(level) - 1 - 2 * square(level);
    return 1 + Math.max(0, excess) / (1 + (level < sums.levels() - 1 ? 2 : 1) * square(level));
  }

  private double byHops(int level) {
    return (SignalColumns.dot(x.hopLags()[level], y.hopLags()[level]) + 1.0 / graph.nodes)
        / (1 + square(level));
  }

  /**
   * Returns the variance by the lags, in the view where it is largest.
   *
   * @param shared the part of their features' sampling error that the maps are taken to share, and
   *     which is taken out: r² if they are related
   * @param errors how many standard errors of the result are taken off
   */
  private double byLags(int level, double shared, double errors) {
    double self = 1.0 / graph.nodes;
    double apart = Math.max(LEAST_APART, 1 - shared);
    double variance = 0;
    for (int view : graph.viewsOfLevels[level]) {
      double own = self + (x.lagEnergies()[view] + y.lagEnergies()[view]) / 2;
      double error = errors == 0 ? 0 : errors * Math.sqrt(apart / graph.lags.size(view));
      variance = Math.max(variance, self + sums.lags(view) - (shared + error) * own);
    }
    return variance / apart;
  }

  /** As with the lags, related maps share r² of what their directions have by chance. */
  private boolean isCurved() {
    double own = (x.turning() + y.turning()) / 2;
    if (own <= ModelConstants.CURVED) {
      return false;
    }
    double shared = square(graph.orientations.orElseThrow().scale());
    return SignalColumns.dot(x.orientations(), y.orientations()) - shared * own
        > ModelConstants.CURVED * Math.max(LEAST_APART, 1 - shared);
  }

  private double square(int level) {
    return correlation(level) * correlation(level);
  }

  private double orByCoincidence(double logChance, double r) {
    return CorrelationTail.orByCoincidence(logChance, r, x.spots(), y.spots(), graph.nodes);
  }
}
