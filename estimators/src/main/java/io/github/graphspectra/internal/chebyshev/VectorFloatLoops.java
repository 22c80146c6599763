package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.FloatPanel.at;

import jdk.incubator.vector.FloatVector;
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

  private static FloatVector all(float value) {
    return FloatVector.broadcast(SPECIES, value);
  }

  private static FloatVector load(float[] values, int at) {
    return FloatVector.fromArray(SPECIES, values, at);
  }
}
