package io.github.graphspectra.matrix;

import io.github.graphspectra.InputException;
import java.util.Arrays;
import java.util.Objects;

/**
 * An immutable square matrix in compressed sparse rows. The entries of row {@code i} are numbered
 * from {@code rowStart(i)} up to {@code rowStart(i + 1)}, in ascending columns, and none is zero.
 */
public final class SparseMatrix {
  private final int[] rowStarts;
  private final int[] columns;
  private final double[] values;

  private SparseMatrix(int[] rowStarts, int[] columns, double[] values) {
    this.rowStarts = rowStarts;
    this.columns = columns;
    this.values = values;
  }

  /** Starts a matrix with {@code size} rows and columns. */
  public static Builder builder(int size) {
    return new Builder(size, 16);
  }

  /** Starts a matrix, with room for {@code expectedEntries} so that it need not grow. */
  public static Builder builder(int size, int expectedEntries) {
    return new Builder(size, expectedEntries);
  }

  /**
   * Returns a matrix backed by these arrays, which are not copied and must not change. The columns
   * and values may have room to spare.
   *
   * @param rowStarts the number of each row's first entry, and then the number of entries
   * @throws InputException unless each row's columns ascend within the matrix, and no value is zero
   */
  public static SparseMatrix wrap(int[] rowStarts, int[] columns, double[] values) {
    SparseMatrix matrix = new SparseMatrix(rowStarts, columns, values);
    if (rowStarts.length == 0 || rowStarts[0] != 0) {
      throw new InputException("The first row of a sparse matrix must start at entry 0");
    }
    for (int row = 0; row < matrix.size(); row++) {
      if (!matrix.isValid(row)) {
        throw new InputException(
            "Row %s must lie within the entries, in ascending columns below %s, and hold no zero"
                .formatted(row, matrix.size()));
      }
    }
    return matrix;
  }

  private boolean isValid(int row) {
    int end = rowStarts[row + 1];
    boolean valid = rowStarts[row] <= end && end <= Math.min(columns.length, values.length);
    int last = -1;
    for (int entry = rowStarts[row]; entry < end && valid; entry++) {
      valid = columns[entry] > last && values[entry] != 0;
      last = columns[entry];
    }
    return valid && last < size();
  }

  /** Returns the number of rows, which is the number of columns. */
  public int size() {
    return rowStarts.length - 1;
  }

  /** Returns the number of entries that are not zero. */
  public int entryCount() {
    return rowStarts[size()];
  }

  /** Returns the number of a row's first entry; {@code rowStart(size())} is the entry count. */
  public int rowStart(int row) {
    return rowStarts[row];
  }

  /** Returns the column of an entry. */
  public int column(int entry) {
    return columns[entry];
  }

  /** Returns the value of an entry. */
  public double value(int entry) {
    return values[entry];
  }

