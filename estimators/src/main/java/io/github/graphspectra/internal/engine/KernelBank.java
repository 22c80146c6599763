package io.github.graphspectra.internal.engine;

import io.github.graphspectra.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * Functions of the frequency that are applied or summed together, so that one recurrence serves
 * them all.
 *
 * @param hardest gives the kernel that is hardest for polynomials on an interval with this middle
 * @param finestDetail the width of the narrowest feature, if known, so that no peak hides between
 *     the samples; else infinity
 * @param fromZero whether the kernels grow so fast below zero that they must not be asked there
 */
public record KernelBank(
    List<DoubleUnaryOperator> kernels,
    DoubleFunction<DoubleUnaryOperator> hardest,
    double finestDetail,
    boolean fromZero) {
  /** Returns the bank of one kernel. */
  public static KernelBank of(DoubleUnaryOperator kernel) {
    return new KernelBank(List.of(kernel), middle -> kernel, Double.POSITIVE_INFINITY, false);
  }

  /** Returns the number of kernels. */
  public int count() {
    return kernels.size();
  }

  /** Returns Σ_m g_k(λ_m)^power · weights[m] for each set of weights and each kernel k. */
  public double[][] sums(int power, double[] frequencies, double[]... weights) {
    double[][] sums = new double[weights.length][count()];
    for (int band = 0; band < count(); band++) {
      DoubleUnaryOperator kernel = raised(kernels.get(band), power);
      for (int m = 0; m < frequencies.length; m++) {
        double value = kernel.applyAsDouble(frequencies[m]);
        for (int set = 0; set < weights.length; set++) {
          sums[set][band] += value * weights[set][m];
        }
      }
    }
    return sums;
  }

  /** Returns those sums for one set of weights. */
  public double[] sums(int power, SpectralDensity density) {
    return sums(power, density.frequencies(), density.weights())[0];
  }

  /** Raises a kernel to the power 2 or 4. */
  static DoubleUnaryOperator raised(DoubleUnaryOperator kernel, int power) {
    return kernel.andThen(g -> power == 2 ? g * g : (g * g) * (g * g));
  }

  /** Returns a kernel's values, or refuses it if one is not finite. */
  public static double[] response(DoubleUnaryOperator kernel, double[] frequencies) {
    double[] response = Arrays.stream(frequencies).map(kernel).toArray();
    for (int i = 0; i < response.length; i++) {
      if (!Double.isFinite(response[i])) {
        throw new InputException(
            "The kernel is %s at the frequency %s; give one that is finite there"
                .formatted(response[i], frequencies[i]));
      }
    }
    return response;
  }
}
