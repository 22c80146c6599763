package io.github.graphspectra.internal.time;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The realizations of one or two signals, recast as waves in time and cut into slices from slow to
 * fast. The slices' spectra sum to that of the signals, and how evenly they do so shows each graph
 * frequency's serial correlation, at all lags, for no further transform.
 */
public final class TimeSlices {
  /** With fewer slices their scatter is too uncertain, and a test against it could find nothing. */
  public static final int FEWEST_SLICES = 8;

  /** Above this many values, signals are sliced only if they show serial correlation as a whole. */
  private static final long ALWAYS_SLICED = 1_000_000;

  private static final double NEGLIGIBLE_CORRELATION = 0.02;

  /** No slice of several waves holds more of the energy, so that a daily cycle stands alone. */
  private static final double LARGEST_SHARE = 1.0 / 24;

  /** Nor does it span more than this share of its frequency, as power varies most near zero. */
  private static final double WIDEST_SPAN = 0.3;

  /** Without waves the realizations are kept in groups, of four where there are enough. */
  private static final int MOST_GROUPS = 24;

  private final List<DenseMatrix> signals;
  private final int[] starts;
  private final double[] frequencies;
  private final boolean areWaves;
  private final double sharedSwings;

  public TimeSlices(List<Signals> given, int threads) {
    signals = given.stream().map(Signals::toMatrix).toList();
    int realizations = signals.get(0).columns();
    frequencies = TimeWaves.frequencies(realizations);
    boolean sliced = signals.get(0).data().length <= ALWAYS_SLICED;
    for (int i = 0; i < given.size() && realizations > 1 && !sliced; i++) {
      sliced = seemsCorrelated(signals.get(i), given.get(i).centering());
    }
    areWaves = sliced;
    sharedSwings = sharedSwings(signals);
    if (sliced) {
      signals.forEach(values -> TimeWaves.apply(values, threads));
    }
    starts = sliced ? cuts(signals) : groups(realizations, signals.size());
  }

  private static int[] groups(int realizations, int signalCount) {
    int fewest = FEWEST_SLICES;
    int count =
        signalCount == 1 || realizations < fewest
            ? 1
            : Math.max(fewest, Math.min(MOST_GROUPS, realizations / 4));
    return IntStream.rangeClosed(0, count)
        .map(group -> (int) ((long) group * realizations / count))
        .toArray();
  }

  /** Waves mix the realizations, so this is measured before they are made. */
  private static double sharedSwings(List<DenseMatrix> signals) {
    if (signals.size() == 1 || signals.get(0).columns() == 1) {
      return 1;
    }
    double[] x = energyShares(signals.get(0));
    double[] y = energyShares(signals.get(1));
    int count = x.length;
    double overlap = count * SignalColumns.dot(x, y);
    double chance =
        Math.sqrt(
            (count * SignalColumns.dot(x, x) - 1) * (count * SignalColumns.dot(y, y) - 1) / count);
    double correlation = SignalColumns.correlation(signals.get(0).data(), signals.get(1).data());
    return overlap / (1 + 2 * correlation * correlation) > 1.2 + 3 * chance ? overlap : 1;
  }

  /** Compares the squared steps between realizations with those of independent ones. */
  private static boolean seemsCorrelated(DenseMatrix values, Centering centering) {
    double[] data = values.data();
    double squares = 0;
    double steps = 0;
    for (int i = 0; i < data.length; i++) {
      double step = i < values.rows() ? 0 : data[i] - data[i - values.rows()];
      squares += data[i] * data[i];
      steps += step * step;
    }
    double expected = centering == Centering.REALIZATIONS ? 2 : 2 - 2.0 / values.columns();
    return Math.abs(1 - steps / squares / expected) > NEGLIGIBLE_CORRELATION;
  }

  private static int[] cuts(List<DenseMatrix> signals) {
    int count = signals.get(0).columns();
    List<double[]> shares = signals.stream().map(TimeSlices::energyShares).toList();
    List<Integer> cuts = new ArrayList<>();
    int start = 0;
    double held = 0;
    for (int wave = 0; wave < count; wave++) {
      double share = Math.max(shares.get(0)[wave], shares.get(shares.size() - 1)[wave]);
      held += share;
      if (held > LARGEST_SHARE || wave + 1 - start > WIDEST_SPAN * start) {
        cuts.add(wave);
        start = wave;
        held = share;
      }
    }
    cuts.add(count);
    return cuts.stream().mapToInt(Integer::intValue).toArray();
  }

  private static double[] energyShares(DenseMatrix values) {
    double[] energies = new double[values.columns()];
    for (int column = 0; column < energies.length; column++) {
      for (int i = column * values.rows(); i < (column + 1) * values.rows(); i++) {
        energies[column] += values.data()[i] * values.data()[i];
      }
    }
    double total = Math.max(Arrays.stream(energies).sum(), Double.MIN_NORMAL);
    return Arrays.stream(energies).map(energy -> energy / total).toArray();
  }

  /** Returns whether the slices are of waves, and not of the realizations themselves. */
  public boolean areWaves() {
    return areWaves;
  }

  /** Returns the factor on a product's variance if x and y are large in the same realizations. */
  public double sharedSwings() {
    return sharedSwings;
  }

  public int count() {
    return starts.length - 1;
  }

  public int realizations() {
    return frequencies.length;
  }

  /** Returns the first column of each slice, and then the number of columns. */
  public int[] starts() {
    return starts;
  }

  public int length(int slice) {
    return starts[slice + 1] - starts[slice];
  }

  /** Returns the correlation between successive steps that a slice's waves have. */
  public double lagOneCorrelation(int slice) {
    return Arrays.stream(frequencies, starts[slice], starts[slice + 1]).map(Math::cos).sum()
        / length(slice);
  }

  /** Returns the waves of x and, if there is one, of y. */
  public List<DenseMatrix> waves() {
    return signals;
  }
}
