package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The correlation of two maps at one scale, with its three sums taken around each node. */
public final class LocalCorrelation {
  /**
   * The heat kernel exp(−τλ/c) whose two standard deviations on either side span two wavelengths.
   */
  private static final double TAU = Math.PI * Math.PI / 2;

  private static final double TOLERANCE = 1e-10;

  /** Where a map has less of its greatest local energy, the ratio would be the filter's error. */
  private static final double RESOLVED = 1e-7;

  private LocalCorrelation() {}

  /**
   * Returns it at each node, for a scale that is counted from 0. It overwrites the maps.
   *
   * @param betweenNodes whether the {@link Nugget} around each node is left out
   */
  public static double[] of(
      GraphModel graph,
      Engine engine,
      double[] first,
      double[] second,
      int scale,
      boolean betweenNodes) {
    Scales scales = new Scales(graph.scales().highest(), scale + 1);
    DenseMatrix both =
        SignalColumns.joined(
            Stream.of(first, second)
                .map(map -> DenseMatrix.wrap(map.length, 1, graph.preparation.apply(map)))
                .toList());
    AtScale here = AtScale.of(graph, engine, both, scale);
    AtScale finest = betweenNodes ? AtScale.of(graph, engine, both, 0) : here;
    double ofNugget =
        !betweenNodes
            ? 0
            : scale == 0 ? Double.NaN : Nugget.weight(graph, scale, finest.energy, here.energy);
    double[] x = here.x;
    double[] y = here.y;
    if (!Double.isFinite(ofNugget)) {
      return SignalColumns.filled(x.length, Double.NaN);
    }
    DenseMatrix products = DenseMatrix.zeros(x.length, 3);
    for (int node = 0; node < x.length; node++) {
      products.set(node, 0, x[node] * x[node]);
      products.set(node, 1, y[node] * y[node]);
      products.set(node, 2, x[node] * y[node] - ofNugget * finest.x[node] * finest.y[node]);
    }
    DenseMatrix sums =
        filter(
            engine,
            scales,
            frequency -> Math.exp(-TAU * frequency / scales.center(scale)),
            products);
    double leastOfX = RESOLVED * Arrays.stream(sums.column(0)).max().orElseThrow();
    double leastOfY = RESOLVED * Arrays.stream(sums.column(1)).max().orElseThrow();
    return IntStream.range(0, x.length)
        .mapToDouble(
            node ->
                sums.get(node, 0) > leastOfX && sums.get(node, 1) > leastOfY
                    ? Math.max(
                        -1,
                        Math.min(
                            1,
                            sums.get(node, 2) / Math.sqrt(sums.get(node, 0) * sums.get(node, 1))))
                    : Double.NaN)
        .toArray();
  }

  /** Two filtered maps of the norm 1, and the geometric mean of the energies that they had. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record AtScale(double[] x, double[] y, double energy) {
    static AtScale of(GraphModel graph, Engine engine, DenseMatrix both, int scale) {
      Scales scales = new Scales(graph.scales().highest(), scale + 1);
      DenseMatrix filtered = filter(engine, scales, scales.kernel(scale), both);
      List<double[]> maps = List.of(filtered.column(0), filtered.column(1));
      double energy = 1;
      for (double[] map : maps) {
        graph.covariatesByScale.get(scale).takeOutOf(map);
        energy *= Math.sqrt(Standardizer.normalize(map, BandFilters.UNRESOLVED));
      }
      return new AtScale(maps.get(0), maps.get(1), energy);
    }
  }

  private static DenseMatrix filter(
      Engine engine, Scales scales, DoubleUnaryOperator kernel, DenseMatrix columns) {
    return engine
        .filter(scales.bank(List.of(kernel)), TOLERANCE, ComplexMatrix.of(columns))
        .get(0)
        .real();
  }
}
