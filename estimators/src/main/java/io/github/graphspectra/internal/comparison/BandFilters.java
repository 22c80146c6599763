package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.FloatBands;
import io.github.graphspectra.internal.engine.FloatScales;
import io.github.graphspectra.internal.engine.ScaleCounts;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Applies the bands of a comparison: the scales, and last all that is coarser. */
public final class BandFilters {
  /** A filtered map with less of its energy is lost in the filter's error. */
  static final double UNRESOLVED = 1e-12;

  /** Probes count the scales of a graph that has no exact trace: as many as this work buys. */
  private static final int PROBED_ENTRIES = 4_000_000;

  private static final int FEWEST_PROBES = 16;
  private static final int MOST_PROBES = 256;

  /** The patterns, and some of them again while they are filtered. */
  private static final int VECTORS_OF_THE_GRAPH = 170;

  /**
   * The bytes that filtering needs.
   *
   * @param ofGraph once, with the patterns
   * @param ofMaps for so many maps that are filtered together, with their results
   * @param mostMaps more than so many together are no quicker
   */
  public record Footprint(double ofGraph, IntToDoubleFunction ofMaps, int mostMaps) {}

  private final LinearAlgebra algebra;
  private final ScaleCounts counts;
  private final Bands bands;

  /** Prepares the filters of scales that are counted already. */
  BandFilters(Question question, ScaleCounts counts) {
    this(
        question,
        question.isSinglePrecision()
            ? FloatScales.of(question.operator().engines(), counts)
            : new FloatScales(counts, Optional.empty()));
  }

  /** Counts the scales, and prepares their filters. */
  public BandFilters(Question question) {
    this(question, counted(question));
  }

  private BandFilters(Question question, FloatScales prepared) {
    algebra = question.operator().algebra();
    counts = prepared.counts();
    AccurateBands accurate = new AccurateBands(question.engine(), scales(), bands(), algebra);
    bands =
        prepared
            .bands()
            .<Bands>map(floats -> new FastBands(floats, accurate, question.operator().threads()))
            .orElse(accurate);
  }

  private static FloatScales counted(Question question) {
    ShiftOperator operator = question.operator();
    int affordable = PROBED_ENTRIES / (operator.size() + operator.real().entryCount());
    int probes = Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, affordable));
    if (question.isSinglePrecision()) {
      return FloatScales.of(operator.engines(), question.scales(), probes, 0, operator.threads());
    }
    return new FloatScales(
        ScaleCounts.of(question.engine(), operator.engines().shift(), question.scales(), probes, 0),
        Optional.empty());
  }

  /** Returns what so many scales would need, without preparing anything. */
  static Footprint footprint(Question question, int scales, boolean inFloats) {
    return footprint(question, scales, inFloats, question.operator().threads());
  }

  static Footprint footprint(Question question, int scales, boolean inFloats, int threads) {
    double nodes = question.operator().size();
    if (!inFloats) {
      return new Footprint(
          VECTORS_OF_THE_GRAPH * Double.BYTES * nodes,
          maps -> maps * AccurateBands.bytesOfAValue(scales + 1) * nodes,
          // On a small graph, few maps would spend their time in calling the backend.
          (int) Math.max(64, Math.min(512, (1 << 19) / nodes)));
    }
    return new Footprint(
        VECTORS_OF_THE_GRAPH * Float.BYTES * nodes
            + FloatScales.BYTES_OF_AN_ENTRY * question.operator().real().entryCount(),
        maps ->
            FloatBands.workingBytes(maps, question.operator().size())
                + maps * (Double.BYTES + Float.BYTES * scales) * nodes
                + Math.min(maps, threads) * Double.BYTES * scales * nodes,
        FloatBands.WIDTH * threads);
  }

  /** Returns a few words on the solver, for a summary. */
  public String solver() {
    return bands.solver();
  }

  /** Returns false on a small graph, and where floats cannot resolve the coarsest scale. */
  boolean areInFloats() {
    return bands instanceof FastBands;
  }

  /** Returns how much of the spectrum each scale holds. */
  public ScaleCounts counts() {
    return counts;
  }

  Scales scales() {
    return counts.scales();
  }

  LinearAlgebra algebra() {
    return algebra;
  }

  /** Returns the number of bands. */
  public int bands() {
    return scales().count() + 1;
  }

  /**
   * Filters some maps of the norm 1 or 0 together, which is quicker than one by one.
   *
   * @param covariates those that will be taken out at each scale, or none
   */
  List<FilteredMap> apply(
      List<double[]> maps, SpatialPatterns patterns, List<Covariates> covariates) {
    return bands.apply(maps, patterns, covariates);
  }

  /**
   * Returns each column's g(L)x in the bands from one on. In single precision, a band that holds
   * under a millionth of a column's energy is mostly the filter's error.
   */
  public List<BandValues> values(List<double[]> columns, int firstBand) {
    return bands.values(columns, firstBand);
  }

  /** Returns each column's energy in each band. */
  List<double[]> energies(List<double[]> columns) {
    return bands.energies(columns);
  }
}
