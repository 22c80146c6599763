package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.BlockColumns.BLOCK;
import static io.github.graphspectra.internal.chebyshev.BlockColumns.HEAD;
import static io.github.graphspectra.internal.chebyshev.FloatPanel.WIDTH;
import static io.github.graphspectra.internal.chebyshev.FloatPanel.at;

import io.github.graphspectra.matrix.FloatMatrix;

/** The float loops in plain Java. They fuse nothing, as that is very slow on some processors. */
final class ScalarFloatLoops implements FloatLoops {
  /** So many lanes' sums stay in registers. */
  private static final int LANES = 8;

  @Override
  public void step(
      FloatRows matrix, float[] previous, float[] current, float[] next, int from, int to) {
    for (int row = from; row < to; row++) {
      for (int i = at(row); i < at(row + 1); i++) {
        next[i] = -previous[i];
      }
      addRowProduct(matrix, row, current, next);
    }
  }

  /** Adds a row of matrix · panel to that row of a sum. */
  private static void addRowProduct(FloatRows matrix, int row, float[] panel, float[] sum) {
    int[] targets = matrix.targets();
    float[] values = matrix.values();
    int end = matrix.starts()[row + 1];
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      float a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
      for (int entry = matrix.starts()[row]; entry != end; entry++) {
        int other = targets[entry] + lane;
        float value = values[entry];
        a += value * panel[other];
        b += value * panel[other + 1];
        c += value * panel[other + 2];
        d += value * panel[other + 3];
        e += value * panel[other + 4];
        f += value * panel[other + 5];
        g += value * panel[other + 6];
        h += value * panel[other + 7];
      }
      int own = at(row) + lane;
      sum[own] += a;
      sum[own + 1] += b;
      sum[own + 2] += c;
      sum[own + 3] += d;
      sum[own + 4] += e;
      sum[own + 5] += f;
      sum[own + 6] += g;
      sum[own + 7] += h;
    }
  }

  @Override
  public void forward(BlockColumns factor, float[] panel) {
    FloatRows below = factor.below();
    for (int block = 0; block < factor.blocks(); block++) {
      int own = factor.first() + BLOCK * block;
      for (int column = 0; column < BLOCK; column++) {
        for (int row = column + 1; row < BLOCK; row++) {
          float value = factor.heads()[HEAD * block + BLOCK * column + row];
          addRow(panel, at(own + row), value, at(own + column));
        }
        for (int entry = below.starts()[block]; entry < below.starts()[block + 1]; entry++) {
          float value = below.values()[BLOCK * entry + column];
          addRow(panel, below.targets()[entry], value, at(own + column));
        }
      }
    }
  }

  @Override
  public void backward(BlockColumns factor, float[] panel) {
    FloatRows below = factor.below();
    for (int block = factor.blocks() - 1; block >= 0; block--) {
      int own = factor.first() + BLOCK * block;
      for (int column = BLOCK - 1; column >= 0; column--) {
        int head = HEAD * block + BLOCK * column;
        for (int i = at(own + column); i < at(own + column + 1); i++) {
          panel[i] *= factor.heads()[head + column];
        }
        for (int entry = below.starts()[block]; entry < below.starts()[block + 1]; entry++) {
          float value = below.values()[BLOCK * entry + column];
          addRow(panel, at(own + column), value, below.targets()[entry]);
        }
        for (int row = column + 1; row < BLOCK; row++) {
          addRow(panel, at(own + column), factor.heads()[head + row], at(own + row));
        }
      }
    }
  }

  /** A block's columns have zeros in the rows that only the others need. */
  private static void addRow(float[] panel, int target, float multiple, int source) {
    if (multiple != 0) {
      for (int lane = 0; lane < WIDTH; lane++) {
        panel[target + lane] += multiple * panel[source + lane];
      }
    }
  }

  @Override
  public void gather(float[] panel, int[] rows, int first, int count, float[] target) {
    for (int row = 0; row < count; row++) {
      System.arraycopy(panel, at(rows[first + row]), target, at(row), WIDTH);
    }
  }

  @Override
  public void addProjections(
      double[][] sums, FloatMatrix matrix, int first, int count, float[] panel) {
    float[] values = matrix.data();
    int height = matrix.rows();
    for (int row = 0; row < height; row++) {
      for (int lane = 0; lane < WIDTH; lane += 4) {
        float a = 0, b = 0, c = 0, d = 0;
        for (int column = 0; column < count; column++) {
          float value = values[height * (first + column) + row];
          a += value * panel[at(column) + lane];
          b += value * panel[at(column) + lane + 1];
          c += value * panel[at(column) + lane + 2];
          d += value * panel[at(column) + lane + 3];
        }
        sums[row][lane] += a;
        sums[row][lane + 1] += b;
        sums[row][lane + 2] += c;
        sums[row][lane + 3] += d;
      }
    }
  }

  @Override
  public void addTerms(float[] sum, float[] weights, float[][] terms, int from, int to) {
    for (int term = 0; term < terms.length; term++) {
      float weight = weights[term];
      float[] values = terms[term];
      for (int i = at(from), end = at(to); i < end; i++) {
        sum[i] += weight * values[i];
      }
    }
  }

  @Override
  public void addProducts(double[] sums, float[] x, float[] y, int from, int to) {
    for (int row = from; row < to; row++) {
      for (int lane = 0; lane < WIDTH; lane++) {
        sums[lane] += x[at(row) + lane] * y[at(row) + lane];
      }
    }
  }
}
