package io.github.graphspectra.internal.lag;

import io.github.graphspectra.internal.fft.FastFourier;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The changes of a series from step to step, in one piece: tapered at both ends and padded with
 * zeros. The largest are clipped, since any two outliers would correlate at the lag between them.
 */
final class WholeSeries {
  /** The share of the series that the taper takes at either end. */
  private static final double TAPERED = 0.1;

  /** In mean absolute changes of the node: 3.2 standard deviations, if they are Gaussian. */
  private static final double CLIPPED = 4;

  private static final int NODES_PER_TASK = 64;

  private final Signals series;
  private final double[] taper;
  private final double energy;

  WholeSeries(Signals series) {
    this.series = series;
    energy = Math.max(Double.MIN_NORMAL, series.energy());
    int steps = series.realizationCount();
    taper =
        IntStream.range(0, steps)
            .mapToDouble(step -> Math.min(step + 0.5, steps - step - 0.5) / (TAPERED * steps))
            .map(part -> part < 1 ? Math.pow(Math.sin(Math.PI / 2 * part), 2) : 1)
            .toArray();
  }

  /** Returns a real and an imaginary column for each of some frequencies, out of so many. */
  DenseMatrix transform(int size, int from, int to, int threads) {
    int nodes = series.nodeCount();
    FastFourier fourier = new FastFourier(size);
    DenseMatrix waves = DenseMatrix.zeros(nodes, 2 * (to - from));
    Workers.forEach(
        threads,
        (nodes + NODES_PER_TASK - 1) / NODES_PER_TASK,
        task -> {
          double[] re = new double[size];
          double[] im = new double[size];
          for (int node = task * NODES_PER_TASK;
              node < Math.min(nodes, (task + 1) * NODES_PER_TASK);
              node++) {
            load(node, re);
            Arrays.fill(im, 0);
            fourier.apply(re, im);
            for (int frequency = from; frequency < to; frequency++) {
              waves.set(node, 2 * (frequency - from), re[frequency]);
              waves.set(node, 2 * (frequency - from) + 1, -im[frequency]);
            }
          }
        });
    return waves;
  }

  private void load(int node, double[] values) {
    int steps = taper.length;
    double drift = (series.get(node, steps - 1) - series.get(node, 0)) / (steps - 1);
    Arrays.fill(values, 0);
    double sum = 0;
    for (int step = 1; step < steps; step++) {
      values[step] = series.get(node, step) - series.get(node, step - 1) - drift;
      sum += Math.abs(values[step]);
    }
    double limit = CLIPPED * sum / steps;
    for (int step = 1; step < steps; step++) {
      values[step] = Math.max(-limit, Math.min(limit, values[step])) * taper[step];
    }
  }

  /** Returns the squares of a node's changes, in no particular unit, padded to this size. */
  double[] energies(int node, int size) {
    double[] values = new double[size];
    load(node, values);
    Arrays.setAll(values, step -> values[step] * values[step] / energy);
    return values;
  }

  int nodeCount() {
    return series.nodeCount();
  }
}
