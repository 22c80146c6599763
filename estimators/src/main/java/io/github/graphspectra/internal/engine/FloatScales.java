package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.chebyshev.WarmUp;
import io.github.graphspectra.internal.engine.ScaleRecurrences.Part;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The scales of a large real operator, counted and made ready to filter in single precision.
 *
 * @param bands none where doubles are asked for, or floats cannot resolve the coarsest scale
 */
public record FloatScales(ScaleCounts counts, Optional<FloatBands> bands) {
  /** The most bytes for an entry of the operator: rounded, and its share of the factor. */
  public static final double BYTES_OF_AN_ENTRY = 8 + 6 * ScaleRecurrences.MOST_FILL;

  /** A count is off by at most so many eigenvalues, beside the error of the probes. */
  private static final double ERROR_OF_A_COUNT = 0.05;

  /** Counts as {@link ScaleCounts#of} does, from the same probes. */
  public static FloatScales of(
      Engines engines, OptionalInt asked, int probes, long seed, int threads) {
    WarmUp.ofFloatFilters(engines.shift().real());
    ChebyshevEngine engine = engines.polynomials();
    Shift shift = engines.shift();
    Scales likely = Scales.of(engine, asked.orElse(Scales.likelyCount(shift.size())));
    ScaleRecurrences recurrences =
        new ScaleRecurrences(engine.fromZero(), shift, engines.algebra());
    ScaleCounts.Probing inFloats =
        (nodes, count) -> {
          FloatProbes floats =
              new FloatProbes(
                  engine.fromZero().probes(nodes, count, seed),
                  ERROR_OF_A_COUNT / shift.size(),
                  threads);
          ScaleCounts.Trace doubles = ScaleCounts.Probing.by(engine, seed).over(nodes, count);
          return scales ->
              floats
                  .trace(scales, recurrences.parts(Math.max(scales.count(), likely.count())))
                  .orElseGet(() -> doubles.of(scales));
        };
    return of(ScaleCounts.of(engine, shift, asked, probes, inFloats), recurrences, shift);
  }

  /** Takes the counts that another process has made. */
  public static FloatScales of(Engines engines, ScaleCounts counts) {
    Shift shift = engines.shift();
    WarmUp.ofFloatFilters(shift.real());
    return of(
        counts,
        new ScaleRecurrences(engines.polynomials().fromZero(), shift, engines.algebra()),
        shift);
  }

  private static FloatScales of(ScaleCounts counts, ScaleRecurrences recurrences, Shift shift) {
    List<Part> parts = recurrences.parts(counts.scales().count());
    return new FloatScales(
        counts,
        parts.isEmpty()
            ? Optional.empty()
            : Optional.of(new FloatBands(counts.scales(), parts, shift.size())));
  }
}
