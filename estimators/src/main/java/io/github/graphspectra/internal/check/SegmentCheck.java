package io.github.graphspectra.internal.check;

import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.rows.CrossRows;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.internal.rows.WelchRows;
import io.github.graphspectra.internal.time.WelchSegments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Checks the model against how the cross-spectrum scatters among groups of segments, as {@link
 * RealizationCheck} does among realizations. Eight groups are too few for one row, so neighbouring
 * time frequencies are pooled, and the row's degrees of freedom divided by the excess.
 */
public final class SegmentCheck {
  /** In standard deviations, for one band or all, over all time frequencies. */
  private static final double LIMIT = 3.3;

  /** So many time frequencies on either side share a row's correction. */
  private static final int NEIGHBOURS = 5;

  /** The excess is itself uncertain, and discoveries lie far out in a tail. */
  private static final double MARGIN = 1.2;

  private static final int MOST_INDEPENDENT_BANDS = 6;
  private static final double SWINGS_LIMIT = 1.3;

  private final WelchSegments segments;
  private final List<WelchRows> rows;
  private final int bands;
  private final int[] starts;

  public SegmentCheck(WelchSegments segments, List<WelchRows> rows) {
    this.segments = segments;
    this.rows = rows;
    bands = rows.get(0).cross().size();
    starts = segments.groupStarts(false);
  }

  public List<CrossRows> run() {
    double[][] scatter = new double[bands][rows.size()];
    double[][] swings = new double[bands][rows.size()];
    for (int band = 0; band < bands; band++) {
      int at = band;
      Arrays.setAll(scatter[band], frequency -> scatter(at, frequency));
      Arrays.setAll(swings[band], frequency -> swings(at, frequency));
    }
    // Each value has two parts, but neighbouring frequencies overlap by about half.
    double count = (starts.length - 2.0) * rows.size();
    boolean scatters =
        Arrays.stream(scatter)
                .anyMatch(
                    band -> SliceScatter.deviations(mean(band, 0, band.length), count) > LIMIT)
            || SliceScatter.deviations(
                    mean(scatter), count * Math.max(1, Math.min(MOST_INDEPENDENT_BANDS, bands / 4)))
                > LIMIT;
    double ofSwings = mean(swings);
    List<CrossRows> checked = new ArrayList<>();
    for (int frequency = 0; frequency < rows.size(); frequency++) {
      Set<ModelCheck.Departure> departures = EnumSet.noneOf(ModelCheck.Departure.class);
      double[] kept = SignalColumns.filled(bands, 1);
      for (int band = 0; band < bands && scatters; band++) {
        departures.add(ModelCheck.Departure.SEGMENTS);
        double nearby = mean(scatter[band], frequency - NEIGHBOURS, frequency + NEIGHBOURS + 1);
        double excess = MARGIN * Math.max(nearby, mean(scatter[band], 0, rows.size()));
        kept[band] = excess > 1 ? 1 / excess : 1;
      }
      if (ofSwings > SWINGS_LIMIT) {
        departures.add(ModelCheck.Departure.SHARED_SWINGS);
        Arrays.setAll(kept, band -> kept[band] / ofSwings);
      }
      if (rows.get(Math.max(1, frequency)).inCycle()) {
        departures.add(ModelCheck.Departure.CYCLE);
      }
      checked.add(rows.get(frequency).cross().checkedBy(ModelCheck.of(departures, kept)));
    }
    return checked;
  }

  private static double mean(double[][] values) {
    return mean(
        Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray(), 0, Integer.MAX_VALUE);
  }

  private static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, Math.max(0, from), Math.min(values.length, to))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** Returns a row's scatter as a multiple of the model's, or NaN. */
  private double scatter(int band, int frequency) {
    CrossRows cross = rows.get(frequency).cross();
    double perValue =
        cross.degreesOfFreedom(band)
            / segments.degreesOfFreedom(frequency, segments.count())
            / (segments.isReal(frequency) ? 1 : 2);
    SliceScatter scatter = new SliceScatter();
    for (int group = 0; group + 1 < starts.length; group++) {
      double count =
          perValue * segments.degreesOfFreedom(frequency, (starts[group + 1] - starts[group]) / 2);
      scatter.add(rows.get(frequency).byGroup(), cross, group, band, count);
    }
    double[] squares = scatter.squares();
    return squares.length < 2 ? Double.NaN : Arrays.stream(squares).sum() / (squares.length - 1);
  }

  /** Returns how much more than by chance x and y have their power in the same groups, or NaN. */
  private double swings(int band, int frequency) {
    CrossRows cross = rows.get(frequency).cross();
    PowerSpread groups = rows.get(frequency).byGroup();
    double overlap = 0;
    for (int group = 0; group + 1 < starts.length; group++) {
      double share = (starts[group + 1] - starts[group]) / (2.0 * segments.count());
      overlap +=
          groups.x()[group][band]
              / cross.x().psd()[band]
              * (groups.y()[group][band] / cross.y().psd()[band])
              / share;
    }
    return cross.isResolved(band)
        ? overlap
            / (1 + 2 * cross.coherence(band) * (starts.length - 2) / cross.degreesOfFreedom(band))
        : Double.NaN;
  }
}
