package io.github.graphspectra.internal.engine;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.InputException;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.Clusters.Run;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Diagonalizes a real normal matrix with the real symmetric solver.
 *
 * <p>Its symmetric part P and skew part K commute, so each eigenspace of P is one of K too. Within
 * a cluster of P's eigenvalues, the small Hermitian matrix P + iγK tells the vectors apart.
 */
final class NormalEigen {
  private static final double LARGEST_DEPARTURE = 1e-10;
  private static final int PROBES = 16;

  /** The vectors of P are accurate to 1e-12 only where its eigenvalues are this far apart. */
  private static final double NEARBY = 1e-4;

  /** Any number with no simple relation to a graph's eigenvalues, so that none collide. */
  private static final double GAMMA = 0.7390851332151607;

  private record Mode(double re, double im, ComplexVector vector) {}

  private NormalEigen() {}

  /** Estimates ‖SSᵀ − SᵀS‖ / ‖SᵀS‖ from random vectors, which takes no dense matrix. */
  static void requireNormal(SparseMatrix matrix) {
    SparseMatrix transpose = matrix.transposed();
    double scale = matrix.largestModulus();
    SplittableRandom random = new SplittableRandom(0);
    double difference = 0;
    double whole = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      double[] z = random.doubles(matrix.size(), -1 / scale, 1 / scale).toArray();
      double[] left = matrix.times(transpose.times(z));
      double[] right = transpose.times(matrix.times(z));
      for (int i = 0; i < z.length; i++) {
        difference += Math.pow((left[i] - right[i]) / scale, 2);
        whole += Math.pow(right[i] / scale, 2);
      }
    }
    double departure = Math.sqrt(difference / whole);
    if (!(departure <= LARGEST_DEPARTURE)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "This directed graph's operator is not normal, so it has no Fourier basis: its departure from normality, |SS' - S'S| / |S'S|, is about %.2g",
              departure),
          Remedies.SYMMETRIZE,
          Remedies.MAGNETIC);
    }
  }

  static ComplexEigenpairs of(SparseMatrix matrix, LinearAlgebra algebra) {
    SparseMatrix.Builder symmetric = SparseMatrix.builder(matrix.size());
    matrix.forEach((i, j, value) -> symmetric.add(i, j, value / 2).add(j, i, value / 2));
    Eigenpairs pairs = algebra.eigen(symmetric.build().toDense());
    ComplexVector realParts = ComplexVector.of(pairs.values());
    double scale = Math.max(realParts.largestModulus(), matrix.largestModulus());
    List<Mode> modes = new ArrayList<>();
    for (Run run : Clusters.of(realParts, NEARBY * scale)) {
      Workers.stopIfInterrupted();
      modes.addAll(modesWithin(pairs.vectors().columnRange(run.from(), run.to()), matrix, algebra));
    }
    return sorted(modes);
  }

  private static List<Mode> modesWithin(
      DenseMatrix subspace, SparseMatrix matrix, LinearAlgebra algebra) {
    int size = subspace.rows();
    DenseMatrix shifted = DenseMatrix.zeros(size, subspace.columns());
    for (int column = 0; column < subspace.columns(); column++) {
      double[] product = matrix.times(subspace.column(column));
      System.arraycopy(product, 0, shifted.data(), column * size, size);
    }
    DenseMatrix block = algebra.multiply(subspace, YES, shifted, NO);
    DenseMatrix skew = block.copy();
    skew.scale(GAMMA);
    // HermitianEigen reads only the symmetric part of the first and the skew part of the second.
    ComplexMatrix rotation = HermitianEigen.of(block, skew, algebra).vectors();
    ComplexMatrix vectors = algebra.multiply(ComplexMatrix.of(subspace), NO, rotation, NO);
    List<Mode> modes = new ArrayList<>();
    for (int column = 0; column < vectors.columns(); column++) {
      modes.add(mode(matrix, vectors.real().column(column), vectors.imaginary().column(column)));
    }
    return modes;
  }

  /** The eigenvalue of the unit vector u + iv is its Rayleigh quotient. */
  private static Mode mode(SparseMatrix matrix, double[] u, double[] v) {
    double[] shiftedU = matrix.times(u);
    double[] shiftedV = matrix.times(v);
    double re = 0;
    double im = 0;
    for (int i = 0; i < u.length; i++) {
      re += u[i] * shiftedU[i] + v[i] * shiftedV[i];
      im += u[i] * shiftedV[i] - v[i] * shiftedU[i];
    }
    return new Mode(re, im, ComplexVector.of(u, v));
  }

  /** Real parts that differ only by rounding must not decide the order. */
  private static ComplexEigenpairs sorted(List<Mode> modes) {
    modes.sort(Comparator.comparingDouble(Mode::re));
    ComplexVector byRealPart = values(modes);
    double gap = Clusters.REPEATED * byRealPart.largestModulus();
    List<Run> runs = Clusters.of(ComplexVector.of(byRealPart.real()), gap);
    for (Run run : runs) {
      modes.subList(run.from(), run.to()).sort(Comparator.comparingDouble(Mode::im));
    }
    int size = modes.size();
    DenseMatrix re = DenseMatrix.zeros(size, size);
    DenseMatrix im = DenseMatrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      System.arraycopy(modes.get(i).vector().real(), 0, re.data(), i * size, size);
      System.arraycopy(modes.get(i).vector().imaginary(), 0, im.data(), i * size, size);
    }
    double[] realParts = Clusters.averaged(byRealPart.real(), runs);
    return new ComplexEigenpairs(
        ComplexVector.of(realParts, values(modes).imaginary()), ComplexMatrix.of(re, im));
  }

  private static ComplexVector values(List<Mode> modes) {
    double[] re = new double[modes.size()];
    double[] im = new double[modes.size()];
    Arrays.setAll(re, i -> modes.get(i).re());
    Arrays.setAll(im, i -> modes.get(i).im());
    return ComplexVector.of(re, im);
  }
}
