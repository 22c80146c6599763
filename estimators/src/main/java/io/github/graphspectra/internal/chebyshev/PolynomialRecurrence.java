package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.FloatPanel.at;

import java.util.Arrays;

/** The float recurrence in the operator itself, at one sparse product for each step. */
final class PolynomialRecurrence extends FloatRecurrence {
  /** A row of a panel is wide, so only small chunks let several steps share the cache. */
  private static final int ENTRIES_PER_CHUNK = 1 << 11;

  private final Chunks chunks;
  private final FloatRows rows;
  private final Interval interval;

  PolynomialRecurrence(PackedMatrix matrix) {
    this(matrix, matrix.inChunksOf(ENTRIES_PER_CHUNK));
  }

  private PolynomialRecurrence(PackedMatrix matrix, Chunks chunks) {
    super(matrix.positions, chunks.starts);
    this.chunks = chunks;
    rows = FloatRows.of(matrix);
    interval = matrix.interval;
  }

  @Override
  double frequency(double share) {
    return interval.low() + share * interval.width();
  }

  @Override
  void run(float[][] terms, int steps, int threads, Observer observer) {
    Wavefront.run(
        chunks,
        steps,
        threads,
        (step, chunk) -> {
          step(terms, step, chunkStarts[chunk], chunkStarts[chunk + 1]);
          observer.see(step + 1, chunk, chunkStarts[chunk], chunkStarts[chunk + 1]);
        });
  }

  private void step(float[][] terms, int step, int from, int to) {
    float[] current = terms[step % terms.length];
    float[] next = terms[(step + 1) % terms.length];
    if (step > 0) {
      loops.step(rows, terms[(step - 1) % terms.length], current, next, from, to);
      return;
    }
    // T_1 is S̃v, half of what the general step gives.
    Arrays.fill(next, at(from), at(to), 0);
    loops.step(rows, next, current, next, from, to);
    for (int i = at(from); i < at(to); i++) {
      next[i] /= 2;
    }
  }
}
