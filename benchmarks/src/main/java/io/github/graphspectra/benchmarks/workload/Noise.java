package io.github.graphspectra.benchmarks.workload;

import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Two white signals of unit power, whose true cross-spectrum is 0.6 at every frequency. */
public record Noise(Signals x, Signals y) {
  /** Draws the signals, the same ones each time. */
  public static Noise of(int nodes, int realizations) {
    SplittableRandom random = new SplittableRandom(1);
    DenseMatrix x = DenseMatrix.zeros(nodes, realizations);
    DenseMatrix y = DenseMatrix.zeros(nodes, realizations);
    Arrays.setAll(x.data(), i -> random.nextGaussian());
    Arrays.setAll(y.data(), i -> 0.6 * x.data()[i] + 0.8 * random.nextGaussian());
    return new Noise(Signals.of(x), Signals.of(y));
  }
}
