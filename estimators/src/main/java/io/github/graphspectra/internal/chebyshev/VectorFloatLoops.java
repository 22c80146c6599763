package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.BlockColumns.BLOCK;
import static io.github.graphspectra.internal.chebyshev.BlockColumns.HEAD;
import static io.github.graphspectra.internal.chebyshev.FloatPanel.at;

import io.github.graphspectra.matrix.FloatMatrix;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The float loops in fused vector instructions, with two registers for a row. Only {@link
 * Vectorization} may load this class, which the build compiles apart from the others.
 */
final class VectorFloatLoops implements FloatLoops {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_256;
  private static final int HALF = FloatPanel.WIDTH / 2;

  @Override
  public void step(
      FloatRows matrix, float[] previous, float[] current, float[] next, int from, int to) {
    int[] targets = matrix.targets();
    float[] values = matrix.values();
    int entry = matrix.starts()[from];
    for (int row = from; row < to; row++) {
      int own = at(row);
      FloatVector left = load(previous, own).neg();
      FloatVector right = load(previous, own + HALF).neg();
      int other;
      // C2 would unroll a counted loop, at a cost that so few entries never repay.
      do {
        other = targets[entry];
        FloatVector value = all(values[entry++]);
        left = load(current, other).fma(value, left);
        right = load(current, other + HALF).fma(value, right);
      } while (other != own);
      left.intoArray(next, own);
      right.intoArray(next, own + HALF);
    }
  }

  @Override
  public void forward(BlockColumns factor, float[] panel) {
    int[] starts = factor.below().starts();
    int[] targets = factor.below().targets();
    float[] values = factor.below().values();
    for (int block = 0; block < factor.blocks(); block++) {
      int own = at(factor.first() + BLOCK * block);
      forwardInHead(factor.heads(), HEAD * block, panel, own);
      forwardInHead(factor.heads(), HEAD * block, panel, own + HALF);
      FloatVector left0 = load(panel, own), right0 = load(panel, own + HALF);
      FloatVector left1 = load(panel, own + 2 * HALF), right1 = load(panel, own + 3 * HALF);
      FloatVector left2 = load(panel, own + 4 * HALF), right2 = load(panel, own + 5 * HALF);
      FloatVector left3 = load(panel, own + 6 * HALF), right3 = load(panel, own + 7 * HALF);
      for (int entry = starts[block], end = starts[block + 1]; entry != end; entry++) {
        int other = targets[entry];
        FloatVector a = all(values[BLOCK * entry]), b = all(values[BLOCK * entry + 1]);
        FloatVector c = all(values[BLOCK * entry + 2]), d = all(values[BLOCK * entry + 3]);
        FloatVector left = left3.fma(d, left2.fma(c, left1.fma(b, left0.mul(a))));
        FloatVector right = right3.fma(d, right2.fma(c, right1.fma(b, right0.mul(a))));
        left.add(load(panel, other)).intoArray(panel, other);
        right.add(load(panel, other + HALF)).intoArray(panel, other + HALF);
      }
    }
  }

  private static void forwardInHead(float[] heads, int head, float[] panel, int own) {
    FloatVector a = load(panel, own);
    FloatVector b = a.fma(all(heads[head + 1]), load(panel, own + 2 * HALF));
    FloatVector c = a.fma(all(heads[head + 2]), load(panel, own + 4 * HALF));
    FloatVector d = a.fma(all(heads[head + 3]), load(panel, own + 6 * HALF));
    c = b.fma(all(heads[head + 6]), c);
    d = c.fma(all(heads[head + 11]), b.fma(all(heads[head + 7]), d));
    b.intoArray(panel, own + 2 * HALF);
    c.intoArray(panel, own + 4 * HALF);
    d.intoArray(panel, own + 6 * HALF);
  }

  @Override
  public void backward(BlockColumns factor, float[] panel) {
    int[] starts = factor.below().starts();
    int[] targets = factor.below().targets();
    float[] values = factor.below().values();
    float[] sums = new float[BLOCK * 2 * HALF];
    for (int block = factor.blocks() - 1; block >= 0; block--) {
      FloatVector left0 = all(0), left1 = left0, left2 = left0, left3 = left0;
      FloatVector right0 = left0, right1 = left0, right2 = left0, right3 = left0;
      for (int entry = starts[block], end = starts[block + 1]; entry != end; entry++) {
        FloatVector left = load(panel, targets[entry]), right = load(panel, targets[entry] + HALF);
        FloatVector a = all(values[BLOCK * entry]), b = all(values[BLOCK * entry + 1]);
        FloatVector c = all(values[BLOCK * entry + 2]), d = all(values[BLOCK * entry + 3]);
        left0 = left.fma(a, left0);
        right0 = right.fma(a, right0);
        left1 = left.fma(b, left1);
        right1 = right.fma(b, right1);
        left2 = left.fma(c, left2);
        right2 = right.fma(c, right2);
        left3 = left.fma(d, left3);
        right3 = right.fma(d, right3);
      }
      left0.intoArray(sums, 0);
      right0.intoArray(sums, HALF);
      left1.intoArray(sums, 2 * HALF);
      right1.intoArray(sums, 3 * HALF);
      left2.intoArray(sums, 4 * HALF);
      right2.intoArray(sums, 5 * HALF);
      left3.intoArray(sums, 6 * HALF);
      right3.intoArray(sums, 7 * HALF);
      int own = at(factor.first() + BLOCK * block);
      backwardInHead(factor.heads(), HEAD * block, sums, 0, panel, own);
      backwardInHead(factor.heads(), HEAD * block, sums, HALF, panel, own + HALF);
    }
  }

