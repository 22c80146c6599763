package io.github.graphspectra.internal.engine;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.chebyshev.ChebyshevOperator;
import io.github.graphspectra.internal.chebyshev.FloatRecurrence;
import io.github.graphspectra.internal.chebyshev.Resolvent;
import io.github.graphspectra.internal.job.Lazy;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shares the scales between two recurrences in floats. A polynomial in L doubles its degree with
 * each scale, so coarse scales take one in the resolvent (L + σ)⁻¹, if L has a sparse factor.
 */
final class ScaleRecurrences {
  /** The polynomials of so few scales cost less than a factor would. */
  private static final int FEWEST_WITH_A_FACTOR = 6;

  /** Rounding L moves a frequency by about 3e-8 λmax, which further scales would notice. */
  private static final int MOST_BY_POLYNOMIALS = 8;

  /** Limits for each entry of L. Surfaces stay within them, and large solids do not. */
  static final double MOST_FILL = 10;

  private static final double MOST_OPERATIONS = 4000;

  /**
   * The costs for each node, in entries of L: beside the product, and of an entry of the factor.
   */
  private static final double COST_OF_A_STEP = 4;

  private static final double COST_OF_A_SOLVE = 30;
  private static final double COST_OF_FILL = 1.3;

  /** A recurrence, and the scales from one up to another that it serves. */
  record Part(FloatRecurrence recurrence, int from, int to, double finestShare) {
    /** Returns the degree for g² at its first scale, and for g⁴ at the last that is among these. */
    int degree(Scales scales, double tolerance) {
      ScaleKernel last = scales.kernel(Math.min(to, scales.count()) - 1);
      return Stream.of(scales.kernel(from).raised(2), last.raised(4))
          .mapToInt(kernel -> recurrence.fit(kernel, tolerance, finestShare).degree())
          .max()
          .orElseThrow();
    }

    /** Returns the frequencies at enough Chebyshev nodes for a fit. */
    double[] frequencies(Scales scales) {
      return recurrence.frequencies(8 * Integer.highestOneBit(degree(scales, 1e-5)));
    }
  }

  private final LinearAlgebra algebra;
  private final double highest;
  private final double nodes;
  private final double entries;
  private final FloatRecurrence polynomial;
  private final Lazy<Optional<Resolvent>> resolvent;
  private List<Part> latest = List.of();

  ScaleRecurrences(ChebyshevOperator operator, Shift shift, LinearAlgebra algebra) {
    this.algebra = algebra;
    highest = operator.spectrum().high();
    nodes = shift.size();
    entries = shift.real().entryCount();
    polynomial = operator.inFloats(algebra);
    resolvent =
        new Lazy<>(() -> Resolvent.of(operator, MOST_FILL * entries, MOST_OPERATIONS * entries));
  }

  /** Returns the parts that serve so many scales, finest first, or none if floats will not do. */
  List<Part> parts(int count) {
    if (latest.isEmpty() || latest.get(latest.size() - 1).to() != count) {
      // The old factor need not be held beside the new.
      latest = List.of();
      latest = plan(count);
    }
    return latest;
  }

  private List<Part> plan(int count) {
    Optional<Resolvent> factors = count < FEWEST_WITH_A_FACTOR ? Optional.empty() : resolvent.get();
    int split = factors.map(known -> cheapestSplit(count, known.entries())).orElse(count);
    Part fine = new Part(polynomial, 0, split, Math.scalb(1.0, 1 - split));
    if (split == count) {
      return count <= MOST_BY_POLYNOMIALS ? List.of(fine) : List.of();
    }
    // Half a scale finer than the middle, σ gives the first and the last the same degree.
    double sigma = highest / Math.pow(4, (split + count - 2) / 2.0);
    FloatRecurrence coarse = factors.orElseThrow().recurrence(sigma, algebra);
    return List.of(fine, new Part(coarse, split, count, Double.POSITIVE_INFINITY));
  }

  private int cheapestSplit(int count, double fill) {
    return IntStream.rangeClosed(1, Math.min(count, MOST_BY_POLYNOMIALS))
        .boxed()
        .min(Comparator.comparingDouble(split -> cost(split, count - split, fill)))
        .orElseThrow();
  }

  /** The degrees are about those of {@link FloatBands}. */
  private double cost(int fineScales, int coarseScales, double fill) {
    double steps = Math.scalb(3.7, fineScales);
    double solves = coarseScales == 0 ? 0 : 8 * Math.pow(2, coarseScales / 2.0);
    return steps * (entries + COST_OF_A_STEP * nodes)
        + solves * (COST_OF_FILL * fill + COST_OF_A_SOLVE * nodes);
  }
}
