package io.github.graphspectra.internal.nullmodel;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the principal components of a {@link Geometry}'s covariance, apart from the constant and
 * the covariates (Müller and Watson, 2022), by Nyström's extension from the landmarks.
 *
 * <p>It lays features of the covariance, the given columns and the pieces' indicators side by side.
 * Every pattern is a combination of those, so all but two passes over the nodes is small algebra on
 * their Gram matrix.
 */
public final class PatternFinder {
  /**
   * This share of the largest variance keeps points that coincide apart, and all else is rounding.
   */
  private static final double NUGGET = 1e-8;

  private final LinearAlgebra algebra;
  private final Geometry geometry;
  private final int nodes;
  private final int wanted;
  private final PrincipalAxes ofLandmarks;
  private final int givenCount;
  private final PatternBlock[] blocks;
  private final DenseMatrix gram;
  private final boolean inFloats;

  private PatternFinder(
      Geometry geometry,
      DenseMatrix given,
      List<int[]> pieces,
      LinearAlgebra algebra,
      boolean inFloats) {
    this.inFloats = inFloats;
    this.algebra = algebra;
    this.geometry = geometry;
    nodes = given.rows();
    givenCount = given.columns();
    wanted = nodes <= ModelConstants.LANDMARKS ? nodes : ModelConstants.PATTERNS;
    ofLandmarks =
        positive(PrincipalAxes.of(geometry.amongLandmarks(), algebra)).first(wanted + givenCount);

    int[] pieceOfNode = new int[nodes];
    Arrays.fill(pieceOfNode, -1);
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (int node : pieces.get(piece)) {
        pieceOfNode[node] = piece;
      }
    }
    int width = ofLandmarks.count() + givenCount + pieces.size();
    gram = DenseMatrix.zeros(width, width);
    blocks = new PatternBlock[(nodes - 1) / Geometry.BLOCK + 1];
    DenseMatrix extension = ofLandmarks.scaled(-0.5);
    for (int block = 0; block < blocks.length; block++) {
      Workers.stopIfInterrupted();
      DenseMatrix features =
          geometry.landmarksAreNodes()
              ? ofLandmarks.scaled(0.5)
              : extended(geometry.withLandmarks(block), extension);
      DenseMatrix levels = DenseMatrix.zeros(features.rows(), pieces.size());
      for (int row = 0; row < levels.rows(); row++) {
        int piece = pieceOfNode[block * Geometry.BLOCK + row];
        if (piece >= 0) {
          levels.set(row, piece, 1 / Math.sqrt(pieces.get(piece).length));
        }
      }
      DenseMatrix rows =
          SignalColumns.joined(List.of(features, SpatialPatterns.rowsOf(given, block), levels));
      gram.add(1, algebra.multiply(rows, YES, rows, NO));
      blocks[block] = PatternBlock.of(rows, inFloats);
    }
  }

  /**
   * Returns the patterns.
   *
   * @param given the constant and the covariates, as orthonormal columns
   * @param pieces the nodes of each piece that has a level of its own
   * @param inFloats whether the patterns are kept in single precision
   */
  public static SpatialPatterns find(
      Geometry geometry,
      DenseMatrix given,
      List<int[]> pieces,
      LinearAlgebra algebra,
      boolean inFloats) {
    return new PatternFinder(geometry, given, pieces, algebra, inFloats).patterns();
  }

  private DenseMatrix extended(DenseMatrix covariance, DenseMatrix extension) {
    return inFloats
        ? algebra
            .multiply(FloatMatrix.rounded(covariance), NO, FloatMatrix.rounded(extension), NO)
            .toDense()
        : algebra.multiply(covariance, NO, extension, NO);
  }

  /** Hops need not give a covariance. A nugget makes it one, and changes no component. */
  private PrincipalAxes positive(PrincipalAxes axes) {
    double least = NUGGET * axes.variances()[0];
    if (!geometry.landmarksAreNodes()) {
      return axes.above(least);
    }
    double nugget = least - Math.min(0, axes.variances()[axes.count() - 1]);
    return new PrincipalAxes(
        Arrays.stream(axes.variances()).map(one -> one + nugget).toArray(), axes.vectors());
  }

  private SpatialPatterns patterns() {
    int firstLevel = ofLandmarks.count() + givenCount;
    DenseMatrix features = columns(0, ofLandmarks.count());
    DenseMatrix given = columns(ofLandmarks.count(), firstLevel);
    DenseMatrix indicators = columns(firstLevel, gram.rows());
    PrincipalAxes smooth = components(features, given).first(wanted);
    List<PrincipalAxes> sets =
        sets(
            smooth, components(indicators, SignalColumns.joined(List.of(given, smooth.vectors()))));
    DenseMatrix patterns = vectors(sets);
    boolean mirrored = geometry.acrossMirror().isPresent();
    List<PatternBasis> bases =
        new ArrayList<>(
            List.of(new PatternBasis(Optional.empty(), new PatternGroups(sets, mirrored))));

    PrincipalAxes levels = smoothestFirst(components(indicators, given).vectors(), features);
    if (levels.count() > 0) {
      List<PrincipalAxes> stepped =
          sets(
              components(
                  smooth.scaled(0.5), SignalColumns.joined(List.of(given, levels.vectors()))),
              levels);
      bases.add(
          new PatternBasis(
              Optional.of(products(patterns, vectors(stepped))),
              new PatternGroups(stepped, mirrored)));
    }
    Arrays.setAll(
        blocks, block -> PatternBlock.of(blocks[block].times(patterns, algebra), inFloats));
    return new SpatialPatterns(List.of(blocks), bases, nodes, patterns.columns());
  }

  private List<PrincipalAxes> sets(PrincipalAxes smooth, PrincipalAxes levels) {
    List<PrincipalAxes> sets =
        new ArrayList<>(
            geometry
                .acrossMirror()
                .map(across -> evenAndOdd(smooth, across))
                .orElse(List.of(smooth)));
    sets.add(levels);
    return sets;
  }

  private static DenseMatrix vectors(List<PrincipalAxes> sets) {
    return SignalColumns.joined(sets.stream().map(PrincipalAxes::vectors).toList());
  }

  private DenseMatrix columns(int from, int to) {
    DenseMatrix chosen = DenseMatrix.zeros(gram.rows(), to - from);
    IntStream.range(from, to).forEach(column -> chosen.set(column, column - from, 1));
    return chosen;
  }

  private DenseMatrix products(DenseMatrix a, DenseMatrix b) {
    return algebra.multiply(a, YES, algebra.multiply(gram, NO, b, NO), NO);
  }

  /** Returns the orthonormal components of what some orthonormal combinations leave of others. */
  private PrincipalAxes components(DenseMatrix combinations, DenseMatrix apartFrom) {
    double rounding =
        NUGGET / 1000 * Arrays.stream(products(combinations, combinations).data()).max().orElse(0);
    DenseMatrix left = combinations.copy();
    // The second pass takes out what rounding left of the first.
    for (int pass = 0; pass < 2; pass++) {
      left.add(-1, algebra.multiply(apartFrom, NO, products(apartFrom, left), NO));
    }
    PrincipalAxes axes = PrincipalAxes.of(products(left, left), algebra).above(rounding);
    return new PrincipalAxes(axes.variances(), algebra.multiply(left, NO, axes.scaled(-0.5), NO));
  }

  /** Turns the contrasts between pieces into those that a smooth map has in falling measure. */
  private PrincipalAxes smoothestFirst(DenseMatrix contrasts, DenseMatrix features) {
    DenseMatrix loadings = products(features, contrasts);
    PrincipalAxes axes = PrincipalAxes.of(algebra.multiply(loadings, YES, loadings, NO), algebra);
    return new PrincipalAxes(axes.variances(), algebra.multiply(contrasts, NO, axes.vectors(), NO));
  }

  /** A pattern is even if its weights on the landmarks covary with their own mirror image. */
  private List<PrincipalAxes> evenAndOdd(PrincipalAxes patterns, DenseMatrix across) {
    DenseMatrix onFeatures =
        algebra.multiply(columns(0, ofLandmarks.count()), YES, patterns.vectors(), NO);
    DenseMatrix weights = algebra.multiply(ofLandmarks.scaled(-0.5), NO, onFeatures, NO);
    DenseMatrix images = algebra.multiply(across, NO, weights, NO);
    IntPredicate isEven =
        pattern -> SignalColumns.dot(weights.column(pattern), images.column(pattern)) > 0;
    return Stream.of(isEven, isEven.negate())
        .map(side -> patterns.select(IntStream.range(0, patterns.count()).filter(side).toArray()))
        .toList();
  }
}
