package io.github.graphspectra.internal.sampling;

import io.github.graphspectra.internal.engine.KernelBank;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Evenly spaced copies of one kernel g: band k weighs the frequency λ by g((λ − c_k)/σ). */
public record BandGrid(
    int count, double origin, double step, double width, DoubleUnaryOperator shape) {
  /** Returns the centre of a band, counted from 0. */
  public double center(int band) {
    return origin + (band + 1) * step;
  }

  /** Returns all centres, ascending. */
  public double[] centers() {
    return IntStream.range(0, count).mapToDouble(this::center).toArray();
  }

  /** Returns the kernel of a band. */
  public DoubleUnaryOperator kernel(int band) {
    return kernelAt(center(band));
  }

  /** Chebyshev polynomials are coarsest mid-interval, so a band there needs the highest degree. */
  public KernelBank bank() {
    return new KernelBank(
        IntStream.range(0, count).mapToObj(this::kernel).toList(), this::kernelAt, width, false);
  }

  private DoubleUnaryOperator kernelAt(double center) {
    return frequency -> shape.applyAsDouble((frequency - center) / width);
  }
}
