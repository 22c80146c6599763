package io.github.graphspectra.internal.time;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The orthonormal cosine transform (DCT-II) along the realizations.
 *
 * <p>Being orthogonal, it leaves every sum over realizations of products, and so every spectrum, as
 * it was. But its columns are nearly uncorrelated even when successive realizations are not: their
 * correlation shows as uneven power among the columns.
 *
 * <p>A long record is transformed in blocks, whose means are then transformed in turn. That bounds
 * the cost of each value.
 */
final class TimeWaves {
  private static final int LONGEST_BLOCK = 768;

  /** So many values stay in the processor's cache while they are mixed. */
  private static final int VALUES_PER_TASK = 1 << 15;

  private TimeWaves() {}

  /** Replaces each row of {@code values} by its transform, slowest wave first. */
  static void apply(DenseMatrix values, int threads) {
    apply(values, IntStream.range(0, values.columns()).toArray(), threads);
    if (values.columns() > LONGEST_BLOCK) {
      interleave(values);
    }
  }

  private static void apply(DenseMatrix values, int[] columns, int threads) {
    if (columns.length == 1) {
      return;
    }
    int[] starts = blockStarts(columns.length);
    int[] means = new int[starts.length - 1];
    for (int block = 0; block < means.length; block++) {
      mix(values, Arrays.copyOfRange(columns, starts[block], starts[block + 1]), threads);
      means[block] = columns[starts[block]];
    }
    apply(values, means, threads);
  }

  /** Merges the waves of all blocks in the order of their frequencies. */
  private static void interleave(DenseMatrix values) {
    double[] frequencies = frequenciesByBlock(values.columns());
    double[] old = values.data().clone();
    int rows = values.rows();
    int target = 0;
    for (int column :
        IntStream.range(0, frequencies.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> frequencies[i]))
            .toList()) {
      System.arraycopy(old, column * rows, values.data(), target++ * rows, rows);
    }
  }

  /** Returns each wave's frequency in time, ascending from 0 up to π radians a step. */
  static double[] frequencies(int realizations) {
    return Arrays.stream(frequenciesByBlock(realizations)).sorted().toArray();
  }

  private static double[] frequenciesByBlock(int realizations) {
    double[] frequencies = new double[realizations];
    int[] starts = blockStarts(realizations);
    for (int block = 0; block + 1 < starts.length; block++) {
      int length = starts[block + 1] - starts[block];
      for (int wave = 0; wave < length; wave++) {
        frequencies[starts[block] + wave] = Math.PI * wave / length;
      }
    }
    return frequencies;
  }

  /** Returns where each of some nearly equal blocks starts, and where the last one ends. */
  private static int[] blockStarts(int count) {
    int blocks = (count + LONGEST_BLOCK - 1) / LONGEST_BLOCK;
    return IntStream.rangeClosed(0, blocks).map(i -> (int) ((long) i * count / blocks)).toArray();
  }

  private static void mix(DenseMatrix values, int[] columns, int threads) {
    int length = columns.length;
    double[] cosines = new double[4 * length];
    Arrays.setAll(cosines, i -> Math.sqrt(2.0 / length) * Math.cos(Math.PI * i / (2 * length)));
    int height = VALUES_PER_TASK / length;
    Workers.forEach(
        threads,
        (values.rows() + height - 1) / height,
        task -> {
          int top = task * height;
          mixRows(values, columns, cosines, top, Math.min(height, values.rows() - top));
        });
  }

  private static void mixRows(
      DenseMatrix values, int[] columns, double[] cosines, int top, int height) {
    double[][] steps = new double[columns.length][height];
    for (int step = 0; step < columns.length; step++) {
      System.arraycopy(values.data(), columns[step] * values.rows() + top, steps[step], 0, height);
    }
    double[] sum = new double[height];
    for (int wave = 0; wave < columns.length; wave++) {
      Arrays.fill(sum, 0);
      double scale = wave == 0 ? Math.sqrt(0.5) : 1;
      for (int step = 0; step < columns.length; step++) {
        addMultiple(sum, scale * cosines[wave * (2 * step + 1) % cosines.length], steps[step]);
      }
      System.arraycopy(sum, 0, values.data(), columns[wave] * values.rows() + top, height);
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }
}
