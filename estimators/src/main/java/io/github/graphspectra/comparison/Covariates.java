package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.List;

/** An orthonormal basis of the covariates, or of their parts at one scale. */
final class Covariates {
  /** With less of its energy left, a map is explained but for the rounding of a printed number. */
  static final double EXPLAINED = 1e-10;

  private final List<double[]> basis = new ArrayList<>();

  private Covariates() {}

  /** Refuses covariates of which one adds nothing to the others. */
  static Covariates of(Maps maps, Standardizer standardizer) {
    Covariates covariates = new Covariates();
    for (int map = 0; map < maps.count(); map++) {
      double[] values = standardizer.apply(maps.values(map));
      String name = Wording.quote(maps.names().get(map));
      if (SignalColumns.dot(values, values) == 0) {
        throw new InputException(
            "The covariate %s is constant".formatted(name),
            Remedy.of("leave it out", Setting.COVARIATES));
      }
      if (!covariates.add(values, EXPLAINED)) {
        throw new InputException(
            "The covariate %s is collinear with %s and a constant"
                .formatted(name, Wording.list(maps.names().subList(0, map))),
            Remedy.of(
                "leave it out, as one must with one of a set of categories", Setting.COVARIATES));
      }
    }
    return covariates;
  }

  /** Takes the filtered basis, without any part that is lost in the filter's error. */
  static Covariates ofFiltered(DenseMatrix filtered) {
    Covariates covariates = new Covariates();
    for (int column = 0; column < filtered.columns(); column++) {
      covariates.add(filtered.column(column), Groundwork.UNRESOLVED);
    }
    return covariates;
  }

  private boolean add(double[] values, double negligible) {
    // Twice is enough to leave no trace of the others, however close they are.
    takeOutOf(values);
    takeOutOf(values);
    return Standardizer.normalize(values, negligible) > 0 && basis.add(values);
  }

  int count() {
    return basis.size();
  }

  DenseMatrix columns() {
    return SignalColumns.joined(
        basis.stream().map(one -> DenseMatrix.wrap(one.length, 1, one)).toList());
  }

  /** Subtracts the least-squares fit. */
  void takeOutOf(double[] values) {
    for (double[] covariate : basis) {
      double weight = SignalColumns.dot(covariate, values);
      for (int node = 0; node < values.length; node++) {
        values[node] -= weight * covariate[node];
      }
    }
  }
}
