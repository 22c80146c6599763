package io.github.graphspectra.spectrum;

import io.github.graphspectra.internal.engine.KernelBank;
import io.github.graphspectra.internal.rows.BandGrid;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** Copies of one kernel g: band k weighs the frequency λ by g((λ − c_k)/σ). */
public final class Bands {
  private final BandGrid grid;

  Bands(BandGrid grid) {
    this.grid = grid;
  }

  /** Returns the number of bands, K. */
  public int count() {
    return grid.count();
  }

  /** Returns the distance τ between centres, or NaN for octaves. */
  public double step() {
    return grid instanceof BandGrid.Even even ? even.step() : Double.NaN;
  }

  /** Returns the width σ, or NaN for octaves. */
  public double width() {
    return grid instanceof BandGrid.Even even ? even.width() : Double.NaN;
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
