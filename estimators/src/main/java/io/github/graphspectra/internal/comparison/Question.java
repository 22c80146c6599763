package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.Wavelengths;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.internal.nullmodel.Landmarks;
import io.github.graphspectra.internal.nullmodel.MirrorPlane;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What is asked of a comparison, but for its maps.
 *
 * @param places none without coordinates
 * @param mirror gives the plane of symmetry, if there is one
 * @param ranked whether maps are turned into normal scores
 * @param scales none for all that can be tested
 */
public record Question(
    ShiftOperator operator,
    Optional<Places> places,
    Function<Landmarks, Optional<MirrorPlane>> mirror,
    MapSet covariates,
    boolean ranked,
    OptionalInt scales,
    Solver solver) {
  /** The size alone picks the solver, so that no result depends on other maps or the backend. */
  private static final int LARGEST_EXACT = 400;

  private static final int SMALLEST_IN_SINGLE_PRECISION = 20_000;

  /** Returns whether maps may be filtered, stored and multiplied in single precision. */
  public boolean isSinglePrecision() {
    return isSinglePrecision(operator, solver);
  }

  /** Returns the same before there is a question. */
  public static boolean isSinglePrecision(ShiftOperator operator, Solver solver) {
    return solver == Solver.AUTO && operator.size() >= SMALLEST_IN_SINGLE_PRECISION;
  }

  /** Returns each scale's wavelength, which is NaN without places. */
  public double[] wavelengths(Scales of) {
    Optional<Wavelengths> lengths = places.map(known -> new Wavelengths(operator.engines(), known));
    return IntStream.range(0, of.count())
        .mapToDouble(scale -> lengths.map(known -> known.at(of.center(scale))).orElse(Double.NaN))
        .toArray();
  }

  /** Returns a guess at the number of scales, before they are counted. */
  public int likelyScales() {
    return scales.orElse(Scales.likelyCount(operator.size()));
  }

  /** Returns the threads among which the steps before any map are shared. */
  public int threadsOfSetup() {
    // On a large graph, each step has long stretches that keep only one thread busy.
    return isSinglePrecision() ? operator.threads() : 1;
  }

  /** Returns the engine that filters the maps. */
  public Engine engine() {
    return operator.engine(
        solver, one -> operator.size() <= LARGEST_EXACT ? Double.POSITIVE_INFINITY : 0);
  }
}
