package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sparse factorization LDLᵀ of S − z, for a real symmetric S, in the order of minimum degree.
 * Off the real axis no pivot is zero, so one order serves every z. Finding it takes N² bits, which
 * suits some thousands of nodes.
 */
final class Elimination {
  private static final double SECONDS_PER_UPDATE = 2e-9;

  private final SparseMatrix matrix;
  private final int[] order;
  private final int[] positions;

  /** The rows of each column of L below the diagonal, ascending, and the columns of each row. */
  private final int[][] rows;

  private final int[][] columns;
  private final double updates;

  private Elimination(SparseMatrix matrix, int[] order, BitSet[] neighbours, double updates) {
    this.matrix = matrix;
    this.order = order;
    this.updates = updates;
    int size = order.length;
    positions = new int[size];
    for (int step = 0; step < size; step++) {
      positions[order[step]] = step;
    }
    rows = new int[size][];
    int[] counts = new int[size];
    for (int step = 0; step < size; step++) {
      rows[step] = neighbours[order[step]].stream().map(node -> positions[node]).toArray();
      Arrays.sort(rows[step]);
      for (int row : rows[step]) {
        counts[row]++;
      }
    }
    columns = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int step = size - 1; step >= 0; step--) {
      for (int row : rows[step]) {
        columns[row][--counts[row]] = step;
      }
    }
  }

  /** Returns nothing if L fills in so much that one factorization would take longer than this. */
  static Optional<Elimination> within(double seconds, SparseMatrix matrix) {
    int size = matrix.size();
    BitSet[] neighbours = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    matrix.forEach((i, j, value) -> neighbours[i].set(j, i != j));
    int[] degrees = Arrays.stream(neighbours).mapToInt(BitSet::cardinality).toArray();
    int[] order = new int[size];
    double updates = 0;
    for (int step = 0; step < size; step++) {
      int node = smallest(degrees);
      updates += (degrees[node] + 1.0) * (degrees[node] + 2) / 2;
      if (updates * SECONDS_PER_UPDATE > seconds) {
        return Optional.empty();
      }
      BitSet joined = neighbours[node];
      for (int other = joined.nextSetBit(0); other >= 0; other = joined.nextSetBit(other + 1)) {
        neighbours[other].or(joined);
        neighbours[other].clear(other);
        neighbours[other].clear(node);
        degrees[other] = neighbours[other].cardinality();
      }
      order[step] = node;
      degrees[node] = Integer.MAX_VALUE;
    }
    return Optional.of(new Elimination(matrix, order, neighbours, updates));
  }

  private static int smallest(int[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] < values[best] ? i : best;
    }
    return best;
  }

  /** Returns a guess at the seconds of one factorization. */
  double seconds() {
    return updates * SECONDS_PER_UPDATE;
  }

  /**
   * Returns the real and the imaginary part of Σ log(λ − z), for z in the upper half plane. Every
   * pivot lies in the lower one, so the sum of their logarithms needs no unwinding.
   */
  double[] logDeterminant(double radius, double angle) {
    Workers.stopIfInterrupted();
    int size = order.length;
    // Real and imaginary parts alternate. A column is kept as L times its pivot.
    double[][] factor = new double[size][];
    double[] inverses = new double[2 * size];
    double[] work = new double[2 * size];
    int[] used = new int[size];
    double[] log = {size * Math.log(radius), 0};
    for (int step = 0; step < size; step++) {
      int node = order[step];
      for (int entry = matrix.rowStart(node); entry < matrix.rowStart(node + 1); entry++) {
        work[2 * positions[matrix.column(entry)]] = matrix.value(entry) / radius;
      }
      work[2 * step] -= Math.cos(angle);
      work[2 * step + 1] = -Math.sin(angle);
      for (int column : columns[step]) {
        subtract(factor[column], rows[column], used[column]++, inverses, column, work);
      }

      double re = work[2 * step];
      double im = work[2 * step + 1];
      double square = re * re + im * im;
      inverses[2 * step] = re / square;
      inverses[2 * step + 1] = -im / square;
      log[0] += Math.log(square) / 2;
      log[1] += Math.atan2(im, re);
      factor[step] = gather(rows[step], work);
    }
    return log;
  }

  private static void subtract(
      double[] column, int[] rows, int from, double[] inverses, int pivot, double[] work) {
    double re =
        column[2 * from] * inverses[2 * pivot] - column[2 * from + 1] * inverses[2 * pivot + 1];
    double im =
        column[2 * from] * inverses[2 * pivot + 1] + column[2 * from + 1] * inverses[2 * pivot];
    for (int entry = from; entry < rows.length; entry++) {
      work[2 * rows[entry]] -= re * column[2 * entry] - im * column[2 * entry + 1];
      work[2 * rows[entry] + 1] -= re * column[2 * entry + 1] + im * column[2 * entry];
    }
  }

  /** Takes a column out of the work space, and leaves zeros. */
  private static double[] gather(int[] rows, double[] work) {
    double[] column = new double[2 * rows.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = work[2 * rows[i / 2] + i % 2];
      work[2 * rows[i / 2] + i % 2] = 0;
    }
    return column;
  }
}