  /** Returns the value at a position, by binary search in its row. */
  public double get(int row, int column) {
    int entry = Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column);
    return entry < 0 ? 0 : values[entry];
  }

  /** Returns the largest absolute value of any entry. */
  public double largestModulus() {
    return Arrays.stream(values, 0, entryCount()).map(Math::abs).max().orElse(0);
  }

  /** Visits every entry, row after row. */
  public void forEach(EntryVisitor visitor) {
    for (int row = 0; row < size(); row++) {
      for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        visitor.visit(row, columns[entry], values[entry]);
      }
    }
  }

  /** Returns the product of this matrix and a vector. */
  public double[] times(double[] vector) {
    if (vector.length != size()) {
      throw new InputException("A vector of " + vector.length + " meets " + size() + " columns");
    }
    double[] product = new double[size()];
    for (int row = 0; row < product.length; row++) {
      double sum = 0;
      for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        sum += values[entry] * vector[columns[entry]];
      }
      product[row] = sum;
    }
    return product;
  }

  /** Returns the transpose. */
  public SparseMatrix transposed() {
    Builder flipped = builder(size(), entryCount());
    forEach((row, column, value) -> flipped.add(column, row, value));
    return flipped.build();
  }

  /**
   * Returns whether the matrix equals its transpose exactly. Looking up each mirror entry would
   * miss the cache, so this compares a 64-bit fingerprint of the two triangles.
   */
  public boolean isSymmetric() {
    long balance = 0;
    for (int row = 0; row < size(); row++) {
      for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        int column = columns[entry];
        long pair = (long) Math.min(row, column) << Integer.SIZE | Math.max(row, column);
        long print = scramble(scramble(pair) + Double.doubleToRawLongBits(values[entry]));
        balance += Integer.signum(column - row) * print;
      }
    }
    return balance == 0;
  }

  /** The finalizer of MurmurHash3: each bit of the input flips about half of the output. */
  private static long scramble(long bits) {
    long mixed = (bits ^ (bits >>> 33)) * 0xFF51AFD7ED558CCDL;
    mixed = (mixed ^ (mixed >>> 33)) * 0xC4CEB9FE1A85EC53L;
    return mixed ^ (mixed >>> 33);
  }

  /** Returns the same matrix, stored dense. */
  public DenseMatrix toDense() {
    DenseMatrix dense = DenseMatrix.zeros(size(), size());
    forEach(dense::set);
    return dense;
  }

  /** Receives the entries of a matrix. */
  @FunctionalInterface
  public interface EntryVisitor {
    /** Receives one entry. */
    void visit(int row, int column, double value);
  }

  /** Collects entries in any order. Those at one position are summed, and zeros are dropped. */
  public static final class Builder {
    private static final int LONG_ROW = 32;

    private final int size;
    private int[] rows;
    private int[] columns;
    private double[] values;
    private int count;

    private Builder(int size, int capacity) {
      this.size = size;
      rows = new int[capacity];
      columns = new int[capacity];
      values = new double[capacity];
    }

    /** Adds {@code value} at a position, and returns this builder. */
    public Builder add(int row, int column, double value) {
      if (count == rows.length) {
        int capacity = Math.addExact(count, count / 2 + 16);
        rows = Arrays.copyOf(rows, capacity);
        columns = Arrays.copyOf(columns, capacity);
        values = Arrays.copyOf(values, capacity);
      }
      rows[count] = Objects.checkIndex(row, size);
      columns[count] = Objects.checkIndex(column, size);
      values[count++] = value;
      return this;
    }

    /** Returns the matrix. */
    public SparseMatrix build() {
      int[] starts = new int[size + 1];
      for (int i = 0; i < count; i++) {
        starts[rows[i] + 1]++;
      }
      for (int row = 0; row < size; row++) {
        starts[row + 1] += starts[row];
      }
      SparseMatrix matrix = new SparseMatrix(starts, new int[count], new double[count]);
      int[] next = starts.clone();
      for (int i = 0; i < count; i++) {
        int entry = next[rows[i]]++;
        matrix.columns[entry] = columns[i];
        matrix.values[entry] = values[i];
      }
      int kept = 0;
      for (int row = 0; row < size; row++) {
        int from = starts[row];
        sort(matrix, from, starts[row + 1]);
        starts[row] = kept;
        kept = merge(matrix, from, starts[row + 1], kept);
      }
      starts[size] = kept;
      return matrix;
    }

    /** Both sorts are stable, so that repeated entries are summed in the order they came. */
    private static void sort(SparseMatrix matrix, int from, int to) {
      if (to - from > LONG_ROW) {
        sortLongRow(matrix, from, to);
        return;
      }
      for (int i = from + 1; i < to; i++) {
        int column = matrix.columns[i];
        double value = matrix.values[i];
        int slot = i;
        for (; slot > from && matrix.columns[slot - 1] > column; slot--) {
          matrix.columns[slot] = matrix.columns[slot - 1];
          matrix.values[slot] = matrix.values[slot - 1];
        }
        matrix.columns[slot] = column;
        matrix.values[slot] = value;
      }
    }

    private static void sortLongRow(SparseMatrix matrix, int from, int to) {
      double[] unsorted = Arrays.copyOfRange(matrix.values, from, to);
      long[] keys = new long[to - from];
      Arrays.setAll(keys, i -> (long) matrix.columns[from + i] << Integer.SIZE | i);
      Arrays.sort(keys);
      for (int i = 0; i < keys.length; i++) {
        matrix.columns[from + i] = (int) (keys[i] >> Integer.SIZE);
        matrix.values[from + i] = unsorted[(int) keys[i]];
      }
    }

    /** Moves a sorted row down to {@code target}, and returns where it then ends. */
    private static int merge(SparseMatrix matrix, int from, int to, int target) {
      int end = target;
      int entry = from;
      while (entry < to) {
        int column = matrix.columns[entry];
        double sum = 0;
        while (entry < to && matrix.columns[entry] == column) {
          sum += matrix.values[entry++];
        }
        if (sum != 0) {
          matrix.columns[end] = column;
          matrix.values[end++] = sum;
        }
      }
      return end;
    }
  }
}
