package io.github.graphspectra.internal.rows;

import io.github.graphspectra.internal.engine.KernelBank;
import io.github.graphspectra.internal.engine.Scales;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Copies of one kernel, ascending: band k weighs the frequency λ by a function of (λ − c_k)/σ_k.
 */
public sealed interface BandGrid {
  /** Returns the number of bands. */
  int count();

  /** Returns the centre of a band, counted from 0. */
  double center(int band);

  /** Returns a band's width σ. */
  double width(int band);

  /** Returns the kernel of a band. */
  DoubleUnaryOperator kernel(int band);

  /** Returns all the kernels. */
  KernelBank bank();

  /** Returns how many cells the moments behind these bands resolve on an interval this wide. */
  double cells(double interval);

  /** Returns all centres. */
  default double[] centers() {
    return IntStream.range(0, count()).mapToDouble(this::center).toArray();
  }

  /** Evenly spaced bands of one width. */
  record Even(int count, double origin, double step, double width, DoubleUnaryOperator shape)
      implements BandGrid {
    @Override
    public double center(int band) {
      return origin + (band + 1) * step;
    }

    @Override
    public double width(int band) {
      return width;
    }

    @Override
    public DoubleUnaryOperator kernel(int band) {
      return kernelAt(center(band));
    }

    /**
     * Chebyshev polynomials are coarsest mid-interval, so a band there needs the highest degree.
     */
    @Override
    public KernelBank bank() {
      return new KernelBank(
          IntStream.range(0, count).mapToObj(this::kernel).toList(), this::kernelAt, width, false);
    }

    @Override
    public double cells(double interval) {
      return 6 * interval / width;
    }

    private DoubleUnaryOperator kernelAt(double center) {
      return frequency -> shape.applyAsDouble((frequency - center) / width);
    }
  }

  /** A band for each scale, the coarsest first. */
  record Octaves(Scales scales) implements BandGrid {
    @Override
    public int count() {
      return scales.count();
    }

    @Override
    public double center(int band) {
      return scales.center(count() - 1 - band);
    }

    @Override
    public double width(int band) {
      return center(band);
    }

    @Override
    public DoubleUnaryOperator kernel(int band) {
      return scales.kernel(count() - 1 - band);
    }

    @Override
    public KernelBank bank() {
      return scales.bank(IntStream.range(0, count()).mapToObj(this::kernel).toList());
    }

    @Override
    public double cells(double interval) {
      return 12 * Math.sqrt(interval / center(0));
    }
  }
}
