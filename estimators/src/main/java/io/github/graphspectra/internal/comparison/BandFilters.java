package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.ScaleCounts;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Applies the bands of a comparison: the scales, and last all that is coarser. */
public final class BandFilters {
  /** A filtered map with less of its energy is lost in the filter's error. */
  static final double UNRESOLVED = 1e-12;

  private static final double TOLERANCE = 1e-8;

  /** Probes count the scales of a graph that has no exact trace: as many as this work buys. */
  private static final int PROBED_ENTRIES = 4_000_000;

  private static final int FEWEST_PROBES = 16;
  private static final int MOST_PROBES = 256;

  /** Beside two outputs for each band, each held twice, a map needs about so many vectors. */
  private static final int WORKING_VECTORS = 4;

  /** The patterns, and some of them again while they are filtered. */
  private static final int VECTORS_OF_THE_GRAPH = 170;

  /**
   * The bytes that filtering needs.
   *
   * @param ofGraph once, with the patterns
   * @param ofMap for each of the maps that are filtered together, with its results
   */
  public record Footprint(double ofGraph, double ofMap) {}

  private final Engine engine;
  private final LinearAlgebra algebra;
  private final ScaleCounts counts;
  private final Scales scales;

  /** Counts the scales, and prepares their filters. */
  public BandFilters(Question question) {
    ShiftOperator operator = question.operator();
    engine = question.engine();
    algebra = operator.algebra();
    int probes = PROBED_ENTRIES / (operator.size() + operator.real().entryCount());
    counts =
        ScaleCounts.of(
            engine,
            operator.engines().shift(),
            question.scales(),
            Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, probes)),
            0);
    scales = counts.scales();
  }

  /** Returns what so many scales would need, without preparing anything. */
  public static Footprint footprint(Question question, int scales) {
    double vector = (double) question.operator().size() * Double.BYTES;
    return new Footprint(
        VECTORS_OF_THE_GRAPH * vector, (4 * (scales + 1) + WORKING_VECTORS) * vector);
  }

  /** Returns a few words on the solver, for a summary. */
  public String solver() {
    return engine.isExact() ? "exact" : "chebyshev";
  }

  ScaleCounts counts() {
    return counts;
  }

  Scales scales() {
    return scales;
  }

  LinearAlgebra algebra() {
    return algebra;
  }

  int bands() {
    return scales.count() + 1;
  }

  /** Filters some maps of the norm 1 or 0 together, which is quicker than one by one. */
  List<FilteredMap> apply(List<double[]> maps, SpatialPatterns patterns) {
    DenseMatrix columns =
        SignalColumns.joined(
            maps.stream().map(map -> DenseMatrix.wrap(map.length, 1, map)).toList());
    List<DoubleUnaryOperator> kernels = new ArrayList<>(scales.bank().kernels());
    kernels.addAll(squares());
    double[] tolerances =
        DoubleStream.concat(
                DoubleStream.generate(() -> TOLERANCE).limit(scales.count()), tolerancesOfSquares())
            .toArray();
    List<DenseMatrix> all = engine.filterEach(scales.bank(kernels), tolerances, columns);
    List<DenseMatrix> values = List.copyOf(all.subList(0, scales.count()));
    List<DenseMatrix> onPatterns =
        all.stream()
            .skip(scales.count())
            .map(band -> patterns.coefficients(band, algebra))
            .toList();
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
    public double[] values(int scale) {
      return atScales.get(scale).column(column);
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
