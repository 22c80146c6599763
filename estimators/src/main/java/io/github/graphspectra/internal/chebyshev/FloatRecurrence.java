package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.internal.job.Workers;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The Chebyshev recurrence in floats, for some function S̃ of an operator whose spectrum lies in
 * [−1, 1]. It is safe to share, since the caller owns the panels.
 */
public abstract class FloatRecurrence {
  /** Sees a stretch of rows of T_j v, for j ≥ 1, as soon as it is computed. */
  @FunctionalInterface
  interface Observer {
    /** Chunks may come from several threads, but each comes with its degrees in order. */
    void see(int degree, int chunk, int from, int to);
  }

  static final Interval SHARES = new Interval(0, 1);

  final FloatLoops loops = Vectorization.floatLoops();

  /** The row of a panel for each original row. */
  final int[] positions;

  /** The first row of each chunk, and then the number of rows. */
  final int[] chunkStarts;

  FloatRecurrence(int[] positions, int[] chunkStarts) {
    this.positions = positions;
    this.chunkStarts = chunkStarts;
  }

  /** Returns the frequency that S̃ maps to this share of the way from −1 to 1. */
  abstract double frequency(double share);

  /**
   * Returns a function's series in S̃.
   *
   * @see ChebyshevSeries#tryFit
   */
  public final ChebyshevSeries fit(
      DoubleUnaryOperator function, double tolerance, double finestShare) {
    return ChebyshevSeries.fit(
        share -> function.applyAsDouble(frequency(share)), SHARES, tolerance, finestShare);
  }

  /** Returns the frequencies at so many Chebyshev nodes of S̃, from the top down. */
  public final double[] frequencies(int count) {
    return Arrays.stream(SHARES.nodes(count)).map(this::frequency).toArray();
  }

  /**
   * Takes the panel {@code terms[0]} up to T_steps. T_j is kept in {@code terms[j % terms.length]},
   * of which there are two or more.
   */
  abstract void run(float[][] terms, int steps, int threads, Observer observer);

  /** Fills a panel with the vectors from column {@code first} on, and any lanes left with zeros. */
  final void load(Vectors vectors, int first, float[] panel, int threads) {
    Workers.forEach(
        threads,
        chunkStarts.length - 1,
        chunk -> load(vectors, first, panel, chunkStarts[chunk], chunkStarts[chunk + 1]));
  }

  private void load(Vectors vectors, int first, float[] panel, int from, int to) {
    int count = Math.min(FloatPanel.WIDTH, vectors.count() - first);
    for (int row = from; row < to; row++) {
      int own = FloatPanel.at(positions[row]);
      for (int lane = 0; lane < FloatPanel.WIDTH; lane++) {
        panel[own + lane] = lane < count ? (float) vectors.entries().at(row, first + lane) : 0;
      }
    }
  }
}
