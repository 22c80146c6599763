package io.github.graphspectra.internal.regression;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.comparison.Chunking;
import io.github.graphspectra.internal.comparison.Correlation;
import io.github.graphspectra.internal.comparison.MapEncoder;
import io.github.graphspectra.internal.comparison.MapFeatures;
import io.github.graphspectra.internal.comparison.MapModel;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.PairSums;
import io.github.graphspectra.internal.comparison.TestedPair;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nullmodel.ModelConstants;
import io.github.graphspectra.internal.nullmodel.PatternBasis;
import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * Tests maps against some predictors together, overall and at each scale. Simes's rule joins the
 * test of R² with those of the single predictors, which see what many others would drown. R² has
 * its distribution from the map's null model, with the variances that the tests of a pair give it
 * against each direction of the predictors' span.
 */
public final class MultipleCoherence {
  /** Filtered predictors that repeat the others but for this share differ by the filter's error. */
  private static final double RESOLVED = 1e-9;

  private static final double RESOLVED_IN_FLOATS = 1e-4;

  /**
   * A map's results. NaN means undefined.
   *
   * @param chance the R² that its null model leads one to expect
   */
  public record Tests(double chance, double pValue, List<AtScale> scales) {}

  /** The multiple coherence at one scale, with its test. */
  public record AtScale(double rSquared, double pValue) {}

  private final NullModel model;
  private final LinearAlgebra algebra;
  private final List<MapFeatures> predictors;
  private final List<MapFeatures> directions;
  private final DenseMatrix onPatterns;

  /** At each scale, the eigenpairs of the filtered directions' correlations. */
  private final List<Eigenpairs> axes;

  /** Takes the predictors with an orthonormal basis of them, and encodes so many at a time. */
  public MultipleCoherence(
      NullModel model, MapEncoder encoder, MapSet maps, List<double[]> basis, int chunk) {
    this.model = model;
    algebra = model.question().operator().algebra();
    DenseMatrix turned = bySmoothness(SignalColumns.asMatrix(basis));
    onPatterns = model.graph().patterns.coefficients(turned, algebra);
    int count = basis.size();
    predictors = new ArrayList<>();
    directions = new ArrayList<>();
    Chunking.forEach(
        count,
        chunk,
        some -> {
          predictors.addAll(encoder.encode(some, maps::values));
          directions.addAll(encoder.encodePrepared(some, turned::column));
        });
    PairSums[][] sums = new PairSums[count][];
    Arrays.setAll(
        sums,
        a ->
            directions.stream()
                .limit(a + 1L)
                .map(other -> model.sums(directions.get(a), other))
                .toArray(PairSums[]::new));
    axes =
        IntStream.range(0, model.graph().scales().count())
            .mapToObj(
                scale ->
                    symmetric(
                        count, (a, b) -> sums[Math.max(a, b)][Math.min(a, b)].correlation(scale)))
            .map(algebra::eigen)
            .toList();
  }

  /**
   * Turns a basis so that a typical smooth map has independent coefficients on it. Then no result
   * depends on the order of the predictors.
   */
  private DenseMatrix bySmoothness(DenseMatrix basis) {
    ShiftOperator operator = model.question().operator();
    DenseMatrix broad = model.graph().patterns.coefficients(basis, algebra);
    broad.scaleRows(
        IntStream.rangeClosed(1, broad.rows()).mapToDouble(rank -> 1.0 / rank).toArray());
    DenseMatrix slopes =
        SignalColumns.asMatrix(
            IntStream.range(0, basis.columns())
                .mapToObj(column -> operator.real().times(basis.column(column)))
                .toList());
    DenseMatrix form = algebra.multiply(broad, YES, broad, NO);
    // Beyond the patterns, roughness orders them.
    double weight = Math.pow(broad.rows() + 1, -2) / model.graph().scales().highest();
    form.add(-weight, algebra.multiply(basis, YES, slopes, NO));
    return algebra.multiply(
        basis, NO, algebra.eigen(SignalColumns.symmetrized(form)).vectors(), NO);
  }

