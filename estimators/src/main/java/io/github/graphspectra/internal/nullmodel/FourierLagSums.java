package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.fft.ComplexGrid;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Sums by the transform of the power spectrum, with two maps as the parts of one complex grid. */
final class FourierLagSums implements LagSums {
  private final Cells cells;
  private final int[] oppositeRows;
  private final int[] oppositeColumns;

  FourierLagSums(Cells cells) {
    this.cells = cells;
    oppositeRows = ComplexGrid.opposites(cells.rowAxes());
    oppositeColumns = ComplexGrid.opposites(new int[] {cells.lengths[0]});
  }

  @Override
  public int count() {
    return oppositeRows.length * oppositeColumns.length;
  }

  @Override
  public List<IntToDoubleFunction> of(double[] x, double[] y) {
    ComplexGrid waves = cells.transform(x, y);
    separatePowers(waves.re(), waves.im());
    ComplexGrid sums = waves.transformed();
    return List.of(oncePerPair(sums.re(), x), oncePerPair(sums.im(), y));
  }

  /** The lag 0 holds each node with itself, and each pair in a cell twice. */
  private IntToDoubleFunction oncePerPair(double[][] sums, double[] map) {
    sums[0][0] = (sums[0][0] - SignalColumns.dot(map, map)) / 2;
    int shift = Integer.numberOfTrailingZeros(oppositeColumns.length);
    return lag -> {
      int row = lag >> shift;
      int column = lag - (row << shift);
      return lag <= (oppositeRows[row] << shift) + oppositeColumns[column] ? sums[row][column] : 0;
    };
  }

  /** Replaces the transform of x + iy by the power of x and that of y. It has rows for columns. */
  private void separatePowers(double[][] re, double[][] im) {
    double share = 0.25 / oppositeRows.length / oppositeColumns.length;
    for (int row = 0; row <= re.length / 2; row++) {
      int mirror = oppositeColumns[row];
      for (int wave = 0; wave < oppositeRows.length; wave++) {
        int other = oppositeRows[wave];
        if (row < mirror || wave <= other) {
          double a = re[row][wave];
          double b = im[row][wave];
          double c = re[mirror][other];
          double d = im[mirror][other];
          re[row][wave] = share * ((a + c) * (a + c) + (b - d) * (b - d));
          im[row][wave] = share * ((b + d) * (b + d) + (a - c) * (a - c));
          re[mirror][other] = re[row][wave];
          im[mirror][other] = im[row][wave];
        }
      }
    }
  }
}
