package io.github.graphspectra.internal.sums;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.check.SegmentCheck;
import io.github.graphspectra.internal.rows.CrossRows;
import io.github.graphspectra.internal.rows.PowerRows;
import io.github.graphspectra.internal.rows.WelchRows;
import io.github.graphspectra.internal.time.WelchSegments;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.List;

/**
 * Spectra over bands and time frequencies. The two transforms commute, so that in time comes first.
 */
public record JointSpectra(
    BandSpectra bands, WelchSegments segments, double interval, LinearAlgebra algebra) {
  /** So many transformed values of each signal are held at once, or else one frequency's. */
  private static final int VALUES_AT_ONCE = 8_000_000;

  private static final int FREQUENCIES_AT_ONCE = 64;

  /** Returns the power of x at each time frequency. */
  public List<PowerRows> of(Signals x) {
    return rows(List.of(x)).stream().map(rows -> rows.cross().x()).toList();
  }

  /** Returns the spectra of x and y at each time frequency, with the model checked. */
  public List<CrossRows> of(Signals x, Signals y) {
    return new SegmentCheck(segments, rows(List.of(x, y))).run();
  }

  private List<WelchRows> rows(List<Signals> series) {
    long perFrequency = 2L * segments.count() * series.get(0).nodeCount();
    int batch = (int) Math.max(1, Math.min(FREQUENCIES_AT_ONCE, VALUES_AT_ONCE / perFrequency));
    List<WelchRows> rows = new ArrayList<>();
    while (rows.size() < segments.frequencyCount()) {
      int from = rows.size();
      int to = Math.min(segments.frequencyCount(), from + batch);
      List<List<DenseMatrix>> waves =
          series.stream().map(one -> segments.transform(one, from, to, interval, algebra)).toList();
      for (int frequency = from; frequency < to; frequency++) {
        int at = frequency - from;
        rows.add(
            bands.of(
                waves.stream().map(all -> all.get(at)).toList(),
                segments,
                frequency,
                series.get(0).centering()));
      }
    }
    return rows;
  }
}
