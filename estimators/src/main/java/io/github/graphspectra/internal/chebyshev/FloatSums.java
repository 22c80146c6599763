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
    double[] before = squares(terms[0]);
    int steps = bank.stream().mapToInt(ChebyshevSeries::degree).max().orElse(0) | (TERMS - 1);
    recurrence.run(terms, steps, threads, (degree, chunk, from, to) -> add(degree, from, to));
    growth = squares(terms[TERMS - 1]);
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

  /** Returns the squared norm of each vector's sum for one series. */
  public double[] energies(int series) {
    return squares(sums[series]);
  }

  private double[] squares(float[] panel) {
    double[] squares = new double[WIDTH];
    for (int from = 0; from < rows; from += TILE) {
      recurrence.loops.addProducts(squares, panel, panel, from, Math.min(rows, from + TILE));
    }
    return squares;
  }

  /** Returns each vector's sum for one series, by the original rows. */
  public float[][] values(int series) {
    Workers.stopIfInterrupted();
    float[][] values = new float[count][rows];
    for (int from = 0; from < rows; from += TILE) {
      int height = Math.min(TILE, rows - from);
      gather(series, from, height);
      for (int lane = 0; lane < count; lane++) {
        copyLane(lane, values[lane], from, height);
      }
    }
    return values;
  }

  private void copyLane(int lane, float[] column, int from, int height) {
    for (int row = 0; row < height; row++) {
      column[from + row] = tile[at(row) + lane];
    }
  }

  /**
   * Returns the products of a matrix's columns with the sums from one series on, by series, vector
   * and column.
   *
   * @param blocks the matrix, as blocks of the original rows
   */
  public double[][][] productsFrom(int firstSeries, List<FloatMatrix> blocks) {
    double[][][] products = new double[sums.length - firstSeries][blocks.get(0).columns()][WIDTH];
    int start = 0;
    for (FloatMatrix block : blocks) {
      Workers.stopIfInterrupted();
      for (int from = 0; from < block.rows(); from += TILE) {
        int height = Math.min(TILE, block.rows() - from);
        for (int k = 0; k < products.length; k++) {
          gather(firstSeries + k, start + from, height);
          recurrence.loops.addProjections(products[k], block, from, tile, height);
        }
      }
      start += block.rows();
    }
    return Arrays.stream(products).map(this::byVector).toArray(double[][][]::new);
  }

  private double[][] byVector(double[][] byColumn) {
    double[][] byVector = new double[count][];
    Arrays.setAll(
        byVector, lane -> Arrays.stream(byColumn).mapToDouble(all -> all[lane]).toArray());
    return byVector;
  }

  private void gather(int series, int from, int height) {
    for (int row = 0; row < height; row++) {
      System.arraycopy(sums[series], at(recurrence.positions[from + row]), tile, at(row), WIDTH);
    }
  }
}
