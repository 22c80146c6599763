package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.ScaleCounts;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nullmodel.HopLags;
import io.github.graphspectra.internal.nullmodel.Lags;
import io.github.graphspectra.internal.nullmodel.MirrorPairs;
import io.github.graphspectra.internal.nullmodel.MirrorPlane;
import io.github.graphspectra.internal.nullmodel.Orientations;
import io.github.graphspectra.internal.nullmodel.PatternBasis;
import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * All that the tests need of a graph, its places and the covariates, whatever the maps. It is data,
 * and holds no engine. A level is a scale, counted from 0, or after the last of those the whole
 * map.
 */
public final class GraphModel {
  final int nodes;
  final ScaleCounts counts;
  public final MapPreparation preparation;
  final Covariates covariates;
  public final SpatialPatterns patterns;
  final Lags lags;

  /** The views in which the lags see each level. */
  final int[][] viewsOfLevels;

  final HopLags hopLags;
  final Optional<Orientations> orientations;

  /** The covariates' parts at each scale. */
  final List<Covariates> covariatesByScale;

  public final List<BasisModel> bases;
  final FeatureLayout layout;

  /** See {@link Nugget#overlapOfNoise}. */
  final double overlapOfNoise;

  /** Absent without a mirror, and where the patterns leave nothing. */
  final Optional<MirrorPairs> mirrorPairs;

  private final double[] wavelengths;
  private final Optional<MirrorPlane> mirror;

  /** Does the work that all maps share, with up to so many of its steps side by side. */
  public GraphModel(Question question, BandFilters filters, SpatialModel spatial, int together) {
    nodes = question.operator().size();
    counts = filters.counts();
    preparation = spatial.preparation;
    covariates = preparation.covariates;
    mirror = spatial.mirror;
    hopLags = spatial.hopLags;
    patterns = spatial.patterns;

    mirrorPairs =
        mirror
            .filter(any -> directionsLeft() > 0)
            .map(plane -> new MirrorPairs(plane, question.places().orElseThrow()));
    boolean single = question.isSinglePrecision();
    Lazy<List<BasisModel>> ofPatterns =
        new Lazy<>(
            () ->
                patterns.bases().stream()
                    .map(basis -> completed(basis, filters, question))
                    .toList());
    Lazy<List<Optional<Aggregates>>> aggregates =
        new Lazy<>(
            () ->
                single
                    ? Aggregation.of(question.operator(), filters)
                    : Collections.nCopies(scales().count(), Optional.empty()));
    Lazy<double[]> lengths = new Lazy<>(() -> question.wavelengths(scales()));
    // The longest first, so that no thread is left alone with it.
    Workers.sideBySide(
        filters.areInFloats() ? together : 1, List.of(lengths, aggregates, ofPatterns));

    bases = ofPatterns.get();
    covariatesByScale = covariates.atEachScale(filters, patterns);
    wavelengths = lengths.get();
    lags = question.places().map(known -> Lags.of(known, wavelengths)).orElse(Lags.NONE);
    orientations = question.places().flatMap(known -> Orientations.of(known, wavelengths));
    viewsOfLevels = IntStream.range(0, levels()).mapToObj(lags::viewsOf).toArray(int[][]::new);
    overlapOfNoise = Nugget.overlapOfNoise(question.operator().real(), scales().kernel(0));
    layout = new FeatureLayout(nodes, aggregates.get(), lags, single);
  }

  private BasisModel completed(PatternBasis basis, BandFilters filters, Question question) {
    double[][] gains = PatternGains.of(patterns, basis, filters, nodes);
    DoubleStream ofGroups =
        IntStream.range(0, basis.groups().count()).mapToDouble(basis.groups()::size);
    return new BasisModel(
        basis,
        gains,
        DoubleStream.concat(ofGroups, sizesOfBands(gains)).toArray(),
        question.places().isEmpty());
  }

  /** The bands' squared kernels sum to about 1, and are scaled here to do so on average. */
  private DoubleStream sizesOfBands(double[][] gains) {
    double[] left = new double[gains.length];
    Arrays.setAll(left, band -> Math.max(0, countIn(band) - Arrays.stream(gains[band]).sum()));
    double factor = directionsLeft() / Math.max(1, Arrays.stream(left).sum());
    return Arrays.stream(left).map(size -> Math.max(1, factor * size));
  }

  private double countIn(int band) {
    return band < scales().count() ? counts.squares(band) : counts.beyond();
  }

  /** Returns the number of directions in which a map can vary beside the patterns. */
  public int directionsLeft() {
    return Math.max(0, nodes - 1 - covariates.count() - patterns.count());
  }

  int levels() {
    return scales().count() + 1;
  }

  /** Returns the effective number of modes that the covariates leave at a level. */
  public double modes(int level) {
    return level == scales().count()
        ? nodes - 1 - covariates.count()
        : Math.max(1, counts.degreesOfFreedom(level) - covariatesByScale.get(level).count());
  }

  /** Returns the views in which the lags see a level. */
  public int[] viewsOf(int level) {
    return viewsOfLevels[level].clone();
  }

  /** Returns the scales. */
  public Scales scales() {
    return counts.scales();
  }

  /** Returns whether a scale holds enough eigenvalues for a test. */
  public boolean isTested(int scale) {
    return counts.isTested(scale);
  }

  /** Returns a scale's wavelength, or NaN without coordinates. */
  public double wavelength(int scale) {
    return wavelengths[scale];
  }

  /** Returns the plane across which maps are taken to be symmetric. */
  public Optional<MirrorPlane> mirror() {
    return mirror;
  }
}
