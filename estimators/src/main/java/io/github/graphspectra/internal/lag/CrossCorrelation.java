package io.github.graphspectra.internal.lag;

import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.fft.FastFourier;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/**
 * The prewhitened cross-correlation of two whole series in each band of the graph. Their
 * cross-periodogram is divided by their powers at each frequency, so that a delay of any length
 * shows as a sharp peak, and a trend or a cycle weighs no more than any other frequency.
 */
public final class CrossCorrelation {
  /** So many transformed values of each series are held at once, or else an eighth of them. */
  private static final int VALUES_AT_ONCE = 8_000_000;

  private static final int MOST_PASSES = 8;
  private static final int FREQUENCIES_AT_ONCE = 64;

  private final int size;
  private final int reach;
  private final FastFourier fourier;

  /** The two parts of the coherency, as [band][frequency]. */
  private final double[][] real;

  private final double[][] imaginary;

  private final LagVariance variance;

  /**
   * Correlates x and y.
   *
   * @param inBands gives the spectra in each band of x's and y's waves, with a slice for each pair
   *     of columns
   */
  public CrossCorrelation(
      Signals x,
      Signals y,
      int bands,
      Function<List<DenseMatrix>, PowerSpread> inBands,
      int threads) {
    int steps = x.realizationCount();
    size = Integer.highestOneBit(3 * steps - 1);
    // A lag beyond the padding could be its opposite, wrapped around.
    reach = Math.min(size - steps, 3 * steps / 4);
    fourier = new FastFourier(size);
    real = new double[bands][size / 2];
    imaginary = new double[bands][size / 2];
    List<WholeSeries> both = List.of(new WholeSeries(x), new WholeSeries(y));
    int batch = Math.max(Math.max(1, size / 2 / MOST_PASSES), VALUES_AT_ONCE / 2 / x.nodeCount());
    for (int from = 0; from < size / 2; from += batch) {
      int first = from;
      int last = Math.min(size / 2, from + batch);
      add(
          both.stream().map(one -> one.transform(size, first, last, threads)).toList(),
          from,
          inBands);
    }
    variance = new LagVariance(both.get(0), both.get(1), size, reach);
  }

  private void add(
      List<DenseMatrix> waves, int first, Function<List<DenseMatrix>, PowerSpread> inBands) {
    int count = waves.get(0).columns() / 2;
    for (int done = 0; done < count; done += FREQUENCIES_AT_ONCE) {
      int from = done;
      int to = Math.min(count, done + FREQUENCIES_AT_ONCE);
      PowerSpread spread =
          inBands.apply(waves.stream().map(all -> all.columnRange(2 * from, 2 * to)).toList());
      for (int slice = 0; slice < to - from; slice++) {
        for (int band = 0; band < real.length; band++) {
          double re = spread.real()[slice][band];
          double im = spread.imaginary()[slice][band];
          double scale =
              Math.max(
                  Math.hypot(re, im),
                  Math.sqrt(spread.x()[slice][band]) * Math.sqrt(spread.y()[slice][band]));
          real[band][first + from + slice] = scale > 0 ? re / scale : 0;
          imaginary[band][first + from + slice] = scale > 0 ? im / scale : 0;
        }
      }
    }
  }

  /**
   * Returns a band's phase at a frequency, in cycles a step, from those within {@code width} of it.
   * It is unbiased if y follows x by about {@code lag} steps, however steep their spectra are.
   */
  public double phase(int band, double frequency, double width, double lag) {
    double re = 0;
    double im = 0;
    int last = Math.min(size / 2 - 1, (int) ((frequency + width) * size));
    for (int k = Math.max(1, (int) ((frequency - width) * size) + 1); k <= last; k++) {
      double offset = (double) k / size - frequency;
      double weight = 1 - Math.abs(offset) / width;
      double turn = 2 * Math.PI * offset * lag;
      re += weight * (real[band][k] * Math.cos(turn) + imaginary[band][k] * Math.sin(turn));
      im += weight * (imaginary[band][k] * Math.cos(turn) - real[band][k] * Math.sin(turn));
    }
    return Math.atan2(im, re);
  }

  /**
   * Returns the correlogram of some bands, at the frequencies in cycles a step that pass a test.
   */
  public Correlogram of(int[] bands, DoublePredicate passes) {
    double[] re = new double[size];
    double[] im = new double[size];
    double squares = 0;
    double fourthPowers = 0;
    for (int k = 1; k < size / 2; k++) {
      if (passes.test((double) k / size)) {
        for (int band : bands) {
          re[k] += real[band][k];
          im[k] -= imaginary[band][k];
        }
        double square = re[k] * re[k] + im[k] * im[k];
        squares += square;
        fourthPowers += square * square;
      }
    }
    fourier.apply(re, im);
    double[] strengths = new double[2 * reach + 1];
    for (int lag = -reach; lag <= reach; lag++) {
      int at = Math.floorMod(lag, size);
      strengths[reach + lag] = (re[at] * re[at] + im[at] * im[at]) / variance.at(lag);
    }
    return new Correlogram(
        strengths, squares > 0 ? squares * squares / fourthPowers / size : 0, variance);
  }
}
