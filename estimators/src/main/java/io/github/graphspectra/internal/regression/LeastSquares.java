package io.github.graphspectra.internal.regression;

import io.github.graphspectra.internal.comparison.Covariates;
import io.github.graphspectra.internal.comparison.Standardizer;
import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Some predictors of the norm 1 as QR, by Gram and Schmidt's method. */
public final class LeastSquares {
  private final List<double[]> basis = new ArrayList<>();

  /** The columns of R, each as long as its place requires. */
  private final List<double[]> triangle = new ArrayList<>();

  /** Takes in a predictor's array, unless it adds nothing to those before it. */
  public boolean add(double[] predictor) {
    double[] column = new double[basis.size() + 1];
    // Twice is enough to leave no trace of the others, however close they are.
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < basis.size(); i++) {
        double weight = SignalColumns.dot(basis.get(i), predictor);
        SignalColumns.addTo(predictor, -weight, basis.get(i));
        column[i] += weight;
      }
    }
    column[basis.size()] = Math.sqrt(Standardizer.normalize(predictor, Covariates.EXPLAINED));
    return column[basis.size()] > 0 && basis.add(predictor) && triangle.add(column);
  }

  /** Returns Q, which must not be changed. */
  public List<double[]> basis() {
    return List.copyOf(basis);
  }

  /** Returns a map's products with Q, whose squares sum to R² if it has the norm 1. */
  public double[] project(double[] map) {
    return basis.stream().mapToDouble(vector -> SignalColumns.dot(vector, map)).toArray();
  }

  /** Returns the coefficients of the predictors, from such products. */
  public double[] coefficients(double[] projection) {
    double[] solved = projection.clone();
    for (int column = solved.length - 1; column >= 0; column--) {
      solved[column] /= triangle.get(column)[column];
      for (int row = 0; row < column; row++) {
        solved[row] -= solved[column] * triangle.get(column)[row];
      }
    }
    return solved;
  }

  /** Returns each predictor's variance inflation factor. */
  public double[] inflation() {
    double[] factors = new double[basis.size()];
    for (int column = 0; column < factors.length; column++) {
      double[] unit = new double[factors.length];
      unit[column] = 1;
      double[] inverse = coefficients(unit);
      Arrays.setAll(factors, row -> factors[row] + inverse[row] * inverse[row]);
    }
    return factors;
  }

  /** Returns the correlations among the predictors and, in the last place, such a map. */
  public double[][] correlations(double[] projection) {
    List<double[]> all =
        Stream.concat(triangle.stream(), Stream.of(projection))
            .map(column -> Arrays.copyOf(column, projection.length))
            .toList();
    return all.stream()
        .map(one -> all.stream().mapToDouble(other -> SignalColumns.dot(one, other)).toArray())
        .toArray(double[][]::new);
  }
}
