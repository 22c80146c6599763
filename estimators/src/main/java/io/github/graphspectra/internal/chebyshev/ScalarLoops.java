package io.github.graphspectra.internal.chebyshev;

/** The inner loops in plain Java, with the columns spelled out so that they stay in registers. */
enum ScalarLoops implements Loops {
  TWO {
    @Override
    public int width() {
      return 2;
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
      double xxNow = 0, yyNow = 0, xyNow = 0, xxNext = 0, yyNext = 0, xyNext = 0;
      int last = matrix.chunks.starts[chunk + 1];
      for (int row = matrix.chunks.starts[chunk]; row < last; row++) {
        int own = 2 * row;
        double weight = diagonal[row];
        double n0 = weight * current[own] - other[own];
        double n1 = weight * current[own + 1] - other[own + 1];
        for (int entry = rowStarts[row], end = rowStarts[row + 1]; entry != end; entry++) {
          int at = 2 * columns[entry];
          weight = values[entry];
          n0 += weight * current[at];
          n1 += weight * current[at + 1];
        }
        double c0 = current[own];
        double c1 = current[own + 1];
        other[own] = n0;
        other[own + 1] = n1;
        xxNow += c0 * n0;
        yyNow += c1 * n1;
        xxNext += n0 * n0;
        yyNext += n1 * n1;
        xyNow += c0 * n1;
        xyNext += n0 * n1;
      }
      Loops.store(sums, offset, xxNow, yyNow, xyNow);
      Loops.store(sums, offset + 3, xxNext, yyNext, xyNext);
    }
  },

  EIGHT {
    @Override
    public int width() {
      return 8;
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
      double xxNow = 0, yyNow = 0, xyNow = 0, xxNext = 0, yyNext = 0, xyNext = 0;
      int last = matrix.chunks.starts[chunk + 1];
      for (int row = matrix.chunks.starts[chunk]; row < last; row++) {
        int own = 8 * row;
        double weight = diagonal[row];
        double n0 = weight * current[own] - other[own];
        double n1 = weight * current[own + 1] - other[own + 1];
        double n2 = weight * current[own + 2] - other[own + 2];
        double n3 = weight * current[own + 3] - other[own + 3];
        double n4 = weight * current[own + 4] - other[own + 4];
        double n5 = weight * current[own + 5] - other[own + 5];
        double n6 = weight * current[own + 6] - other[own + 6];
        double n7 = weight * current[own + 7] - other[own + 7];
        for (int entry = rowStarts[row], end = rowStarts[row + 1]; entry != end; entry++) {
          int at = 8 * columns[entry];
          weight = values[entry];
          n0 += weight * current[at];
          n1 += weight * current[at + 1];
          n2 += weight * current[at + 2];
          n3 += weight * current[at + 3];
          n4 += weight * current[at + 4];
          n5 += weight * current[at + 5];
          n6 += weight * current[at + 6];
          n7 += weight * current[at + 7];
        }
        double c0 = current[own];
        double c1 = current[own + 1];
        double c2 = current[own + 2];
        double c3 = current[own + 3];
        double c4 = current[own + 4];
        double c5 = current[own + 5];
        double c6 = current[own + 6];
        double c7 = current[own + 7];
        other[own] = n0;
        other[own + 1] = n1;
        other[own + 2] = n2;
        other[own + 3] = n3;
        other[own + 4] = n4;
        other[own + 5] = n5;
        other[own + 6] = n6;
        other[own + 7] = n7;
        xxNow += c0 * n0 + c1 * n1 + c2 * n2 + c3 * n3;
        yyNow += c4 * n4 + c5 * n5 + c6 * n6 + c7 * n7;
        xxNext += n0 * n0 + n1 * n1 + n2 * n2 + n3 * n3;
        yyNext += n4 * n4 + n5 * n5 + n6 * n6 + n7 * n7;
        if (paired) {
          xyNow += c0 * n4 + c1 * n5 + c2 * n6 + c3 * n7;
          xyNext += n0 * n4 + n1 * n5 + n2 * n6 + n3 * n7;
        }
      }
      Loops.store(sums, offset, xxNow, yyNow, xyNow);
      Loops.store(sums, offset + 3, xxNext, yyNext, xyNext);
    }
  }
}
