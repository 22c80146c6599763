package io.github.graphspectra.internal.chebyshev;

import static jdk.incubator.vector.VectorOperators.ADD;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops in vector instructions, with one register for a row's x and one for its y. Only
 * {@link Vectorization} may load this class, which the build compiles apart from the others.
 *
 * <p>Products and sums are not fused, so that the terms equal the scalar loops' to the last bit.
 */
final class VectorLoops implements Loops {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int WIDTH = 2 * LANES;

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public void step(
      PackedMatrix matrix,
      int chunk,
      double[] current,
      double[] other,
      boolean paired,
      double[] sums,
      int offset) {
    int[] rowStarts = matrix.rowStarts;
    int[] columns = matrix.columns;
    double[] values = matrix.values;
    double[] diagonal = matrix.diagonal;
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector xxNow = zero, yyNow = zero, xyNow = zero;
    DoubleVector xxNext = zero, yyNext = zero, xyNext = zero;
    int last = matrix.chunks.starts[chunk + 1];
    for (int row = matrix.chunks.starts[chunk]; row < last; row++) {
      int own = WIDTH * row;
      DoubleVector x = load(current, own);
      DoubleVector y = load(current, own + LANES);
      DoubleVector weight = DoubleVector.broadcast(SPECIES, diagonal[row]);
      DoubleVector nextX = weight.mul(x).sub(load(other, own));
      DoubleVector nextY = weight.mul(y).sub(load(other, own + LANES));
      for (int entry = rowStarts[row], end = rowStarts[row + 1]; entry != end; entry++) {
        int at = WIDTH * columns[entry];
        weight = DoubleVector.broadcast(SPECIES, values[entry]);
        nextX = nextX.add(weight.mul(load(current, at)));
        nextY = nextY.add(weight.mul(load(current, at + LANES)));
      }
      nextX.intoArray(other, own);
      nextY.intoArray(other, own + LANES);
      xxNow = xxNow.add(x.mul(nextX));
      yyNow = yyNow.add(y.mul(nextY));
      xyNow = xyNow.add(x.mul(nextY));
      xxNext = xxNext.add(nextX.mul(nextX));
      yyNext = yyNext.add(nextY.mul(nextY));
      xyNext = xyNext.add(nextX.mul(nextY));
    }
    Loops.store(
        sums, offset, xxNow.reduceLanes(ADD), yyNow.reduceLanes(ADD), xyNow.reduceLanes(ADD));
    Loops.store(
        sums,
        offset + 3,
        xxNext.reduceLanes(ADD),
        yyNext.reduceLanes(ADD),
        xyNext.reduceLanes(ADD));
  }

  @Override
  public void add(double[] sum, double a, double[] x, double b, double[] y, int from, int to) {
    for (int i = from; i < to; i += LANES) {
      load(sum, i).add(load(x, i).mul(a).add(load(y, i).mul(b))).intoArray(sum, i);
    }
  }

  @Override
  public void addProducts(
      double[] sums, double a, double[] x, double b, double[] y, int from, int to) {
    for (int i = from; i < to; i += LANES) {
      int at = (i - from) & (sums.length - 1);
      DoubleVector own = load(x, i);
      load(sums, at).add(own.mul(own.mul(a).add(load(y, i).mul(b)))).intoArray(sums, at);
    }
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(SPECIES, values, at);
  }
}
