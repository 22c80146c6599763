package io.github.graphspectra.internal.engine;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Octave scales. Scale k, from 0 for the finest, has the centre c = λmax/4^k and the kernel g =
 * (t·e^(1−t))² with t = λ/c, so each step doubles the wavelength. The kernel is zero at λ = 0, and
 * its Chebyshev degree grows only as √(λmax/c).
 */
public record Scales(double highest, int count) {
  /** A scale that has fewer degrees of freedom has no test. */
  public static final int FEWEST_DEGREES_OF_FREEDOM = 8;

  /** The most that can be asked for. The last has about 2,000 times the finest wavelength. */
  public static final int MOST = 12;

  /** Refuses a number of scales that is of no use. */
  public Scales {
    if (count < 1 || count > MOST) {
      throw new InputException(
          "There cannot be " + count + " scales",
          Remedy.of("ask for 1 to " + MOST, Setting.SCALES));
    }
  }

  /** Returns so many of an operator's finest scales. */
  public static Scales of(Engine engine, int count) {
    if (engine.lowest() < -1e-9 * engine.highest()) {
      throw new InputException(
          "Octave scales need frequencies from zero up, and this operator has negative ones; use a"
              + " Laplacian of weights that are not negative");
    }
    return new Scales(engine.highest(), count);
  }

  /** Returns a guess at the default number, for a graph that is like a surface. */
  public static int likelyCount(int nodes) {
    return (int) Math.max(1, Math.min(ScaleCounts.MOST_BY_DEFAULT, Math.log(nodes) / Math.log(4)));
  }

  /** Returns g for t = λ/c. */
  public static double shape(double t) {
    double root = t * Math.exp(1 - t);
    return root * root;
  }

  /** Returns a scale's centre. */
  public double center(int scale) {
    return Math.scalb(highest, -2 * scale);
  }

  /** Returns a scale's kernel. */
  public ScaleKernel kernel(int scale) {
    return new ScaleKernel(center(scale), 2, 0);
  }

  /** Returns the kernel of all that is coarser: its square about completes the scales' to 1. */
  public ScaleKernel beyond() {
    return new ScaleKernel(center(count - 1), 0, 1.6);
  }

  /** Returns a band's kernel: a scale's, or after the last of those the one beyond. */
  public ScaleKernel band(int band) {
    return band < count ? kernel(band) : beyond();
  }

  /** Returns the band whose centre is nearest to a frequency. */
  int bandOf(double frequency) {
    return (int)
        Math.max(0, Math.min(count, Math.round(Math.log(highest / frequency) / Math.log(4))));
  }

  /** Returns the kernels, finest first. */
  public KernelBank bank() {
    return bank(IntStream.range(0, count).<DoubleUnaryOperator>mapToObj(this::kernel).toList());
  }

  /** Returns a bank of kernels that are no sharper than these. */
  public KernelBank bank(List<DoubleUnaryOperator> kernels) {
    // Chebyshev's nodes crowd towards zero, where the sharp kernels lie.
    return new KernelBank(
        kernels, middle -> kernel(count - 1), Math.sqrt(highest * center(count - 1)), true);
  }
}
