package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.FloatPanel.WIDTH;
import static io.github.graphspectra.internal.chebyshev.FloatPanel.at;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.FloatMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * The sums Σ c_j T_j v of a bank of series, for one panel of vectors. They lie in a {@link
 * PanelSpace}, and last until that is used again.
 */
public final class FloatSums {
  /** So many terms are added in one pass over a sum. */
  public static final int TERMS = 4;

  /** So many rows stay in the first cache, and sum in floats with no loss that matters. */
  private static final int TILE = 256;

  private final FloatRecurrence recurrence;
  private final List<ChebyshevSeries> bank;
  private final float[][] terms;
  private final float[][] sums;
  private final int count;
  private final int rows;
  private final float[] tile = FloatPanel.allocate(TILE);
  private final double[] growth;

  /** Runs the recurrence on no more vectors than a panel holds. */
  public FloatSums(
      FloatRecurrence recurrence,
      List<ChebyshevSeries> bank,
      List<double[]> vectors,
      PanelSpace space,
      int threads) {
    this.recurrence = recurrence;
    this.bank = bank;
    count = vectors.size();
    rows = recurrence.positions.length;
    terms = space.panels(0, TERMS);
    sums = space.panels(TERMS, TERMS + bank.size());
    double[][] columns = vectors.toArray(double[][]::new);
    recurrence.load(
        new Vectors(count, false, (row, lane) -> columns[lane][row]), 0, terms[0], threads);
    double[] before = dots(terms[0], terms[0]);
    int steps = bank.stream().mapToInt(ChebyshevSeries::degree).max().orElse(0) | (TERMS - 1);
    recurrence.run(terms, steps, threads, (degree, chunk, from, to) -> add(degree, from, to));
    growth = dots(terms[TERMS - 1], terms[TERMS - 1]);
    Arrays.setAll(growth, lane -> before[lane] == 0 ? 0 : growth[lane] / before[lane]);
  }

  private void add(int degree, int from, int to) {
    if (degree % TERMS != TERMS - 1) {
      return;
    }
    int lowest = degree - (TERMS - 1);
    float[] weights = new float[TERMS];
    for (int k = 0; k < sums.length; k++) {
      if (lowest == 0) {
        Arrays.fill(sums[k], at(from), at(to), 0);
      }
      if (lowest <= bank.get(k).degree()) {
        for (int term = 0; term < TERMS; term++) {
          weights[term] = (float) bank.get(k).coefficient(lowest + term);
        }
        recurrence.loops.addTerms(sums[k], weights, terms, from, to);
      }
    }
  }

  /** Returns whether a vector grew, as it does on a frequency outside the interval. */
  public boolean diverged(int vector) {
    return !(growth[vector] <= Divergence.LARGEST_GROWTH);
  }

  /** Returns the product of each vector's sums for two series. */
  public double[] dots(int series, int other) {
    return dots(sums[series], sums[other]);
  }

  private double[] dots(float[] x, float[] y) {
    double[] dots = new double[WIDTH];
    for (int from = 0; from < rows; from += TILE) {
      recurrence.loops.addProducts(dots, x, y, from, Math.min(rows, from + TILE));
    }
    return dots;
  }

  /** Writes each vector's sum for one series into an array of its own, by the original rows. */
  public void copy(int series, float[][] values) {
    Workers.stopIfInterrupted();
    for (int from = 0; from < rows; from += TILE) {
      int height = Math.min(TILE, rows - from);
      gather(series, from, height);
      for (int lane = 0; lane < count; lane++) {
        copyLane(lane, values[lane], from, height);
      }
    }
  }

  private void copyLane(int lane, float[] column, int from, int height) {
    for (int row = 0; row < height; row++) {
      column[from + row] = tile[at(row) + lane];
    }
  }

  /**
   * Returns a matrix times the sums of some series, by series, vector and column.
   *
   * @param blocks the matrix, in blocks whose columns are the original rows
   */
  public double[][][] products(int firstSeries, int endSeries, List<FloatMatrix> blocks) {
    double[][][] products = new double[endSeries - firstSeries][blocks.get(0).rows()][WIDTH];
    int start = 0;
    for (FloatMatrix block : blocks) {
      Workers.stopIfInterrupted();
      for (int from = 0; from < block.columns(); from += TILE) {
        int height = Math.min(TILE, block.columns() - from);
        for (int k = 0; k < products.length; k++) {
          gather(firstSeries + k, start + from, height);
          recurrence.loops.addProjections(products[k], block, from, height, tile);
        }
      }
      start += block.columns();
    }
    return Arrays.stream(products).map(this::byVector).toArray(double[][][]::new);
  }

  private double[][] byVector(double[][] byRow) {
    double[][] byVector = new double[count][];
    Arrays.setAll(byVector, lane -> Arrays.stream(byRow).mapToDouble(all -> all[lane]).toArray());
    return byVector;
  }

  private void gather(int series, int from, int height) {
    recurrence.loops.gather(sums[series], recurrence.positions, from, height, tile);
  }
}
