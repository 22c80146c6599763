package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.FloatPanel.at;

import io.github.graphspectra.internal.job.Workers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The float recurrence in S̃ = I − 2σ(S + σ)⁻¹, at one sparse solve for each step. It spreads the
 * frequencies around σ over [−1, 1], so a kernel there has a low degree however narrow it is.
 */
final class ResolventRecurrence extends FloatRecurrence {
  private final List<BlockColumns> factor;
  private final double sigma;

  /** Turns a solution into 2σ(S + σ)⁻¹ times its right-hand side. */
  private final float gain;

  /** Takes the factor of scale · (S + σ). */
  ResolventRecurrence(int[] positions, List<BlockColumns> factor, double sigma, double scale) {
    super(
        positions,
        IntStream.concat(
                factor.stream().mapToInt(BlockColumns::first), IntStream.of(positions.length))
            .toArray());
    this.factor = factor;
    this.sigma = sigma;
    gain = (float) (2 * sigma * scale);
  }

  @Override
  double frequency(double share) {
    return sigma * share / (1 - share);
  }

  /** A solve runs through the rows in order, so it takes one thread. */
  @Override
  void run(float[][] terms, int steps, int threads, Observer observer) {
    float[] work = FloatPanel.allocate(positions.length + BlockColumns.BLOCK);
    for (int step = 0; step < steps; step++) {
      Workers.stopIfInterrupted();
      System.arraycopy(terms[step % terms.length], 0, work, 0, at(positions.length));
      factor.forEach(stretch -> loops.forward(stretch, work));
      for (int chunk = factor.size() - 1; chunk >= 0; chunk--) {
        loops.backward(factor.get(chunk), work);
        advance(terms, step, work, at(chunkStarts[chunk]), at(chunkStarts[chunk + 1]));
        observer.see(step + 1, chunk, chunkStarts[chunk], chunkStarts[chunk + 1]);
      }
    }
  }

  /** T_1 is S̃v, and each later term 2S̃T − T⁻. */
  private void advance(float[][] terms, int step, float[] solved, int from, int to) {
    float[] previous = terms[Math.max(0, step - 1) % terms.length];
    float[] current = terms[step % terms.length];
    float[] next = terms[(step + 1) % terms.length];
    float ofPrevious = Math.min(step, 1);
    float ofProduct = 1 + ofPrevious;
    float ofSolved = gain;
    for (int i = from; i < to; i++) {
      next[i] = ofProduct * (current[i] - ofSolved * solved[i]) - ofPrevious * previous[i];
    }
  }
}
