package io.github.graphspectra.spectrum;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Evenly spaced copies of one kernel g: band k weighs the frequency λ by g((λ − c_k)/σ). */
public final class Bands {
  private final int count;
  private final double origin;
  private final double step;
  private final double width;
  private final DoubleUnaryOperator shape;

  Bands(int count, double origin, double step, double width, DoubleUnaryOperator shape) {
    this.count = count;
    this.origin = origin;
    this.step = step;
    this.width = width;
    this.shape = shape;
  }

  /** Returns the number of bands, K. */
  public int count() {
    return count;
  }

  /** Returns the distance τ between centres. */
  public double step() {
    return step;
  }

  /** Returns the width σ. */
  public double width() {
    return width;
  }

  /** Returns the centres c_k, ascending. */
  public double[] centers() {
    return IntStream.range(0, count).mapToDouble(this::center).toArray();
  }

  /** Returns the kernel of a band, counted from 0, as a function of the frequency. */
  public DoubleUnaryOperator kernel(int band) {
    return kernelAt(center(Objects.checkIndex(band, count)));
  }

  DoubleUnaryOperator kernelAt(double center) {
    return frequency -> shape.applyAsDouble((frequency - center) / width);
  }

  double center(int band) {
    return origin + (band + 1) * step;
  }

  /** Returns Σ_m g_k(λ_m)^power · weights[m] for each set of weights and each band k. */
  double[][] sums(int power, double[] frequencies, double[]... weights) {
    double[][] sums = new double[weights.length][count];
    for (int band = 0; band < count; band++) {
      DoubleUnaryOperator kernel = kernel(band);
      for (int m = 0; m < frequencies.length; m++) {
        double value = raised(kernel.applyAsDouble(frequencies[m]), power);
        for (int set = 0; set < weights.length; set++) {
          sums[set][band] += value * weights[set][m];
        }
      }
    }
    return sums;
  }

  double[] sums(int power, Density density) {
    return sums(power, density.frequencies(), density.weights())[0];
  }

  /** Raises to the power 2 or 4. */
  static double raised(double value, int power) {
    double square = value * value;
    return power == 2 ? square : square * square;
  }
}
