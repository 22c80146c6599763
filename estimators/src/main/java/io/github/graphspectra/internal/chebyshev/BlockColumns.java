package io.github.graphspectra.internal.chebyshev;

/**
 * A stretch of the factor LDLᵀ in floats, in blocks of {@link #BLOCK} columns that share one list
 * of rows. Neighbouring columns have much the same rows, so a solve fetches each once for all.
 *
 * @param first the first column
 * @param heads for each block, {@link #HEAD} numbers: its square of −L by columns, with 1/D on the
 *     diagonal
 * @param below for each block, the rows below that square, with a value of −L for each column
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
record BlockColumns(int first, float[] heads, FloatRows below) {
  static final int BLOCK = 4;
  static final int HEAD = BLOCK * BLOCK;

  int blocks() {
    return heads.length / HEAD;
  }
}
