package io.github.graphspectra.internal.chebyshev;

import java.util.Arrays;

/**
 * Finds the ends of a spectrum by the Lanczos recurrence. Its vectors lose their orthogonality,
 * which repeats Ritz values but does not move the outer two, so three vectors' memory is enough.
 */
final class Lanczos {
  /** The ends place the bands, so they are found to rounding wherever that is this cheap. */
  private static final double CHEAP_WORK = 2e7;

  private static final double MOST_WORK = 1e9;
  private static final int FEWEST_STEPS = 20;
  private static final int STEPS_ALWAYS_ALLOWED = 200;
  private static final double TOLERANCE = 1e-14;
  private static final double LARGE_GRAPH_TOLERANCE = 1e-7;
  private static final int LARGE_GRAPH = 50_000;

  private final PackedMatrix matrix;
  private final int threads;
  private final Tridiagonal ritz = new Tridiagonal();
  private final double[] chunkSums;
  private double[] previous;
  private double[] current;

  /** The vectors are stored unscaled; these are their norms. */
  private double previousNorm = 1;

  private double currentNorm;

  private Lanczos(PackedMatrix matrix, double[] start, int threads) {
    this.matrix = matrix;
    this.threads = threads;
    chunkSums = new double[matrix.chunkCount()];
    previous = new double[start.length];
    current = start;
    currentNorm = Math.sqrt(Arrays.stream(start).map(value -> value * value).sum());
  }

  /** Returns the lowest and highest eigenvalue of a matrix that is mapped to hold them all. */
  static Interval ends(PackedMatrix matrix, double[] start, boolean startsAtZero, int threads) {
    Lanczos lanczos = new Lanczos(matrix, start, threads);
    double work = matrix.values.length + matrix.size();
    double mostSteps = Math.max(STEPS_ALWAYS_ALLOWED, MOST_WORK / work);
    double tolerance = matrix.size() > LARGE_GRAPH ? LARGE_GRAPH_TOLERANCE : TOLERANCE;
    int steps = (int) Math.max(FEWEST_STEPS, Math.min(STEPS_ALWAYS_ALLOWED, CHEAP_WORK / work));
    Interval before = new Interval(Double.NaN, Double.NaN);
    while (true) {
      boolean exhausted = !lanczos.advanceTo(steps);
      Interval ends =
          new Interval(
              startsAtZero ? 0 : matrix.original(lanczos.ritz.lowestEigenvalue()),
              matrix.original(lanczos.ritz.highestEigenvalue()));
      if (exhausted
          || steps >= mostSteps
          || ends.width() - before.width() <= tolerance * ends.width()) {
        return ends;
      }
      before = ends;
      steps += Math.max(FEWEST_STEPS / 2, steps / 4);
    }
  }

  /** Returns false if the start vector's whole Krylov space is spanned first. */
  private boolean advanceTo(int steps) {
    while (ritz.size() < steps) {
      matrix.chunks.forEach(threads, this::multiply);
      double alpha = Arrays.stream(chunkSums).sum() / currentNorm;
      matrix.chunks.forEach(threads, chunk -> orthogonalize(chunk, alpha));
      double beta = Math.sqrt(Arrays.stream(chunkSums).sum());
      ritz.append(alpha, beta);
      if (beta < TOLERANCE) {
        return false;
      }
      double[] next = previous;
      previous = current;
      current = next;
      previousNorm = currentNorm;
      currentNorm = beta;
    }
    return true;
  }

  /** Overwrites the previous vector with S v − β v', and sums its product with the current. */
  private void multiply(int chunk) {
    int[] rowStarts = matrix.rowStarts;
    int[] columns = matrix.columns;
    double[] values = matrix.values;
    double scale = 1 / currentNorm;
    double back = currentNorm / previousNorm;
    double dot = 0;
    for (int row = matrix.chunks.starts[chunk]; row < matrix.chunks.starts[chunk + 1]; row++) {
      double sum = matrix.diagonal[row] * current[row];
      for (int entry = rowStarts[row]; entry != rowStarts[row + 1]; entry++) {
        sum += values[entry] * current[columns[entry]];
      }
      previous[row] = scale * sum - back * previous[row];
      dot += previous[row] * current[row];
    }
    chunkSums[chunk] = dot;
  }

  private void orthogonalize(int chunk, double alpha) {
    double factor = alpha / currentNorm;
    double squares = 0;
    for (int row = matrix.chunks.starts[chunk]; row < matrix.chunks.starts[chunk + 1]; row++) {
      previous[row] -= factor * current[row];
      squares += previous[row] * previous[row];
    }
    chunkSums[chunk] = squares;
  }
}