  /**
   * Tests a map that has this R², and hands over its test against each predictor. Any thread may.
   */
  public Tests test(MapFeatures map, double rSquared, Consumer<TestedPair> ofPredictors) {
    List<TestedPair> singles = predictors.stream().map(one -> model.test(map, one)).toList();
    singles.forEach(ofPredictors);
    List<PairSums> sums = directions.stream().map(one -> model.sums(map, one)).toList();
    List<TestedPair> pairs =
        IntStream.range(0, sums.size())
            .mapToObj(i -> model.test(map, directions.get(i), sums.get(i)))
            .toList();
    List<AtScale> scales =
        IntStream.range(0, axes.size()).mapToObj(scale -> atScale(scale, pairs, singles)).toList();
    if (map.model().isEmpty()) {
      return new Tests(Double.NaN, Double.NaN, scales);
    }
    DenseMatrix covariance = covariance(map.model());
    double ofModel = IntStream.range(0, pairs.size()).mapToDouble(i -> covariance.get(i, i)).sum();
    double overlap = sharedVariance(sums);
    double ofFit = overall(rSquared, ofModel, overlap, covariance, pairs, map.model());
    return new Tests(Math.min(1, ofModel * overlap), joined(ofFit, singles, axes.size()), scales);
  }

  /** Returns how much more than by chance the energies fall on the same nodes, if that is clear. */
  private double sharedVariance(List<PairSums> sums) {
    int whole = axes.size();
    double overlap =
        model.question().operator().size()
            * sums.stream()
                .mapToDouble(
                    one -> one.squares(whole) / (1 + 2 * Math.pow(one.correlation(whole), 2)))
                .average()
                .orElseThrow();
    return overlap > ModelConstants.LAYERED ? overlap : 1;
  }

  /** Explained and unexplained energy are each taken as χ², by Satterthwaite's (1946) rule. */
  private double overall(
      double rSquared,
      double chance,
      double overlap,
      DenseMatrix covariance,
      List<TestedPair> pairs,
      MapModel map) {
    int count = pairs.size();
    double[] variances = new double[count];
    Arrays.setAll(
        variances, i -> Math.max(covariance.get(i, i), varianceOf(pairs.get(i).overall())));
    double[] factors = new double[count];
    Arrays.setAll(
        factors, i -> Math.sqrt(variances[i] / Math.max(Double.MIN_NORMAL, covariance.get(i, i))));
    double[] checked =
        symmetric(
                count,
                (a, b) -> a == b ? variances[a] : covariance.get(a, b) * factors[a] * factors[b])
            .data();
    double explained = Arrays.stream(variances).sum();
    double left = Math.max(RESOLVED, 1 - chance);
    double most = model.graph().modes(axes.size()) - count;
    return tail(
        rSquared / (1 - rSquared) / (explained / Math.max(RESOLVED, 1 - chance * overlap)),
        explained * explained / SignalColumns.dot(checked, checked),
        Math.max(1, Math.min(most, left * left / squaresLeft(covariance, map)) / overlap));
  }

  /** Returns the sum of the squared variances of what the predictors leave of a map's model. */
  private double squaresLeft(DenseMatrix covariance, MapModel map) {
    double[] squares = Arrays.stream(map.spectrum().variances()).map(one -> one * one).toArray();
    double ofSpan =
        directions.stream()
            .mapToDouble(
                one ->
                    SignalColumns.dot(
                        one.model().spectra().get(map.likeliest()).energies(), squares))
            .sum();
    double all = SignalColumns.dot(model.graph().bases.get(map.likeliest()).sizes(), squares);
    return Math.abs(all - 2 * ofSpan + SignalColumns.dot(covariance.data(), covariance.data()));
  }

  private static double varianceOf(Correlation test) {
    return 1 / (test.modelled() + 1);
  }

