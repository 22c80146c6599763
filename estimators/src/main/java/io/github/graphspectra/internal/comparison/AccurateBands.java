package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Filters maps in double precision, with either engine.
 *
 * @param count how many of the finest bands are wanted; with one more than the scales, all
 */
record AccurateBands(Engine engine, Scales scales, int count, LinearAlgebra algebra)
    implements Bands {
  private static final double TOLERANCE = 1e-8;

  /** Beside two outputs for each band, each held twice, a map needs about so many vectors. */
  private static final int WORKING_VECTORS = 4;

  static double bytesOfAValue(int bands) {
    return Double.BYTES * (4.0 * bands + WORKING_VECTORS);
  }

  AccurateBands finest(int bands) {
    return new AccurateBands(engine, scales, bands, algebra);
  }

  @Override
  public String solver() {
    return engine.isExact() ? "exact" : "chebyshev";
  }

  @Override
  public List<FilteredMap> apply(
      List<double[]> maps, SpatialPatterns patterns, List<Covariates> covariates) {
    DenseMatrix columns = joined(maps);
    int ofScales = Math.min(count, scales.count());
    List<DoubleUnaryOperator> kernels =
        new ArrayList<>(scales.bank().kernels().subList(0, ofScales));
    kernels.addAll(squares());
    double[] tolerances =
        DoubleStream.concat(
                DoubleStream.generate(() -> TOLERANCE).limit(ofScales), tolerancesOfSquares())
            .toArray();
    List<DenseMatrix> all = engine.filterEach(scales.bank(kernels), tolerances, columns);
    List<DenseMatrix> values = List.copyOf(all.subList(0, ofScales));
    List<DenseMatrix> onPatterns =
        all.stream().skip(ofScales).map(band -> patterns.coefficients(band, algebra)).toList();
    DenseMatrix coefficients = patterns.coefficients(columns, algebra);
    DenseMatrix last = all.get(all.size() - 1);
    return IntStream.range(0, maps.size())
        .<FilteredMap>mapToObj(
            map ->
                new Column(
                    values,
                    coefficients,
                    onPatterns,
                    map,
                    SignalColumns.dot(maps.get(map), last.column(map))))
        .toList();
  }

  private record Column(
      List<DenseMatrix> atScales,
      DenseMatrix unfiltered,
      List<DenseMatrix> inBands,
      int column,
      double beyond)
      implements FilteredMap {
    @Override
    public double[] values(int scale, double[] into) {
      System.arraycopy(atScales.get(scale).data(), column * into.length, into, 0, into.length);
      return into;
    }

    @Override
    public double[] coefficients() {
      return unfiltered.column(column);
    }

    @Override
    public double[] onPatterns(int band) {
      return inBands.get(band).column(column);
    }
  }

  @Override
  public List<IntFunction<double[]>> values(List<double[]> maps, int firstScale) {
    List<DoubleUnaryOperator> kernels = scales.bank().kernels().subList(firstScale, scales.count());
    List<DenseMatrix> all =
        engine.filterEach(
            scales.bank(kernels), SignalColumns.filled(kernels.size(), TOLERANCE), joined(maps));
    return IntStream.range(0, maps.size())
        .<IntFunction<double[]>>mapToObj(map -> scale -> all.get(scale - firstScale).column(map))
        .toList();
  }

  @Override
  public List<double[]> energies(List<double[]> maps) {
    List<double[]> ofBands =
        engine.forms(scales.bank(squares()), tolerancesOfSquares().toArray(), joined(maps));
    return IntStream.range(0, maps.size())
        .mapToObj(map -> ofBands.stream().mapToDouble(ofBand -> ofBand[map]).toArray())
        .toList();
  }

  private static DenseMatrix joined(List<double[]> maps) {
    return SignalColumns.joined(
        maps.stream().map(map -> DenseMatrix.wrap(map.length, 1, map)).toList());
  }

  private List<DoubleUnaryOperator> squares() {
    return IntStream.range(0, count)
        .<DoubleUnaryOperator>mapToObj(band -> scales.band(band).raised(2))
        .toList();
  }

  /**
   * A smooth map has next to no energy at fine scales, where accuracy costs little. The last band
   * has the highest degree, and serves only to share out what the patterns leave.
   */
  private DoubleStream tolerancesOfSquares() {
    return IntStream.range(0, count)
        .mapToDouble(
            band ->
                band < scales.count()
                    ? Math.min(1e-4, tolerance(band))
                    : Math.min(1e-3, tolerance(band + 1)));
  }

  private static double tolerance(int scale) {
    return Math.scalb(1e-13, 5 * scale);
  }
}
