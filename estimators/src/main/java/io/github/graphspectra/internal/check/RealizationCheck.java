package io.github.graphspectra.internal.check;

import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.rows.CrossRows;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.internal.rows.RowAxis;
import io.github.graphspectra.internal.time.TimeSlices;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks the model against how the cross-spectrum scatters among {@linkplain TimeSlices slices} of
 * the realizations. Where it scatters too much, each row is tested against that scatter instead:
 * Σc/√Σc² over the slices' products c is no wider than a normal variable, whatever their sizes.
 */
public final class RealizationCheck {

  /** In standard deviations: for all rows together, for any one, and for any slice of one. */
  private static final double OVERALL_LIMIT = 3;

  private static final double ROW_LIMIT = 3.6;
  private static final double SLICE_LIMIT = 4.7;

  /** So many neighbouring even bands scatter as one. */
  private static final double OVERLAP = 3.5;

  private static final double MOST_INDEPENDENT_BANDS = 10;

  /** A slice of fewer values has a correlation near ±1, whatever the row's. */
  private static final int FEWEST_VALUES = 4;

  /** A cycle falls on so many waves, and is named if they hold this share of both signals. */
  private static final int WAVES_OF_A_CYCLE = 4;

  private static final double MUCH = 0.4;

  private final TimeSlices slices;
  private final PowerSpread spread;
  private final CrossRows cross;
  private final double[] perRealization;
  private final int[] rows;

  /**
   * Takes the spread over the spectrum's rows, and each row's degrees of freedom in one
   * realization.
   */
  public RealizationCheck(
      TimeSlices slices, PowerSpread spread, CrossRows cross, double[] perRealization) {
    this.slices = slices;
    this.spread = spread;
    this.cross = cross;
    this.perRealization = perRealization;
    rows = IntStream.range(0, cross.size()).filter(cross::isResolved).toArray();
  }

  public ModelCheck run() {
    Set<ModelCheck.Departure> departures = EnumSet.noneOf(ModelCheck.Departure.class);
    double[] kept = SignalColumns.filled(cross.size(), 1);
    double[] cautious = kept.clone();
    if (slices.count() >= TimeSlices.FEWEST_SLICES
        && rows.length > 0
        && (scattersTooMuch(cautious) || haveMeans())) {
      departures.add(cause());
      for (int row : rows) {
        kept[row] = Math.min(1, degreesOfFreedomByScatter(row) / cross.degreesOfFreedom(row));
        cautious[row] = 1;
      }
    }
    if (slices.sharedSwings() > 1) {
      departures.add(ModelCheck.Departure.SHARED_SWINGS);
      Arrays.setAll(kept, row -> kept[row] / slices.sharedSwings());
    }
    return new ModelCheck(departures, kept, cautious, false, false, List.of());
  }

  /**
   * Also fills in the share of its degrees of freedom that each row would keep if its scatter were
   * no chance.
   */
  private boolean scattersTooMuch(double[] cautious) {
    double sum = 0;
    double weight = 0;
    double squareWeight = 0;
    for (int row : rows) {
      double[] squares = squaredResiduals(row);
      int free = squares.length - 1;
      if (free < 2) {
        continue;
      }
      double mean = Arrays.stream(squares).sum() / free;
      if (Arrays.stream(squares).max().orElseThrow() > SLICE_LIMIT * SLICE_LIMIT
          || SliceScatter.deviations(mean, free) > ROW_LIMIT) {
        return true;
      }
      cautious[row] = 1 / Math.max(1, mean);
      sum += perRealization[row] * free * mean;
      weight += perRealization[row] * free;
      squareWeight += perRealization[row] * perRealization[row] * free;
    }
    double overlap =
        cross.rows().axis().spacing() == RowAxis.Spacing.EVEN_BANDS
            ? Math.max(OVERLAP, rows.length / MOST_INDEPENDENT_BANDS)
            : 1;
    return SliceScatter.deviations(sum / weight, weight * weight / squareWeight / overlap)
        > OVERALL_LIMIT;
  }

