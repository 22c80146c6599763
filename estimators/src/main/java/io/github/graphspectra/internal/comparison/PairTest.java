package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nullmodel.ConditionalTail;
import io.github.graphspectra.internal.nullmodel.CorrelationTail;
import io.github.graphspectra.internal.nullmodel.LagGrid;
import io.github.graphspectra.internal.nullmodel.ModelConstants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The tests of one pair: a pure function of the two maps' models and their sums. Each holds one map
 * fixed and draws the other from its model. Three checks raise a p-value where the data contradict
 * that: energy on the same nodes, energy at the same lags, and coincidence on a few nodes.
 */
final class PairTest {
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
            Double.NaN,
            Optional.empty())
        : new PairTest(graph, x, y, sums).run();
  }

  private TestedPair run() {
    int whole = graph.levels() - 1;
    List<Correlation> levels = new ArrayList<>(whole + 1);
    double modelled =
        Math.max(
            SignalColumns.dot(ofX.energies(), ofY.variances()),
            SignalColumns.dot(ofY.energies(), ofX.variances()));
    double refined = Math.max(modelled + bySymmetry(), byHops(whole));
    boolean layered = isLayered(refined);
    for (int scale = 0; scale < whole; scale++) {
      levels.add(atScale(scale, layered));
    }
    double structured = structured(whole, refined);
    double variance =
        Math.max(refined, layered ? structured : Math.min(structured, cautious(whole)));
    levels.add(overall(variance, variance / modelled, Math.max(1, cautious(whole) / variance)));
    return TestedPair.of(
        levels,
        layered,
        Math.max(x.roughness(), y.roughness()),
        x.plateau().flatMap(one -> y.plateau().flatMap(one::sharedWith)));
  }

  /** Variance beyond the model's means fewer independent directions, and thins them out. */
  private Correlation overall(double variance, double thinning, double caution) {
    int whole = graph.levels() - 1;
    double r = correlation(whole);
    double inflation = overlap(whole) * caution;
    double one =
        new ConditionalTail(ofX.energies(), ofY.variances(), basis.sizes())
            .logChance(r, inflation, thinning);
    double other =
        new ConditionalTail(ofY.energies(), ofX.variances(), basis.sizes())
            .logChance(r, inflation, thinning);
    // No correlation rests on more than all the nodes.
    int most = graph.nodes - 2 - graph.covariates.count();
    double floor = Math.max(coincidence(r), CorrelationTail.logChance(r, most));
    return new Correlation(
        r, Math.max((one + other) / 2, floor), Math.min(most, 1 / (variance * overlap(whole)) - 1));
  }

  /** Returns what the bands add where both maps put their energy there on the even modes. */
  private double bySymmetry() {
    double variance = 0;
    for (int band = basis.groups(); band < basis.sizes().length; band++) {
      variance += ofX.energies()[band] * ofY.variances()[band];
    }
    return ofX.symmetry() * ofY.symmetry() * variance;
  }

  private Correlation atScale(int scale, boolean layered) {
    if (ofX.scales().get(scale).isEmpty()
        || ofY.scales().get(scale).isEmpty()
        || graph.counts.squares(scale) < BandFilters.UNRESOLVED) {
      return Correlation.UNDEFINED;
    }
    MapSpectrum.AtScale a = ofX.scales().get(scale).get();
    MapSpectrum.AtScale b = ofY.scales().get(scale).get();
    double broad =
        Math.max(
            SignalColumns.dot(a.exposures(), b.variances()),
            SignalColumns.dot(b.exposures(), a.variances()));
    double count =
        Math.max(
            1, graph.counts.degreesOfFreedom(scale) - graph.covariatesByScale.get(scale).count());
    double rest = SignalColumns.dot(a.leaks(), b.leaks()) + (1 - a.share() * b.share()) / count;
    double modelled = Math.max(broad + (1 + ofX.symmetry() * ofY.symmetry()) * rest, byHops(scale));
    double variance =
        overlap(scale)
            * Math.max(
                modelled, Math.max(cautious(scale), layered ? structured(scale, modelled) : 0));
    double r = correlation(scale);
    double freedom = Math.min(graph.nodes - 2, 1 / variance - 1);
    double logChance =
        graph.isTested(scale)
            ? Math.max(CorrelationTail.logChance(r, freedom), coincidence(r))
            : Double.NaN;
    return new Correlation(r, logChance, freedom);
  }

  private double correlation(int level) {
    return Math.max(-1, Math.min(1, sums.products()[level]));
  }

  /** Returns how much more than by chance the two maps' energies fall on the same nodes. */
  private double overlap(int level) {
    return Math.max(1, graph.nodes * sums.squares()[level] / (1 + 2 * square(level)));
  }

  private double byHops(int level) {
    return (SignalColumns.dot(x.hopLags()[level], y.hopLags()[level]) + 1.0 / graph.nodes)
        / (1 + square(level));
  }

  /**
   * Returns the variance by the lags, to which related maps add r² times their features' shared
   * error.
   */
  private double byLags(int level) {
    return sums.lags()[level] + 1.0 / graph.nodes;
  }

  /**
   * Takes out that error only as far as it is the model's, or noise in features that show little
   * else.
   */
  private double structured(int level, double modelled) {
    double noise =
        graph.lags.map(LagGrid::noise).orElse(0.0)
            * (1 - x.lagSignal()[level] * y.lagSignal()[level]);
    return byLags(level) - square(level) * (modelled + noise);
  }

  /**
   * Divides that error out, but leaves the noise of one cell to a node, which on few nodes makes up
   * for the error of the fits.
   */
  private double cautious(int level) {
    double noise = graph.lags.map(LagGrid::noiseOfFineCells).orElse(0.0);
    return (byLags(level) - square(level) * noise) / (1 + square(level));
  }

  private boolean isLayered(double modelled) {
    int whole = graph.levels() - 1;
    double noise = graph.lags.map(LagGrid::noise).orElse(0.0);
    return graph.lags.isPresent()
        && byLags(whole) - square(whole) * noise
            > ModelConstants.LAYERED * (1 + square(whole)) * modelled;
  }

  private double square(int level) {
    return correlation(level) * correlation(level);
  }

  private double coincidence(double r) {
    return CorrelationTail.logCoincidence(r, x.spots(), y.spots(), graph.nodes);
  }
}
