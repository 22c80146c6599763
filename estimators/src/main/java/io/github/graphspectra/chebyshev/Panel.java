package io.github.graphspectra.chebyshev;

import static io.github.graphspectra.chebyshev.MomentEngine.XX;
import static io.github.graphspectra.chebyshev.MomentEngine.XY;
import static io.github.graphspectra.chebyshev.MomentEngine.YY;

import io.github.graphspectra.parallel.Workers;
import java.util.Arrays;

/** A few vectors v that go through the recurrence together, as T_j(S̃)v for j = 0, 1, 2, … */
final class Panel {
  static final int NARROW = 2;
  static final int WIDE = 8;

  /** Each step gives xx, yy and xy for ⟨T_j, T_j+1⟩, and then for ⟨T_j+1, T_j+1⟩. */
  static final int SUMS = 6;

  /** No ‖T_j v‖ exceeds ‖v‖ while the spectrum is inside the interval, but for rounding. */
  private static final double LARGEST_GROWTH = 1.001;

  final int width;
  private final PackedMatrix matrix;
  private final int threads;
  private final double[] chunkSums;
  private double[] current;
  private double[] other;
  private boolean paired;
  private double startEnergy;
  private int degree;

  Panel(PackedMatrix matrix, int width, int threads) {
    this.matrix = matrix;
    this.width = width;
    this.threads = threads;
    chunkSums = new double[SUMS * matrix.chunkCount()];
    current = new double[Math.multiplyExact(width, matrix.size())];
    other = new double[current.length];
  }

  /** Returns the width that suits this many vectors. */
  static int widthFor(int count) {
    return count <= 2 * NARROW ? NARROW : WIDE;
  }

  /** Starts over on the vectors from column {@code first}; returns xx, yy and xy for them. */
  double[] start(Vectors vectors, int first) {
    paired = vectors.paired();
    degree = 0;
    Workers.forEach(threads, matrix.chunkCount(), chunk -> load(vectors, first, chunk));
    double[] sums = Arrays.copyOf(total(), SUMS / 2);
    startEnergy = sums[XX] + sums[YY];
    return sums;
  }

  private void load(Vectors vectors, int first, int chunk) {
    int count = Math.min(width, vectors.count() - first);
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int row = matrix.chunkStarts[chunk]; row < matrix.chunkStarts[chunk + 1]; row++) {
      int original = matrix.order[row];
      for (int column = 0; column < width; column += 2) {
        double x = column < count ? vectors.entries().at(original, first + column) : 0;
        double y = column + 1 < count ? vectors.entries().at(original, first + column + 1) : 0;
        current[row * width + column] = x;
        current[row * width + column + 1] = y;
        xx += x * x;
        yy += y * y;
        xy += x * y;
      }
    }
    Arrays.fill(other, width * matrix.chunkStarts[chunk], width * matrix.chunkStarts[chunk + 1], 0);
    chunkSums[SUMS * chunk + XX] = xx;
    chunkSums[SUMS * chunk + YY] = yy;
    chunkSums[SUMS * chunk + XY] = xy;
  }

  /** Moves to the next degree, and returns the {@link #SUMS} dot products. */
  double[] step() {
    Workers.forEach(threads, matrix.chunkCount(), this::step);
    double[] next = other;
    other = current;
    current = next;
    double[] sums = total();
    if (degree++ == 0) {
      for (int i = 0; i < SUMS; i++) {
        sums[i] /= i < SUMS / 2 ? 2 : 4;
      }
    }
    if (!(sums[SUMS / 2 + XX] + sums[SUMS / 2 + YY] <= LARGEST_GROWTH * startEnergy)) {
      throw new Divergence(matrix.interval);
    }
    return sums;
  }

  private void step(int chunk) {
    if (width == WIDE) {
      Steps.ofEight(matrix, chunk, current, other, paired, chunkSums, SUMS * chunk);
    } else {
      Steps.ofTwo(matrix, chunk, current, other, paired, chunkSums, SUMS * chunk);
    }
    if (degree == 0) {
      // T_1 is S̃v, half of what the general step gives.
      for (int i = width * matrix.chunkStarts[chunk];
          i < width * matrix.chunkStarts[chunk + 1];
          i++) {
        other[i] /= 2;
      }
    }
  }

  /** Adds {@code factor} times the current vectors to {@code sum}, which is laid out like them. */
  void addTo(double[] sum, double factor) {
    Workers.forEach(
        threads,
        matrix.chunkCount(),
        chunk -> {
          int end = width * matrix.chunkStarts[chunk + 1];
          for (int i = width * matrix.chunkStarts[chunk]; i < end; i++) {
            sum[i] += factor * current[i];
          }
        });
  }

  private double[] total() {
    double[] total = new double[SUMS];
    for (int i = 0; i < chunkSums.length; i++) {
      total[i % SUMS] += chunkSums[i];
    }
    return total;
  }
}