  private static void backwardInHead(
      float[] heads, int head, float[] sums, int lane, float[] panel, int own) {
    FloatVector a = load(panel, own).fma(all(heads[head]), load(sums, lane));
    FloatVector b =
        load(panel, own + 2 * HALF).fma(all(heads[head + 5]), load(sums, lane + 2 * HALF));
    FloatVector c =
        load(panel, own + 4 * HALF).fma(all(heads[head + 10]), load(sums, lane + 4 * HALF));
    FloatVector d =
        load(panel, own + 6 * HALF).fma(all(heads[head + 15]), load(sums, lane + 6 * HALF));
    c = d.fma(all(heads[head + 11]), c);
    b = c.fma(all(heads[head + 6]), d.fma(all(heads[head + 7]), b));
    a = b.fma(all(heads[head + 1]), c.fma(all(heads[head + 2]), d.fma(all(heads[head + 3]), a)));
    a.intoArray(panel, own);
    b.intoArray(panel, own + 2 * HALF);
    c.intoArray(panel, own + 4 * HALF);
    d.intoArray(panel, own + 6 * HALF);
  }

  @Override
  public void gather(float[] panel, int[] rows, int first, int count, float[] target) {
    for (int row = 0; row < count; row++) {
      int source = at(rows[first + row]);
      load(panel, source).intoArray(target, at(row));
      load(panel, source + HALF).intoArray(target, at(row) + HALF);
    }
  }

  @Override
  public void addProjections(
      double[][] sums, FloatMatrix matrix, int first, int count, float[] panel) {
    int height = matrix.rows();
    if (height < BLOCK) {
      new ScalarFloatLoops().addProjections(sums, matrix, first, count, panel);
      return;
    }
    float[] lanes = new float[BLOCK * 2 * HALF];
    for (int row = 0; row < height; row += BLOCK) {
      // The last rows overlap those before, rather than run past the end.
      int top = Math.min(row, height - BLOCK);
      multiplyFourRows(matrix.data(), height * first + top, height, count, panel, lanes);
      for (int i = row - top; i < BLOCK; i++) {
        for (int lane = 0; lane < 2 * HALF; lane++) {
          sums[top + i][lane] += lanes[2 * HALF * i + lane];
        }
      }
    }
  }

  private static void multiplyFourRows(
      float[] values, int start, int stride, int count, float[] panel, float[] sums) {
    FloatVector left0 = all(0), left1 = left0, left2 = left0, left3 = left0;
    FloatVector right0 = left0, right1 = left0, right2 = left0, right3 = left0;
    for (int i = at(0), end = at(count), entry = start; i < end; i += 2 * HALF, entry += stride) {
      FloatVector left = load(panel, i), right = load(panel, i + HALF);
      FloatVector a = all(values[entry]), b = all(values[entry + 1]);
      FloatVector c = all(values[entry + 2]), d = all(values[entry + 3]);
      left0 = left.fma(a, left0);
      right0 = right.fma(a, right0);
      left1 = left.fma(b, left1);
      right1 = right.fma(b, right1);
      left2 = left.fma(c, left2);
      right2 = right.fma(c, right2);
      left3 = left.fma(d, left3);
      right3 = right.fma(d, right3);
    }
    left0.intoArray(sums, 0);
    right0.intoArray(sums, HALF);
    left1.intoArray(sums, 2 * HALF);
    right1.intoArray(sums, 3 * HALF);
    left2.intoArray(sums, 4 * HALF);
    right2.intoArray(sums, 5 * HALF);
    left3.intoArray(sums, 6 * HALF);
    right3.intoArray(sums, 7 * HALF);
  }

  @Override
  public void addTerms(float[] sum, float[] weights, float[][] terms, int from, int to) {
    float[] first = terms[0], second = terms[1], third = terms[2], fourth = terms[3];
    FloatVector a = all(weights[0]), b = all(weights[1]), c = all(weights[2]), d = all(weights[3]);
    for (int i = at(from), end = at(to); i < end; i += HALF) {
      FloatVector some = load(second, i).fma(b, load(first, i).fma(a, load(sum, i)));
      load(fourth, i).fma(d, load(third, i).fma(c, some)).intoArray(sum, i);
    }
  }

  @Override
  public void addProducts(double[] sums, float[] x, float[] y, int from, int to) {
    FloatVector left = all(0);
    FloatVector right = all(0);
    for (int i = at(from), end = at(to); i < end; i += 2 * HALF) {
      left = load(x, i).fma(load(y, i), left);
      right = load(x, i + HALF).fma(load(y, i + HALF), right);
    }
    float[] lanes = new float[2 * HALF];
    left.intoArray(lanes, 0);
    right.intoArray(lanes, HALF);
    for (int lane = 0; lane < lanes.length; lane++) {
      sums[lane] += lanes[lane];
    }
  }

  /** Java 17 broadcasts an integer straight from memory, but a float by way of several steps. */
  private static FloatVector all(float value) {
    return IntVector.broadcast(IntVector.SPECIES_256, Float.floatToRawIntBits(value))
        .reinterpretAsFloats();
  }

  private static FloatVector load(float[] values, int at) {
    return FloatVector.fromArray(SPECIES, values, at);
  }
}
