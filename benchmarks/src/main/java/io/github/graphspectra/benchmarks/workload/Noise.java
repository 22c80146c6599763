package io.github.graphspectra.benchmarks.workload;

import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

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

  /** Returns the realizations of x, as unrelated maps. */
  public Maps maps() {
    return Maps.of(
        IntStream.range(0, x.realizationCount()).mapToObj(x::realization).toArray(double[][]::new));
  }
}
