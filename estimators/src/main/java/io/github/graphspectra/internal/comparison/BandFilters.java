package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Applies the bands of a comparison: the scales, and last all that is coarser. */
record BandFilters(Engine engine, Scales scales, LinearAlgebra algebra) {
  /** A filtered map with less of its energy is lost in the filter's error. */
  static final double UNRESOLVED = 1e-12;

  private static final double TOLERANCE = 1e-8;

  /**
   * Some columns x after the filters.
   *
   * @param values g(L)x at each scale
   * @param onPatterns the coefficients of g(L)²x on the patterns, in each band
   * @param beyond g(L)²x in the last band
   */
  record Filtered(List<DenseMatrix> values, List<DenseMatrix> onPatterns, DenseMatrix beyond) {
    /** Returns a column's values at a scale, followed by its coefficients. */
    double[] stacked(int scale, int column) {
      DenseMatrix top = values.get(scale);
      double[] below = onPatterns.get(scale).column(column);
      double[] both = new double[top.rows() + below.length];
      System.arraycopy(top.data(), column * top.rows(), both, 0, top.rows());
      System.arraycopy(below, 0, both, top.rows(), below.length);
      return both;
    }
  }

  int bands() {
    return scales.count() + 1;
  }

  Filtered apply(DenseMatrix columns, SpatialPatterns patterns) {
    List<DoubleUnaryOperator> kernels = new ArrayList<>(scales.bank().kernels());
    kernels.addAll(squares());
    double[] tolerances =
        DoubleStream.concat(
                DoubleStream.generate(() -> TOLERANCE).limit(scales.count()), tolerancesOfSquares())
            .toArray();
    List<DenseMatrix> all = engine.filterEach(scales.bank(kernels), tolerances, columns);
    return new Filtered(
        List.copyOf(all.subList(0, scales.count())),
        all.stream()
            .skip(scales.count())
            .map(band -> patterns.coefficients(band, algebra))
            .toList(),
        all.get(all.size() - 1));
  }

  /** Returns each column's energy in each band. */
  List<double[]> energies(DenseMatrix columns) {
    return engine.forms(scales.bank(squares()), tolerancesOfSquares().toArray(), columns);
  }

  private List<DoubleUnaryOperator> squares() {
    return IntStream.range(0, bands())
        .<DoubleUnaryOperator>mapToObj(
            band -> (band < scales.count() ? scales.kernel(band) : scales.beyond()).raised(2))
        .toList();
  }

  /**
   * A smooth map has next to no energy at fine scales, where accuracy costs little. The last band
   * has the highest degree, and serves only to share out what the patterns leave.
   */
  private DoubleStream tolerancesOfSquares() {
    DoubleStream ofScales =
        IntStream.range(0, scales.count()).mapToDouble(scale -> Math.min(1e-4, tolerance(scale)));
    return DoubleStream.concat(ofScales, DoubleStream.of(Math.min(1e-3, tolerance(bands()))));
  }

  private static double tolerance(int scale) {
    return Math.scalb(1e-13, 5 * scale);
  }
}
