package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * An orthonormal basis of the covariates, or of their parts at one scale. A vector may go on below
 * the nodes, with entries that follow every step but count in no product.
 */
final class Covariates {
  /** With less of its energy left, a map is explained but for the rounding of a printed number. */
  static final double EXPLAINED = 1e-10;

  private final List<double[]> basis = new ArrayList<>();

  private final int nodes;

  private Covariates(int nodes) {
    this.nodes = nodes;
  }

  /** Refuses covariates of which one adds nothing to the others. */
  static Covariates of(MapSet maps, Standardizer standardizer, int nodes) {
    Covariates covariates = new Covariates(nodes);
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

  /**
   * Returns the filtered basis at each scale, without any part that is lost in the filter's error.
   */
  List<Covariates> atEachScale(BandFilters filters, SpatialPatterns patterns) {
    List<Covariates> all =
        Stream.generate(() -> new Covariates(nodes)).limit(filters.scales().count()).toList();
    if (!basis.isEmpty()) {
      BandFilters.Filtered filtered = filters.apply(columns(), patterns);
      for (int scale = 0; scale < all.size(); scale++) {
        for (int column = 0; column < count(); column++) {
          all.get(scale).add(filtered.stacked(scale, column), BandFilters.UNRESOLVED);
        }
      }
    }
    return all;
  }

  private boolean add(double[] values, double negligible) {
    // Twice is enough to leave no trace of the others, however close they are.
    takeOutOf(values);
    takeOutOf(values);
    double energy = overNodes(values, values);
    Arrays.setAll(values, i -> values[i] / Math.sqrt(energy));
    return energy > negligible && basis.add(values);
  }

  int count() {
    return basis.size();
  }

  DenseMatrix columns() {
    return DenseMatrix.wrap(
        nodes, count(), basis.stream().flatMapToDouble(Arrays::stream).toArray());
  }

  /** Subtracts the least-squares fit. */
  void takeOutOf(double[] values) {
    for (double[] covariate : basis) {
      double weight = overNodes(covariate, values);
      for (int i = 0; i < values.length; i++) {
        values[i] -= weight * covariate[i];
      }
    }
  }

  private double overNodes(double[] a, double[] b) {
    double sum = 0;
    for (int node = 0; node < nodes; node++) {
      sum += a[node] * b[node];
    }
    return sum;
  }
}
