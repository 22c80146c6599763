package io.github.graphspectra.internal.rows;

import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How the data stood up to the model of Gaussian signals that are stationary on the graph.
 *
 * @param departures how they contradict it
 * @param kept the share of its degrees of freedom that each row keeps
 * @param cautious the share of those that would be left if a departure too small to detect were
 *     real
 * @param smooth whether the signals are smooth, and have few realizations
 * @param tangled whether the signals are smooth on a graph too dense for the checks to work on
 * @param dominantNodes the labels of one or two nodes that hold half of the signals' product
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record ModelCheck(
    Set<Departure> departures,
    double[] kept,
    double[] cautious,
    boolean smooth,
    boolean tangled,
    List<String> dominantNodes) {
  /** The ways in which data contradict the model. */
  public enum Departure {
    /** Both signals vary most at the same nodes. */
    SHARED_VARIANCE,
    /** Their relation differs between regions by more than chance. */
    REGIONS,
    /** Either of those, where the signals are so smooth that their fine detail is their slope. */
    SLOPES,
    /** The lowest bands rest on a few broad patterns. */
    BROAD_PATTERNS,
    /** Their relation differs between realizations by more than chance. */
    REALIZATIONS,
    /** That, and it rests on the nodes' means over the realizations. */
    MEANS,
    /** That, and it rests on a cycle or a drift in time. */
    CYCLE,
    /** Their relation differs between segments of a series by more than chance. */
    SEGMENTS,
    /** Both vary most in the same realizations. */
    SHARED_SWINGS
  }

  /** Returns a check that found nothing. */
  public static ModelCheck passed(int rows) {
    return of(Set.of(), SignalColumns.filled(rows, 1));
  }

  public static ModelCheck of(Set<Departure> departures, double[] kept) {
    return new ModelCheck(
        departures, kept, SignalColumns.filled(kept.length, 1), false, false, List.of());
  }

  /** Adds what another check found. Each corrects for all that it sees, so the stricter holds. */
  public ModelCheck and(ModelCheck other) {
    Set<Departure> all = EnumSet.noneOf(Departure.class);
    all.addAll(departures);
    all.addAll(other.departures);
    double[] least = new double[kept.length];
    Arrays.setAll(least, row -> Math.min(kept[row], other.kept[row]));
    double[] careful = new double[kept.length];
    Arrays.setAll(
        careful,
        row ->
            Math.min(kept[row] * cautious[row], other.kept[row] * other.cautious[row])
                / least[row]);
    return new ModelCheck(all, least, careful, smooth, tangled, dominantNodes);
  }

  /** Returns whether the data depart in this way. */
  public boolean found(Departure departure) {
    return departures.contains(departure);
  }
}
