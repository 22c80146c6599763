package io.github.graphspectra.internal.check;

import io.github.graphspectra.internal.dof.BandProfiles;
import io.github.graphspectra.internal.engine.KernelBank;
import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.engine.Roughness;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.SpectralDensity;
import io.github.graphspectra.internal.rows.BandGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The few wide bands in which {@link RegionCheck} looks at the nodes. What a departure adds to the
 * variance of a correlation hardly depends on the width of the band, and a wide one shows it best
 * and needs a polynomial of low degree.
 */
final class BroadBands {
  /** Evenly spaced bands lie within the three finest scales. */
  private static final int UNDER_EVEN_BANDS = 3;

  private static final int MOST_CELLS = 200;

  /** Kernels take up some of the degree that the moments have. */
  private static final double CELLS_LEFT = 0.6;

  /** A cell of n eigenvalues has a squared share that chance raises by about this much over n. */
  private static final double CELL_NOISE = 0.6;

  final Roughness roughness;
  final Scales scales;
  private final boolean octaves;
  private final SpectralDensity cells;

  BroadBands(BandGrid bands, Roughness roughness, SpectralDensity eigenvalues) {
    this.roughness = roughness;
    octaves = bands instanceof BandGrid.Octaves;
    scales =
        bands instanceof BandGrid.Octaves own
            ? own.scales()
            : new Scales(roughness.width(), UNDER_EVEN_BANDS);
    int count = (int) (CELLS_LEFT * BandProfiles.cellCount(bands, eigenvalues));
    cells = eigenvalues.blurred(octaves ? count : Math.min(count, MOST_CELLS));
  }

  /** Returns the scales' kernels, and last a smoothing one. */
  KernelBank bank() {
    List<DoubleUnaryOperator> kernels = new ArrayList<>();
    IntStream.range(0, scales.count()).mapToObj(this::kernel).forEach(kernels::add);
    double center = scales.center(scales.count() - 1);
    kernels.add(frequency -> Math.exp(-roughness.at(frequency) / center));
    return octaves
        ? scales.bank(kernels)
        : new KernelBank(kernels, middle -> kernel(scales.count() - 1), center, false);
  }

  private DoubleUnaryOperator kernel(int scale) {
    return octaves ? scales.kernel(scale) : scales.kernel(scale).compose(roughness::at);
  }

  /**
   * Returns the mean of some figures, one for each scale, by each scale's weight at a frequency.
   */
  double at(double frequency, double[] byScale) {
    double rough = Math.max(roughness.at(frequency), scales.center(scales.count() - 1));
    double sum = 0;
    double weights = Double.MIN_NORMAL;
    for (int scale = 0; scale < byScale.length; scale++) {
      double weight = Math.pow(scales.kernel(scale).applyAsDouble(rough), 2);
      sum += weight * byScale[scale];
      weights += weight;
    }
    return sum / weights;
  }

  /**
   * Returns the most variance that the model gives the nodes' or parts' products at a scale, in one
   * realization, or NaN if a signal has no more than {@code accuracy} of its energy there. For like
   * spectra that is a correlation's own, Σg⁴pq/(Σg²p)(Σg²q). Unlike ones lower that, but their
   * products cancel only over the whole graph.
   */
  double variance(int scale, PowerSpread spread, double accuracy, double realizations) {
    double[] x = shares(scale, spread.frequencies(), PowerSpread.total(spread.x()), accuracy);
    double[] y = shares(scale, spread.frequencies(), PowerSpread.total(spread.y()), accuracy);
    double noise = CELL_NOISE / realizations;
    return Math.max(overlap(x, y, 0), Math.sqrt(overlap(x, x, noise) * overlap(y, y, noise)));
  }

  private double overlap(double[] x, double[] y, double noise) {
    return IntStream.range(0, x.length)
        .mapToDouble(cell -> x[cell] * y[cell] / Math.max(cells.weights()[cell] + noise, 1e-6))
        .sum();
  }

  private double[] shares(int scale, double[] frequencies, double[] power, double accuracy) {
    DoubleUnaryOperator kernel = kernel(scale);
    double[] filtered = new double[power.length];
    Arrays.setAll(filtered, i -> power[i] * Math.pow(kernel.applyAsDouble(frequencies[i]), 2));
    double energy = Arrays.stream(filtered).sum();
    double divisor = energy > accuracy * Arrays.stream(power).sum() ? energy : Double.NaN;
    double[] blurred = cells.like(frequencies, filtered).blurred(cells.weights().length).weights();
    return Arrays.stream(blurred).map(part -> Math.max(0, part) / divisor).toArray();
  }

  /** Returns the mean roughness of a signal's power, as a share of that of white noise. */
  double relativeRoughness(double[] frequencies, double[][] bySlice) {
    double[] power = PowerSpread.total(bySlice);
    return IntStream.range(0, power.length)
            .mapToDouble(i -> power[i] * roughness.at(frequencies[i]))
            .sum()
        / Arrays.stream(power).sum()
        / roughness.mean();
  }
}
