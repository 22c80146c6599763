package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Directions in the order of their variance, the largest first.
 *
 * @param vectors a column for each
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
record PrincipalAxes(double[] variances, DenseMatrix vectors) {
  /**
   * Variances that differ by this share, or by rounding, are one: their directions are arbitrary.
   */
  private static final double TIE = 1e-6;

  private static final double ROUNDING = 1e-13;

  static PrincipalAxes of(DenseMatrix covariance, LinearAlgebra algebra) {
    Eigenpairs pairs = algebra.eigen(SignalColumns.symmetrized(covariance));
    int size = covariance.rows();
    return new PrincipalAxes(pairs.values(), pairs.vectors())
        .select(IntStream.range(0, size).map(axis -> size - 1 - axis).toArray());
  }

  int count() {
    return variances.length;
  }

  PrincipalAxes select(int[] axes) {
    DenseMatrix kept = DenseMatrix.zeros(vectors.rows(), axes.length);
    for (int i = 0; i < axes.length; i++) {
      System.arraycopy(
          vectors.data(), axes[i] * kept.rows(), kept.data(), i * kept.rows(), kept.rows());
    }
    return new PrincipalAxes(
        Arrays.stream(axes).mapToDouble(axis -> variances[axis]).toArray(), kept);
  }

  PrincipalAxes above(double variance) {
    return select(IntStream.range(0, count()).filter(axis -> variances[axis] > variance).toArray());
  }

  /** Returns so many of the first, and those that tie with the last of them. */
  PrincipalAxes first(int count) {
    return select(IntStream.range(0, endOfTie(count)).toArray());
  }

  /** Returns the first place, from this one on, at which a cut parts no equal variances. */
  int endOfTie(int place) {
    int end = Math.min(place, count());
    while (end < count()
        && variances[end - 1] - variances[end] <= TIE * variances[end] + ROUNDING * variances[0]) {
      end++;
    }
    return end;
  }

  /** Returns the vectors, each times its variance to a power. */
  DenseMatrix scaled(double power) {
    DenseMatrix scaled = vectors.copy();
    scaled.scaleColumns(
        Arrays.stream(variances).map(variance -> Math.pow(variance, power)).toArray());
    return scaled;
  }
}
