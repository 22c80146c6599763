package io.github.graphspectra.internal.dof;

import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.time.TimeSlices;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How one signal's power is spread over the {@linkplain TimeSlices slices of time}, in each row.
 * Independent realizations spread it evenly.
 */
final class SerialCorrelation {
  /** In standard deviations. Independent realizations pass either about once in 1,000 runs. */
  private static final double OVERALL_LIMIT = 3.3;

  private static final double ROW_LIMIT = 5;

  /** On this many degrees of freedom, a row's own figure weighs as much as the median row's. */
  private static final double EVEN_TRUST = 20;

  /** That of a standard normal variable. */
  private static final double MEDIAN_OF_A_SQUARE = 0.455;

  private final TimeSlices slices;
  private final double[][] bySlice;
  private final double[] totals;
  private final int lost;

  /** {@code lost} is 1 if centring has emptied the first wave, which is the mean, and else 0. */
  SerialCorrelation(TimeSlices slices, double[][] bySlice, int lost) {
    this.slices = slices;
    this.bySlice = bySlice;
    this.lost = lost;
    totals = PowerSpread.total(bySlice);
  }

  /**
   * Returns the mean lag-1 correlation if it is significant, overall or in any row.
   *
   * @param counts each row's degrees of freedom in one realization, and 0 to leave a row out
   * @param nodes the most that all rows can have together, however they overlap
   */
  OptionalDouble detect(double[] counts, int nodes) {
    int free = slices.realizations() - lost;
    if (!slices.areWaves() || slices.count() - lost < 2) {
      return OptionalDouble.empty();
    }
    double[] waves =
        IntStream.range(0, slices.count()).mapToDouble(slices::lagOneCorrelation).toArray();
    double mean = 0;
    double square = 0;
    for (int slice = lost; slice < waves.length; slice++) {
      mean += waves[slice] * slices.length(slice) / free;
      square += waves[slice] * waves[slice] * slices.length(slice) / free;
    }
    // The slices' shares of independent realizations follow a Dirichlet distribution.
    double spread = Math.sqrt(square - mean * mean);
    boolean found = false;
    double sum = 0;
    double weight = 0;
    double[] pooled = new double[waves.length];
    for (int row = 0; row < counts.length; row++) {
      if (counts[row] > 0) {
        double excess = -mean;
        for (int slice = lost; slice < waves.length; slice++) {
          excess += waves[slice] * share(slice, row);
          pooled[slice] += counts[row] * share(slice, row);
        }
        int at = row;
        found |=
            exceeds(Math.abs(excess) / spread, ROW_LIMIT, counts[row], slice -> share(slice, at));
        sum += counts[row] * excess;
        weight += counts[row];
      }
    }
    double overall = sum / weight;
    found |=
        exceeds(
            Math.abs(overall) / spread,
            OVERALL_LIMIT,
            Math.min(nodes, weight),
            slice -> pooled[slice]);
    return found ? OptionalDouble.of(overall / (1 - mean)) : OptionalDouble.empty();
  }

  /**
   * Returns whether an excess passes a limit. A power that is shared unevenly among the nodes rests
   * on fewer values than its count, which shows in how much it jumps between neighbouring slices.
   */
  private boolean exceeds(double excess, double limit, double count, IntToDoubleFunction power) {
    int free = slices.realizations() - lost;
    if (!(excess * Math.sqrt(count * free / 2 + 1) > limit)) {
      return false;
    }
    double[] jumps =
        IntStream.range(lost + 1, slices.count())
            .mapToDouble(slice -> squaredJump(slice, power))
            .sorted()
            .toArray();
    double seen = 2 * MEDIAN_OF_A_SQUARE / jumps[jumps.length / 2];
    return jumps.length < TimeSlices.FEWEST_SLICES - 1
        || !(seen < count / 2)
        || excess * Math.sqrt(seen * free / 2 + 1) > limit;
  }

  private double squaredJump(int slice, IntToDoubleFunction power) {
    double before = power.applyAsDouble(slice - 1) / slices.length(slice - 1);
    double after = power.applyAsDouble(slice) / slices.length(slice);
    return Math.pow(2 * (after - before) / (after + before), 2)
        / (1.0 / slices.length(slice - 1) + 1.0 / slices.length(slice));
  }

  /** Returns the share of the signal that each node's mean over the realizations holds. */
  double shareOfMeans(int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> share(0, row)).average().orElse(0);
  }

  /**
   * Returns the effective sample size of a row's product with another signal: (Σp)(Σq)/Σpq over the
   * waves, which is Bartlett's R / Σρ_x(τ)ρ_y(τ) over the lags.
   *
   * @param count the row's degrees of freedom in one realization
   * @param coherence of the two signals, since shared chance inflates the products of their powers
   */
  double independentRealizations(SerialCorrelation other, int row, double count, double coherence) {
    double overlap = 0;
    for (int slice = Math.max(lost, other.lost); slice < slices.count(); slice++) {
      overlap +=
          share(slice, row)
              * other.share(slice, row)
              / (count * slices.length(slice) + 2 * coherence);
    }
    return (1 / overlap - 2 * coherence) / count;
  }

  /**
   * Returns the rows' effective sample sizes, from 1 to {@code free}; NaN is all of them. A row
   * with few values can look better than it is, so it is drawn down towards the median.
   */
  static double[] steadied(double[] sizes, double[] counts, int free) {
    double[] sorted = Arrays.stream(sizes).filter(value -> !Double.isNaN(value)).sorted().toArray();
    double[] steadied = SignalColumns.filled(sizes.length, free);
    for (int row = 0; row < sizes.length; row++) {
      if (!Double.isNaN(sizes[row])) {
        double own = Math.max(1, Math.min(free, sizes[row]));
        double typical = Math.max(1, Math.min(own, sorted[sorted.length / 2]));
        double trust = counts[row] * own / (counts[row] * own + EVEN_TRUST);
        steadied[row] = typical + trust * (own - typical);
      }
    }
    return steadied;
  }

  private double share(int slice, int row) {
    return Math.max(0, bySlice[slice][row]) / totals[row];
  }
}
