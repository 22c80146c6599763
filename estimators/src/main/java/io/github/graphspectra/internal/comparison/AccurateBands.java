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

  /** The last band has the highest degree, and is in no table. */
  private static final double TOLERANCE_BEYOND = 1e-4;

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
    DenseMatrix columns = SignalColumns.asMatrix(maps);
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
      return copied(atScales.get(scale), column, into);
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
  public List<BandValues> values(List<double[]> maps, int firstBand) {
    List<DoubleUnaryOperator> kernels =
        IntStream.range(firstBand, count).<DoubleUnaryOperator>mapToObj(scales::band).toList();
    double[] tolerances = SignalColumns.filled(kernels.size(), TOLERANCE);
    tolerances[tolerances.length - 1] = TOLERANCE_BEYOND;
    List<DenseMatrix> all =
        engine.filterEach(scales.bank(kernels), tolerances, SignalColumns.asMatrix(maps));
    return IntStream.range(0, maps.size())
        .<BandValues>mapToObj(map -> (band, into) -> copied(all.get(band - firstBand), map, into))
        .toList();
  }

  private static double[] copied(DenseMatrix columns, int column, double[] into) {
    System.arraycopy(columns.data(), column * into.length, into, 0, into.length);
    return into;
  }

  @Override
  public List<double[]> energies(List<double[]> maps) {
    List<double[]> ofBands =
        engine.forms(
            scales.bank(squares()), tolerancesOfSquares().toArray(), SignalColumns.asMatrix(maps));
    return IntStream.range(0, maps.size())
        .mapToObj(map -> ofBands.stream().mapToDouble(ofBand -> ofBand[map]).toArray())
        .toList();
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