  /**
   * Returns whether the nodes keep means in both signals, in some row. Those are one realization,
   * which may agree for a reason as plain as a node's degree. Memory would raise the next wave too.
   */
  private boolean haveMeans() {
    return slices.areWaves()
        && Arrays.stream(rows)
            .anyMatch(row -> hasMeans(spread.x(), row) && hasMeans(spread.y(), row));
  }

  private boolean hasMeans(double[][] power, int row) {
    double rest =
        (Arrays.stream(power).mapToDouble(slice -> slice[row]).sum() - power[0][row])
            / (slices.realizations() - 1);
    double next = (power[1][row] + power[2][row]) / (slices.length(1) + slices.length(2));
    return perRealization[row] >= FEWEST_VALUES
        && next < 1.5 * rest
        && SliceScatter.deviations(power[0][row] / Math.max(next, rest), perRealization[row] / 2)
            > OVERALL_LIMIT;
  }

  private double[] squaredResiduals(int row) {
    double perWave = perRealization[row] / (1 + cross.rows().counts().get(row).circularity());
    SliceScatter scatter = new SliceScatter();
    for (int slice = 0; slice < slices.count(); slice++) {
      if (perWave * slices.length(slice) >= FEWEST_VALUES) {
        scatter.add(spread, cross, slice, row, perWave * slices.length(slice));
      }
    }
    return scatter.squares();
  }

  /** Returns the degrees of freedom on which the row's coherence is as rare as Σc/√Σc² is. */
  private double degreesOfFreedomByScatter(int row) {
    double evidence = squaredEvidence(row, 0);
    if (slices.areWaves()) {
      // The nodes' means are one slice, and must not drown what all the others agree on.
      evidence = Math.max(evidence, squaredEvidence(row, 1));
    }
    double parts = 1 + cross.rows().counts().get(row).circularity();
    return parts * (1 + evidence / -Math.log1p(-cross.coherence(row)));
  }

  private double squaredEvidence(int row, int from) {
    double modulus = cross.csd().modulus(row);
    double along = 0;
    double squares = 0;
    for (int slice = from; slice < slices.count(); slice++) {
      double real = spread.real()[slice][row] / modulus;
      double imaginary = spread.imaginary()[slice][row] / modulus;
      along += (real * cross.csd().real(row) + imaginary * cross.csd().imaginary(row)) / modulus;
      squares += real * real + imaginary * imaginary;
    }
    return along > 0 ? along * along / squares : Double.MIN_NORMAL;
  }

  private ModelCheck.Departure cause() {
    if (!slices.areWaves()) {
      return ModelCheck.Departure.REALIZATIONS;
    }
    double[] x = shares(spread.x(), cross.x().psd());
    double[] y = shares(spread.y(), cross.y().psd());
    if (Math.min(x[0], y[0]) > MUCH) {
      return ModelCheck.Departure.MEANS;
    }
    return Math.min(ofCycle(x), ofCycle(y)) > MUCH
        ? ModelCheck.Departure.CYCLE
        : ModelCheck.Departure.REALIZATIONS;
  }

  /** Returns each slice's share of a signal's power, in the mean over the rows. */
  private double[] shares(double[][] bySlice, double[] psd) {
    return Arrays.stream(bySlice)
        .mapToDouble(
            slice ->
                Arrays.stream(rows).mapToDouble(row -> slice[row] / psd[row]).sum() / rows.length)
        .toArray();
  }

  /** Returns how much more than their due the tallest few slices hold, beside the means'. */
  private double ofCycle(double[] shares) {
    double[] excess =
        IntStream.range(1, shares.length)
            .mapToDouble(
                slice -> shares[slice] - (double) slices.length(slice) / slices.realizations())
            .sorted()
            .toArray();
    return Arrays.stream(excess).skip(excess.length - WAVES_OF_A_CYCLE).sum();
  }
}
