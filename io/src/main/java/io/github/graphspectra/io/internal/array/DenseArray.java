package io.github.graphspectra.io.internal.array;

/** A matrix with every entry stored. */
record DenseArray(int rows, int columns, Packed values, boolean columnMajor)
    implements NumericArray {
  @Override
  public double get(int row, int column) {
    return values.get(columnMajor ? column * rows + row : row * columns + column);
  }
}
