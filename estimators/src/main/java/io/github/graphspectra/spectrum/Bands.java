package io.github.graphspectra.spectrum;

import io.github.graphspectra.internal.engine.KernelBank;
import io.github.graphspectra.internal.sampling.BandGrid;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** Evenly spaced copies of one kernel g: band k weighs the frequency λ by g((λ − c_k)/σ). */
public final class Bands {
  private final BandGrid grid;

  Bands(BandGrid grid) {
    this.grid = grid;
  }

  /** Returns the number of bands, K. */
  public int count() {
    return grid.count();
  }

  /** Returns the distance τ between centres. */
  public double step() {
    return grid.step();
  }

  /** Returns the width σ. */
  public double width() {
    return grid.width();
  }

  /** Returns the centres c_k, ascending. */
  public double[] centers() {
    return grid.centers();
  }

  /** Returns the kernel of a band, counted from 0, as a function of the frequency. */
  public DoubleUnaryOperator kernel(int band) {
    return grid.kernel(Objects.checkIndex(band, count()));
  }

  /**
   * Returns all the kernels.
   *
   * @hidden for the filters; its type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public KernelBank bank() {
    return grid.bank();
  }
}
