package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.MomentEngine.XX;
import static io.github.graphspectra.internal.chebyshev.MomentEngine.YY;

import io.github.graphspectra.internal.job.Stage;
import java.util.Arrays;
import java.util.List;

/** A few vectors v that go through the recurrence together, as T_j(S̃)v for j = 0, 1, 2, … */
final class Panel {
  private static final int CACHE_BYTES = 1 << 23;

  /** Sees a stretch of T_j v, for j ≥ 1, as soon as it is computed, beside that of T_j−1 v. */
  @FunctionalInterface
  interface Observer {
    Observer NONE = (degree, previous, latest, from, to) -> {};

    void see(int degree, double[] previous, double[] latest, int from, int to);

    default Observer and(List<? extends Observer> others) {
      return (degree, previous, latest, from, to) -> {
        see(degree, previous, latest, from, to);
        others.forEach(other -> other.see(degree, previous, latest, from, to));
      };
    }
  }

  final int threads;
  private final Loops loops;
  private final int width;
  private final PackedMatrix matrix;

  /**
   * Whether neighbours lie too far apart to be in the cache, as they do around hubs. The vector
   * loops are short enough to fetch them unaided.
   */
  private final boolean scattered;

  /** T_j v for even and for odd j: each overwrites the one two before it. */
  private final double[][] terms;

  Panel(PackedMatrix matrix, Loops loops, int threads) {
    this.matrix = matrix;
    this.loops = loops;
    this.threads = threads;
    width = loops.width();
    double reachedRows =
        (double) matrix.size() * matrix.chunks.longestReach() / matrix.chunkCount();
    scattered = loops instanceof ScalarLoops && reachedRows * width * Double.BYTES > CACHE_BYTES;
    terms = new double[2][Math.multiplyExact(width, matrix.size())];
  }

  /**
   * Takes the vectors from column {@code first} up to T_steps, and returns their dot products: xx,
   * yy and xy of ⟨T_j, T_j⟩ at index 2j, and of ⟨T_j, T_j+1⟩ at 2j + 1.
   */
  double[][] run(Vectors vectors, int first, int steps, Observer observer, Stage stage) {
    int chunks = matrix.chunkCount();
    double[][] chunkSums = new double[chunks][3 * (2 * steps + 1)];
    matrix.chunks.forEach(threads, chunk -> load(vectors, first, chunk, chunkSums[chunk]));
    Wavefront.run(
        matrix.chunks,
        steps,
        threads,
        (step, chunk) -> {
          step(step, chunk, vectors.paired(), chunkSums[chunk]);
          observer.see(
              step + 1, terms[step % 2], terms[(step + 1) % 2], start(chunk), start(chunk + 1));
          if (chunk == chunks - 1) {
            stage.advance(width);
          }
        });
    double[][] products = new double[2 * steps + 1][3];
    for (double[] sums : chunkSums) {
      for (int i = 0; i < sums.length; i++) {
        products[i / 3][i % 3] += sums[i];
      }
    }
    double[] last = products[2 * steps];
    Divergence.check(products[0][XX] + products[0][YY], last[XX] + last[YY], matrix.interval);
    return products;
  }

  /** Goes by the original rows, in which the vectors are stored; the chunk only shares them out. */
  private void load(Vectors vectors, int first, int chunk, double[] sums) {
    int count = Math.min(width, vectors.count() - first);
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int row = matrix.chunks.starts[chunk]; row < matrix.chunks.starts[chunk + 1]; row++) {
      int own = width * matrix.positions[row];
      for (int column = 0; column < width; column += 2) {
        double x = column < count ? vectors.entries().at(row, first + column) : 0;
        double y = column + 1 < count ? vectors.entries().at(row, first + column + 1) : 0;
        terms[0][own + column / 2] = x;
        terms[0][own + (width + column) / 2] = y;
        xx += x * x;
        yy += y * y;
        xy += x * y;
      }
    }
    Loops.store(sums, 0, xx, yy, xy);
    Arrays.fill(terms[1], start(chunk), start(chunk + 1), 0);
  }

  private void step(int step, int chunk, boolean paired, double[] sums) {
    double[] current = terms[step % 2];
    double[] next = terms[(step + 1) % 2];
    int offset = 3 * (2 * step + 1);
    if (scattered) {
      // The step overwrites this sum, which is stored only so that the loads are not dropped.
      sums[offset] = fetchNeighbors(current, chunk);
    }
    loops.step(matrix, chunk, current, next, paired, sums, offset);
    if (step == 0) {
      // T_1 is S̃v, half of what the general step gives.
      for (int i = start(chunk); i < start(chunk + 1); i++) {
        next[i] /= 2;
      }
      for (int sum = 0; sum < 3; sum++) {
        sums[offset + sum] /= 2;
        sums[offset + 3 + sum] /= 4;
      }
    }
  }

  /** A loop this short has many more cache misses in flight at once than the step itself. */
  private double fetchNeighbors(double[] current, int chunk) {
    int[] columns = matrix.columns;
    int end = matrix.rowStarts[matrix.chunks.starts[chunk + 1]];
    long bits = 0;
    for (int entry = matrix.rowStarts[matrix.chunks.starts[chunk]]; entry < end; entry++) {
      int first = width * columns[entry];
      bits ^= Double.doubleToRawLongBits(current[first]);
      bits ^= Double.doubleToRawLongBits(current[first + width - 1]);
    }
    return (double) bits;
  }

  private int start(int chunk) {
    return width * matrix.chunks.starts[chunk];
  }
}
