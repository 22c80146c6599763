package io.github.graphspectra.internal.engine;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.nodes.LabelBits;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The variance of the imaginary part of a chance cross-spectrum, over that of its real part.
 *
 * <p>For real signals, a row yᵀGx with G = A + iB has the parts yᵀAx and yᵀBx, whose variances are
 * as ‖A‖² to ‖B‖². These two sum to tr G², and differ by tr GḠ.
 */
public final class Circularity {
  /** Probes hold about this many values in all, which puts a typical band within 0.05. */
  private static final int PROBE_VALUES = 8192;

  private static final double TOLERANCE = 1e-5;

  /** Each band costs a filter, so above this many nodes times bands only some are probed. */
  private static final long MOST_WORK = 2_000_000;

  private static final int FEWEST_GAPS = 4;

  private Circularity() {}

  /** Returns the circularity of each eigenvalue's row. */
  public static double[] ofEigenspaces(Eigenbasis basis) {
    double[] circularity = new double[basis.frequencies.size()];
    for (Clusters.Run run : basis.vectors.isReal() ? List.<Clusters.Run>of() : basis.eigenspaces) {
      double[] overlaps =
          conjugateOverlaps(basis.vectors.columnRange(run.from(), run.to()), basis.algebra);
      Arrays.fill(circularity, run.from(), run.to(), of(run.size(), Arrays.stream(overlaps).sum()));
    }
    return circularity;
  }

  static double[] ofBands(Eigenbasis basis, KernelBank bands) {
    double[] overlaps = conjugateOverlaps(basis.vectors, basis.algebra);
    double[] circularity = new double[bands.count()];
    for (int band = 0; band < circularity.length; band++) {
      double[] weights = KernelBank.response(squared(bands, band), basis.frequencies.real());
      double withConjugate = 0;
      for (int l = 0; l < weights.length; l++) {
        for (int m = 0; m < weights.length; m++) {
          withConjugate += weights[l] * weights[m] * overlaps[l * weights.length + m];
        }
      }
      circularity[band] = of(squaredNorm(weights), withConjugate);
    }
    return circularity;
  }

  /** Returns |v_lᵀv_m|² for all pairs of these vectors. */
  private static double[] conjugateOverlaps(ComplexMatrix vectors, LinearAlgebra algebra) {
    DenseMatrix negated = vectors.imaginary().copy();
    negated.scale(-1);
    ComplexMatrix products =
        algebra.multiply(ComplexMatrix.of(vectors.real(), negated), YES, vectors, NO);
    double[] re = products.real().data();
    double[] im = products.imaginary().data();
    Arrays.setAll(re, i -> re[i] * re[i] + im[i] * im[i]);
    return re;
  }

  /** Filters real probes z, as Az and Bz are the two parts of Gz. */
  static double[] byProbes(Engine engine, List<String> labels, KernelBank bands, long seed) {
    ComplexMatrix probes = ComplexMatrix.of(probes(labels, seed));
    int last = bands.count() - 1;
    long gaps = Math.max(FEWEST_GAPS, MOST_WORK / labels.size());
    int stride = (int) Math.max(1, (last + gaps - 1) / gaps);
    double[] circularity = new double[bands.count()];
    circularity[0] = probed(engine, squared(bands, 0), probes);
    for (int from = 0; from < last; from += stride) {
      int to = Math.min(last, from + stride);
      circularity[to] = probed(engine, squared(bands, to), probes);
      // Less circularity means fewer degrees of freedom, so this guess errs on the safe side.
      Arrays.fill(circularity, from + 1, to, Math.min(circularity[from], circularity[to]));
    }
    return circularity;
  }

  private static double probed(Engine engine, DoubleUnaryOperator weight, ComplexMatrix probes) {
    ComplexMatrix filtered = engine.filter(weight, TOLERANCE, probes);
    double real = squaredNorm(filtered.real().data());
    double imaginary = squaredNorm(filtered.imaginary().data());
    return of(real + imaginary, real - imaginary);
  }

  /**
   * Returns all unit vectors if they are few, else signs that do not depend on the nodes' order.
   */
  private static DenseMatrix probes(List<String> labels, long seed) {
    int nodes = labels.size();
    DenseMatrix probes = DenseMatrix.zeros(nodes, Math.min(nodes, 1 + PROBE_VALUES / nodes));

    for (int node = 0; node < nodes; node++) {
      if (probes.columns() == nodes) {
        probes.set(node, node, 1);
        continue;
      }
      long key = LabelBits.key(labels.get(node));
      for (int probe = 0; probe < probes.columns(); probe++) {
        probes.set(node, probe, LabelBits.sign(key, LabelBits.draw(seed, probe)));
      }
    }
    return probes;
  }

  /** Returns ‖B‖²/‖A‖² from tr G² and tr GḠ, with rounding taken off both ends. */
  private static double of(double withItself, double withConjugate) {
    double ratio = (withItself - withConjugate) / (withItself + withConjugate);
    return ratio > 1 - TOLERANCE ? 1 : ratio > TOLERANCE ? ratio : 0;
  }

  private static DoubleUnaryOperator squared(KernelBank bands, int band) {
    return KernelBank.raised(bands.kernels().get(band), 2);
  }

  private static double squaredNorm(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }
}
