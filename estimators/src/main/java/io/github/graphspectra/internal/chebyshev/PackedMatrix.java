package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.function.IntUnaryOperator;

/**
 * A symmetric matrix laid out for the recurrence: renumbered, cut into chunks of equal work, and
 * stored as 2S̃, where S̃ maps {@link #interval} onto [−1, 1].
 */
final class PackedMatrix {
  private static final int ENTRIES_PER_CHUNK = 1 << 13;

  /** The original row at each position. */
  final int[] order;

  /** The position of each original row. */
  final int[] positions;

  final int[] rowStarts;
  final int[] columns;
  final Chunks chunks;
  final double[] values;
  final double[] diagonal;
  final Interval interval;

  private PackedMatrix(
      int[] order,
      int[] positions,
      int[] rowStarts,
      int[] columns,
      Chunks chunks,
      double[] values,
      double[] diagonal,
      Interval interval) {
    this.order = order;
    this.positions = positions;
    this.rowStarts = rowStarts;
    this.columns = columns;
    this.chunks = chunks;
    this.values = values;
    this.diagonal = diagonal;
    this.interval = interval;
  }

  /** Packs a matrix as it is, which is to say for the interval [−2, 2]. */
  static PackedMatrix of(SparseMatrix matrix, int threads) {
    int size = matrix.size();
    int[] order = Renumbering.of(matrix);
    int[] positions = new int[size];
    int[] rowStarts = new int[size + 1];
    for (int position = 0; position < size; position++) {
      positions[order[position]] = position;
    }
    double[] diagonal = new double[size];
    for (int row = 0; row < size; row++) {
      double own = matrix.get(row, row);
      diagonal[positions[row]] = own;
      rowStarts[positions[row] + 1] =
          matrix.rowStart(row + 1) - matrix.rowStart(row) - (own == 0 ? 0 : 1);
    }
    for (int position = 0; position < size; position++) {
      rowStarts[position + 1] += rowStarts[position];
    }
    PackedMatrix packed =
        new PackedMatrix(
            order,
            positions,
            rowStarts,
            new int[rowStarts[size]],
            new Chunks(rowStarts, ENTRIES_PER_CHUNK),
            new double[rowStarts[size]],
            diagonal,
            new Interval(-2, 2));
    packed.chunks.forEach(threads, chunk -> packed.copy(matrix, chunk));
    packed.chunks.measureReach(rowStarts, packed.columns);
    return packed;
  }

  /** Goes by the original rows, since scattered writes are cheaper than scattered reads. */
  private void copy(SparseMatrix matrix, int chunk) {
    for (int row = chunks.starts[chunk]; row < chunks.starts[chunk + 1]; row++) {
      int target = rowStarts[positions[row]];
      for (int entry = matrix.rowStart(row); entry < matrix.rowStart(row + 1); entry++) {
        if (matrix.column(entry) != row) {
          columns[target] = positions[matrix.column(entry)];
          values[target++] = matrix.value(entry);
        }
      }
    }
  }

  /** Returns the rows in chunks of another size. */
  Chunks inChunksOf(int entries) {
    Chunks others = new Chunks(rowStarts, entries);
    others.measureReach(rowStarts, columns);
    return others;
  }

  int size() {
    return order.length;
  }

  int chunkCount() {
    return chunks.count();
  }

  /** Returns the same matrix, scaled and shifted for another interval. */
  PackedMatrix mappedTo(Interval target) {
    double factor = interval.width() / target.width();
    double shift = 4 * (interval.at(0) - target.at(0)) / target.width();
    double[] scaled = new double[values.length];
    double[] shifted = new double[size()];
    for (int entry = 0; entry < scaled.length; entry++) {
      scaled[entry] = factor * values[entry];
    }
    for (int row = 0; row < shifted.length; row++) {
      shifted[row] = factor * diagonal[row] + shift;
    }
    return new PackedMatrix(order, positions, rowStarts, columns, chunks, scaled, shifted, target);
  }

  /** Returns the stored matrix plus a multiple of the identity, with a new number for each row. */
  SparseMatrix unpacked(IntUnaryOperator numbering, double shift) {
    SparseMatrix.Builder matrix = SparseMatrix.builder(size(), values.length + size());
    for (int row = 0; row < size(); row++) {
      int own = numbering.applyAsInt(row);
      matrix.add(own, own, diagonal[row] + shift);
      for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        matrix.add(own, numbering.applyAsInt(columns[entry]), values[entry]);
      }
    }
    return matrix.build();
  }

  /** Returns an interval that is sure to hold the spectrum, from Gershgorin's discs. */
  Interval enclosure() {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < size(); row++) {
      double radius = 0;
      for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        radius += Math.abs(values[entry]);
      }
      low = Math.min(low, diagonal[row] - radius);
      high = Math.max(high, diagonal[row] + radius);
    }
    return new Interval(original(low), original(high));
  }

  /** Returns the frequency that an eigenvalue of the stored matrix stands for. */
  double original(double stored) {
    return interval.at(0) + stored * interval.width() / 4;
  }
}
