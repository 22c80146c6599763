package io.github.graphspectra.internal.time;

import static io.github.graphspectra.backend.Transpose.NO;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A series cut into half-overlapping segments, each without its mean and under a Hann window, as in
 * Welch (1967) and SciPy's {@code csd}.
 */
public record WelchSegments(int steps, int length) {
  /** The default leaves at least so many segments, and the check needs as many groups of them. */
  private static final int ENOUGH = 8;

  private static final int SHORTEST = 4;
  private static final int SHORTEST_BY_DEFAULT = 8;

  /** A longer default would make the transform's cost grow faster than the series. */
  private static final int LONGEST_BY_DEFAULT = 256;

  /** The squared correlation of two half-overlapping Hann windows. */
  private static final double OVERLAP = 1.0 / 36;

  /**
   * A cycle counts if it holds this share of a frequency's power, and noise is this rarely as
   * steady.
   */
  private static final double LEAST_CYCLE = 0.05;

  private static final double CHANCE_OF_A_CYCLE = 1e-4;

  /** Refuses a length that leaves fewer than two segments. */
  public WelchSegments {
    if (length < SHORTEST || steps < 2L * length - length / 2) {
      throw new InputException(
          "Segments of %s steps do not suit a series of %s".formatted(length, steps),
          Remedy.of(
              "give a length from " + SHORTEST + " to two thirds of the series", Setting.SEGMENT));
    }
  }

  /** Returns the longest segments, of a power of two, that leave at least eight. */
  public static WelchSegments byDefault(int steps) {
    int length =
        Math.min(LONGEST_BY_DEFAULT, Integer.highestOneBit((int) (2L * steps / (ENOUGH + 1))));
    if (length < SHORTEST_BY_DEFAULT) {
      throw new InputException(
          ("A series of %s is too short for delays: %s half-overlapping segments of %s steps need %s."
                  + " Give a longer series, or use analyze")
              .formatted(
                  Wording.count(steps, "step"),
                  ENOUGH,
                  SHORTEST_BY_DEFAULT,
                  SHORTEST_BY_DEFAULT * (ENOUGH + 1) / 2));
    }
    return new WelchSegments(steps, length);
  }

  /** Returns the longest segment that the series allows. */
  public int longest() {
    return (int) (2L * steps / 3);
  }

  /** Returns the number of segments. */
  public int count() {
    return (steps - length) / hop() + 1;
  }

  private int hop() {
    return length - length / 2;
  }

  /** Returns the number of frequencies, from 0 to half a cycle a step. */
  public int frequencyCount() {
    return length / 2 + 1;
  }

  /** Returns whether there are too few segments for the check of the model to see much. */
  public boolean areFew() {
    return count() < ENOUGH;
  }

  public boolean isReal(int frequency) {
    return frequency == 0 || 2 * frequency == length;
  }

  /** Returns the degrees of freedom of so many neighbouring segments, in real values. */
  public double degreesOfFreedom(int frequency, int segments) {
    return (isReal(frequency) ? 1 : 2) * segments / (1 + 2 * OVERLAP * (segments - 1) / segments);
  }

  /** Returns the first column of each group of segments, and then the number of columns. */
  public int[] groupStarts(boolean oneGroup) {
    int groups = oneGroup ? 1 : Math.min(ENOUGH, count());
    return IntStream.rangeClosed(0, groups)
        .map(group -> 2 * (int) ((long) group * count() / groups))
        .toArray();
  }

  /**
   * Returns a matrix for each of some frequencies, with each segment's real part and then its
   * imaginary one. The mean of its columns' squares is the one-sided density, for steps this far
   * apart.
   */
  public List<DenseMatrix> transform(
      Signals series, int from, int to, double interval, LinearAlgebra algebra) {
    int nodes = series.nodeCount();
    DenseMatrix waves = waves(from, to, interval);
    List<DenseMatrix> transformed =
        Stream.generate(() -> DenseMatrix.zeros(nodes, 2 * count())).limit(to - from).toList();
    for (int segment = 0; segment < count(); segment++) {
      Workers.stopIfInterrupted();
      DenseMatrix values =
          series
              .realizations(segment * hop(), segment * hop() + length)
              .centered(Centering.REALIZATIONS)
              .toMatrix();
      double[] parts = algebra.multiply(values, NO, waves, NO).data();
      for (int frequency = 0; frequency < to - from; frequency++) {
        System.arraycopy(
            parts,
            2 * frequency * nodes,
            transformed.get(frequency).data(),
            2 * segment * nodes,
            2 * nodes);
      }
    }
    return transformed;
  }

  private DenseMatrix waves(int from, int to, double interval) {
    double[] window =
        IntStream.range(0, length)
            .mapToDouble(step -> Math.pow(Math.sin(Math.PI * step / length), 2))
            .toArray();
    DenseMatrix waves = DenseMatrix.zeros(length, 2 * (to - from));
    for (int frequency = from; frequency < to; frequency++) {
      double scale =
          Math.sqrt((isReal(frequency) ? 2 : 4) * interval / SignalColumns.dot(window, window));
      for (int step = 0; step < length; step++) {
        double angle = 2 * Math.PI * ((long) frequency * step % length) / length;
        waves.set(step, 2 * (frequency - from), scale * window[step] * Math.cos(angle));
        waves.set(
            step,
            2 * (frequency - from) + 1,
            isReal(frequency) ? 0 : -scale * window[step] * Math.sin(angle));
      }
    }
    return waves;
  }

  /**
   * Returns whether such a matrix holds a steady cycle: one pattern over the nodes that recurs in
   * segments that do not overlap, turned by the same angle each time.
   */
  public static boolean repeats(DenseMatrix waves) {
    int nodes = waves.rows();
    double[] values = waves.data();
    int pairs = waves.columns() / 2 - 2;
    double real = 0;
    double imaginary = 0;
    double squares = 0;
    for (int segment = 0; segment < pairs; segment++) {
      double along = 0;
      double across = 0;
      for (int i = 2 * segment * nodes; i < (2 * segment + 1) * nodes; i++) {
        along += values[i] * values[i + 4 * nodes] + values[i + nodes] * values[i + 5 * nodes];
        across += values[i + nodes] * values[i + 4 * nodes] - values[i] * values[i + 5 * nodes];
      }
      real += along;
      imaginary += across;
      squares += along * along + across * across;
    }
    double steady = Math.hypot(real, imaginary);
    double parts = imaginary == 0 ? 0.5 : 1;
    return pairs > 1
        && steady > LEAST_CYCLE * SignalColumns.dot(values, values)
        && Math.pow(Math.max(0, 1 - steady * steady / (pairs * squares)), parts * (pairs - 1))
            < CHANCE_OF_A_CYCLE;
  }

  /** Returns −i times such a matrix: the real part of a product with it is the imaginary one. */
  public static DenseMatrix timesMinusI(DenseMatrix waves) {
    int nodes = waves.rows();
    DenseMatrix turned = DenseMatrix.zeros(nodes, waves.columns());
    for (int start = 0; start < waves.data().length; start += 2 * nodes) {
      for (int i = start; i < start + nodes; i++) {
        turned.data()[i] = waves.data()[i + nodes];
        turned.data()[i + nodes] = -waves.data()[i];
      }
    }
    return turned;
  }
}