  /** Returns the chance of so large an F. */
  private static double tail(double ratio, double above, double below) {
    return RegularizedBeta.value(below / (below + above * ratio), below / 2, above / 2);
  }

  /** R² has half of the level, if it has a test, and the predictors share the rest. */
  private static double joined(double ofFit, List<TestedPair> singles, int level) {
    double[] pValues = singles.stream().mapToDouble(pair -> pair.at(level).pValue()).toArray();
    double ofAny = FalseDiscoveries.simes(pValues);
    return singles.size() == 1 || Double.isNaN(ofAny)
        ? ofAny
        : Math.max(
            Correlation.SMALLEST_P_VALUE, FalseDiscoveries.simes(new double[] {ofFit, ofAny}));
  }

  /** Returns the covariance of a map's coefficients on the directions, under its null model. */
  private DenseMatrix covariance(MapModel map) {
    PatternBasis basis = model.graph().bases.get(map.likeliest()).basis();
    double[] variances = basis.groups().byPattern(map.spectrum().variances());
    int count = directions.size();
    double[][] broad = new double[count][];
    double[][] weighted = new double[count][variances.length];
    double[] whole = new double[count];
    double[] ofRest = new double[count];
    for (int i = 0; i < count; i++) {
      double[] own = basis.turned(onPatterns.column(i));
      broad[i] = own;
      Arrays.setAll(weighted[i], pattern -> variances[pattern] * own[pattern]);
      whole[i] =
          directions.get(i).model().spectra().get(map.likeliest()).varianceWith(map.spectrum());
      double rest = 1 - SignalColumns.dot(own, own);
      double left = Math.max(0, whole[i] - SignalColumns.dot(own, weighted[i]));
      ofRest[i] = rest < RESOLVED ? 0 : Math.sqrt(left / rest);
    }
    // What the patterns leave of two orthogonal directions has the opposite product.
    return symmetric(
        count,
        (a, b) ->
            a == b
                ? whole[a]
                : SignalColumns.dot(broad[a], weighted[b])
                    - ofRest[a] * ofRest[b] * SignalColumns.dot(broad[a], broad[b]));
  }

  private AtScale atScale(int scale, List<TestedPair> pairs, List<TestedPair> singles) {
    List<Correlation> defined =
        pairs.stream().map(pair -> pair.at(scale)).filter(one -> !Double.isNaN(one.r())).toList();
    if (defined.isEmpty()) {
      return new AtScale(Double.NaN, Double.NaN);
    }
    double rSquared =
        coherence(
            scale,
            pairs.stream()
                .mapToDouble(pair -> pair.at(scale).r())
                .map(r -> Double.isNaN(r) ? 0 : r)
                .toArray());
    // Slopes that leak into a scale have few directions, so the lowest count stands for all.
    double left =
        defined.stream().mapToDouble(one -> 1 / varianceOf(one)).min().orElseThrow() - pairs.size();
    double ofFit =
        left < 1
            ? Double.NaN
            : tail(rSquared / (1 - rSquared) * left / pairs.size(), pairs.size(), left);
    return new AtScale(rSquared, joined(ofFit, singles, scale));
  }

  private double coherence(int scale, double[] correlations) {
    double[] variances = axes.get(scale).values();
    double least = model.question().isSinglePrecision() ? RESOLVED_IN_FLOATS : RESOLVED;
    double sum = 0;
    for (int axis = 0; axis < variances.length; axis++) {
      double along = SignalColumns.dot(axes.get(scale).vectors().column(axis), correlations);
      sum += variances[axis] > least ? along * along / variances[axis] : 0;
    }
    return Math.min(1, sum);
  }

  private interface Entries {
    double at(int row, int column);
  }

  private static DenseMatrix symmetric(int size, Entries entries) {
    DenseMatrix matrix = DenseMatrix.zeros(size, size);
    Arrays.setAll(matrix.data(), i -> entries.at(i / size, i % size));
    return matrix;
  }
}
