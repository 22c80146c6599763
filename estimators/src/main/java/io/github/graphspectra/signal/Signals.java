package io.github.graphspectra.signal;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;

/**
 * One quantity measured on a graph: a row for each node, in the graph's order, and a column for
 * each realization, such as an hour or a trial. Immutable, and every value is finite.
 */
public final class Signals {
  /** Above this, a sum of squares could overflow. */
  private static final double LARGEST_VALUE = 1e140;

  private final DenseMatrix values;
  private final Centering centering;
  private final List<String> warnings;

  private Signals(DenseMatrix values, Centering centering, List<String> warnings) {
    this.values = values;
    this.centering = centering;
    this.warnings = warnings;
  }

  /** Returns a single realization, with a value for each node. */
  public static Signals of(double[] values) {
    return checked(DenseMatrix.wrap(values.length, 1, values.clone()));
  }

  /** Returns the signals {@code values[node][realization]}. */
  public static Signals of(double[][] values) {
    return checked(DenseMatrix.ofRows(values));
  }

  /** Returns a copy of a matrix with a row for each node and a column for each realization. */
  public static Signals of(DenseMatrix values) {
    return checked(values.copy());
  }

  private static Signals checked(DenseMatrix values) {
    double[] data = values.data();
    if (data.length == 0) {
      throw new InputException("The signals are empty; give each node at least one value");
    }
    for (int i = 0; i < data.length; i++) {
      if (!(Math.abs(data[i]) <= LARGEST_VALUE)) {
        String remedy =
            Double.isFinite(data[i])
                ? "its square is too large to sum; use a larger unit"
                : "give a finite number, or leave out that node or realization";
        throw new InputException(
            "Realization %s has the value %s at node %s, both counted from 1; %s"
                .formatted(i / values.rows() + 1, data[i], i % values.rows() + 1, remedy));
      }
    }
    return new Signals(values, Centering.NONE, List.of());
  }

  /** Returns the number of nodes, N. */
  public int nodeCount() {
    return values.rows();
  }

  /** Returns the number of realizations, R. */
  public int realizationCount() {
    return values.columns();
  }

  /** Returns one value; both indices count from 0. */
  public double get(int node, int realization) {
    return values.get(node, realization);
  }

  /** Returns a copy of one realization. */
  public double[] realization(int realization) {
    return values.column(realization);
  }

  /** Returns the realizations from {@code from} up to, but without, {@code to}. */
  public Signals realizations(int from, int to) {
    if (from < 0 || from >= to || to > realizationCount()) {
      throw new InputException(
          "The range %s to %s is not within the %s realizations; give 0 <= from < to <= %3$s"
              .formatted(from, to, realizationCount()));
    }
    if (to - from == realizationCount()) {
      return this;
    }
    // A node's mean over all realizations is not its mean over some of them.
    Centering kept = centering == Centering.NODES ? centering : Centering.NONE;
    return new Signals(values.columnRange(from, to), kept, warnings);
  }

  /** Returns a copy of the values, with a row for each node. */
  public DenseMatrix toMatrix() {
    return values.copy();
  }

  /** Returns the squared norm of a realization, averaged over the realizations. */
  public double energy() {
    double sum = 0;
    for (double value : values.data()) {
      sum += value * value;
    }
    return sum / realizationCount();
  }

  /** Returns these signals with each realization's mean over the nodes taken out. */
  public Signals centered() {
    return centered(Centering.NODES);
  }

  /** Returns these signals with a mean taken out. */
  public Signals centered(Centering mean) {
    if (mean == Centering.NONE) {
      return this;
    }
    if (mean == Centering.REALIZATIONS && realizationCount() == 1) {
      throw new InputException(
          "Centring a single realization over the realizations leaves only zeros",
          Remedy.of("centre over the nodes", Setting.CENTER, "nodes"),
          Remedies.NO_CENTERING);
    }
    DenseMatrix centered = values.copy();
    if (mean == Centering.NODES) {
      for (int realization = 0; realization < realizationCount(); realization++) {
        subtractMean(centered.data(), realization * nodeCount(), 1, nodeCount());
      }
    } else {
      for (int node = 0; node < nodeCount(); node++) {
        subtractMean(centered.data(), node, nodeCount(), realizationCount());
      }
    }
    return new Signals(centered, mean, warnings);
  }

  /** Works relative to the first value, so that a constant becomes zero and not rounding noise. */
  private static void subtractMean(double[] data, int start, int stride, int count) {
    double first = data[start];
    double sum = 0;
    for (int i = 0; i < count; i++) {
      data[start + i * stride] -= first;
      sum += data[start + i * stride];
    }
    for (int i = 0; i < count; i++) {
      data[start + i * stride] -= sum / count;
    }
  }

  /** Returns the mean that was last taken out, which costs degrees of freedom. */
  public Centering centering() {
    return centering;
  }

  /** Returns what was guessed or dropped in reading these signals. Results pass it on. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns these signals with these warnings in place of their own. */
  public Signals withWarnings(List<String> warnings) {
    return new Signals(values, centering, Notices.copyOf(warnings));
  }

  @Override
  public String toString() {
    return Wording.count(realizationCount(), "realization")
        + " on "
        + Wording.count(nodeCount(), "node");
  }
}
