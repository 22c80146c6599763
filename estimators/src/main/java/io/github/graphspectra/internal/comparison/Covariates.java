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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An orthonormal basis of the covariates, or of their parts at one scale. Those come with their
 * products with the filtered patterns, which follow every step.
 */
public final class Covariates {
  /** With less of its energy left, a map is explained but for the rounding of a printed number. */
  public static final double EXPLAINED = 1e-10;

  private final List<double[]> basis = new ArrayList<>();

  private final List<double[]> onPatterns = new ArrayList<>();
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
      if (!covariates.add(values, new double[0], EXPLAINED)) {
        throw new InputException(
            "The covariate %s is collinear with %s and a constant"
                .formatted(name, Wording.list(maps.names().subList(0, map))),
            Remedy.of(
                "leave it out, as one must with one of a set of categories", Setting.COVARIATES));
      }
    }
    return covariates;
  }

  /** Returns the places of those covariates that add something to the ones before them. */
  public static int[] independent(MapSet maps, int nodes, boolean ranked) {
    Standardizer standardizer = new Standardizer(nodes, ranked);
    Covariates covariates = new Covariates(nodes);
    return IntStream.range(0, maps.count())
        .filter(
            map -> covariates.add(standardizer.apply(maps.values(map)), new double[0], EXPLAINED))
        .toArray();
  }

  /**
   * Returns the filtered basis at each scale, without any part that is lost in the filter's error.
   */
  List<Covariates> atEachScale(BandFilters filters, SpatialPatterns patterns) {
    List<Covariates> all =
        Stream.generate(() -> new Covariates(nodes)).limit(filters.scales().count()).toList();
    if (!basis.isEmpty()) {
      for (FilteredMap covariate : filters.apply(basis, patterns, List.of())) {
        for (int scale = 0; scale < all.size(); scale++) {
          all.get(scale)
              .add(
                  covariate.values(scale, new double[nodes]),
                  covariate.onPatterns(scale),
                  BandFilters.UNRESOLVED);
        }
      }
    }
    return all;
  }

  private boolean add(double[] values, double[] products, double negligible) {
    // Twice is enough to leave no trace of the others, however close they are.
    takeOutOf(values, products);
    takeOutOf(values, products);
    double energy = Standardizer.normalize(values, negligible);
    Arrays.setAll(products, i -> products[i] / Math.sqrt(energy));
    return energy > 0 && basis.add(values) && onPatterns.add(products);
  }

  int count() {
    return basis.size();
  }

  List<double[]> basis() {
    return List.copyOf(basis);
  }

  DenseMatrix columns() {
    return DenseMatrix.wrap(
        nodes, count(), basis.stream().flatMapToDouble(Arrays::stream).toArray());
  }

  /** Returns the energy that the fit leaves of some values, which it changes. */
  double unexplained(double[] values) {
    takeOutOf(values);
    return SignalColumns.dot(values, values);
  }

  /** Subtracts the least-squares fit. */
  void takeOutOf(double[] values) {
    takeOutOf(values, new double[0]);
  }

  /** Subtracts it also from the values' products with the filtered patterns. */
  void takeOutOf(double[] values, double[] products) {
    for (int covariate = 0; covariate < count(); covariate++) {
      double weight = SignalColumns.dot(basis.get(covariate), values);
      SignalColumns.addTo(values, -weight, basis.get(covariate));
      SignalColumns.addTo(products, -weight, onPatterns.get(covariate));
    }
  }
}
