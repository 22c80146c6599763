package io.github.graphspectra.spectrum;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.nodes.LabelBits;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The {@linkplain Sampling#circularity circularity} of rows on a complex basis.
 *
 * <p>For real signals, a row yᵀGx with G = A + iB has the parts yᵀAx and yᵀBx, whose variances are
 * as ‖A‖² to ‖B‖². These two sum to tr G², and differ by tr GḠ.
 */
final class Circularity {
  /** Probes hold about this many values in all, which puts a typical band within 0.05. */
  private static final int PROBE_VALUES = 8192;

  private static final double TOLERANCE = 1e-5;

  /** Each band costs a filter, so above this many nodes times bands only some are probed. */
  private static final long MOST_WORK = 2_000_000;

  private static final int FEWEST_GAPS = 4;

  private Circularity() {}

  static double[] ofEigenspaces(FourierBasis basis, LinearAlgebra algebra) {
    double[] circularity = new double[basis.size()];
    int[] sizes = basis.multiplicities();
    for (int from = 0; from < sizes.length && !basis.isReal(); from += sizes[from]) {
      int to = from + sizes[from];
      double[] overlaps = conjugateOverlaps(basis.vectors(from, to), algebra);
      Arrays.fill(circularity, from, to, of(sizes[from], Arrays.stream(overlaps).sum()));
    }
    return circularity;
  }

  static double[] ofBands(FourierBasis basis, LinearAlgebra algebra, Bands bands) {
    double[] overlaps = conjugateOverlaps(basis.vectors(), algebra);
    double[] circularity = new double[bands.count()];
    for (int band = 0; band < circularity.length; band++) {
      double[] weights =
          Arrays.stream(basis.frequencies().real()).map(squared(bands, band)).toArray();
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
  static double[] byProbes(ShiftOperator operator, Bands bands, long seed) {
    ComplexMatrix probes = ComplexMatrix.of(probes(operator, seed));
    int last = bands.count() - 1;
    long gaps = Math.max(FEWEST_GAPS, MOST_WORK / operator.size());
    int stride = (int) Math.max(1, (last + gaps - 1) / gaps);
    double[] circularity = new double[bands.count()];
    circularity[0] = probed(operator, squared(bands, 0), probes);
    for (int from = 0; from < last; from += stride) {
      int to = Math.min(last, from + stride);
      circularity[to] = probed(operator, squared(bands, to), probes);
      // Less circularity means fewer degrees of freedom, so this guess errs on the safe side.
      Arrays.fill(circularity, from + 1, to, Math.min(circularity[from], circularity[to]));
    }
    return circularity;
  }

  private static double probed(
      ShiftOperator operator, DoubleUnaryOperator weight, ComplexMatrix probes) {
    ComplexMatrix filtered = operator.chebyshev().apply(weight, TOLERANCE, probes);
    double real = squaredNorm(filtered.real().data());
    double imaginary = squaredNorm(filtered.imaginary().data());
    return of(real + imaginary, real - imaginary);
  }

  /**
   * Returns all unit vectors if they are few, else signs that do not depend on the nodes' order.
   */
  private static DenseMatrix probes(ShiftOperator operator, long seed) {
    int nodes = operator.size();
    DenseMatrix probes = DenseMatrix.zeros(nodes, Math.min(nodes, 1 + PROBE_VALUES / nodes));

    for (int node = 0; node < nodes; node++) {
      if (probes.columns() == nodes) {
        probes.set(node, node, 1);
        continue;
      }
      long key = LabelBits.key(operator.labels().get(node));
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

  private static DoubleUnaryOperator squared(Bands bands, int band) {
    return bands.kernel(band).andThen(value -> value * value);
  }

  private static double squaredNorm(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }
}
