package io.github.graphspectra.internal.engine;

import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.Clusters.Run;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Diagonalizes a Hermitian matrix A + iB with the real symmetric solver.
 *
 * <p>The real matrix [A −B; B A] has each eigenvalue twice, as (u, v) and (−v, u) are the same
 * complex vector u + iv up to a phase. Gram-Schmidt with pivoting keeps an independent half.
 */
final class HermitianEigen {
  /** Vectors of eigenvalues that are further apart than this are orthogonal to 1e-12 already. */
  private static final double NEARBY = 1e-4;

  private static final class UnchosenVector {
    final double value;
    final double[] vector;
    double squaredNorm = 1;

    UnchosenVector(double value, double[] vector) {
      this.value = value;
      this.vector = vector;
    }
  }

  private HermitianEigen() {}

  static ComplexEigenpairs of(DenseMatrix real, DenseMatrix imaginary, LinearAlgebra algebra) {
    int size = real.rows();
    Eigenpairs doubled = algebra.eigen(embedded(real, imaginary));
    ComplexVector all = ComplexVector.of(doubled.values());
    List<UnchosenVector> chosen = new ArrayList<>();
    for (Run run : Clusters.of(all, NEARBY * all.largestModulus())) {
      chosen.addAll(independentHalf(doubled, run));
    }
    chosen.sort(Comparator.comparingDouble(candidate -> candidate.value));

    double[] values = new double[size];
    DenseMatrix re = DenseMatrix.zeros(size, size);
    DenseMatrix im = DenseMatrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      values[i] = chosen.get(i).value;
      System.arraycopy(chosen.get(i).vector, 0, re.data(), i * size, size);
      System.arraycopy(chosen.get(i).vector, size, im.data(), i * size, size);
    }
    return new ComplexEigenpairs(ComplexVector.of(values), ComplexMatrix.of(re, im));
  }

  private static DenseMatrix embedded(DenseMatrix real, DenseMatrix imaginary) {
    int size = real.rows();
    DenseMatrix embedded = DenseMatrix.zeros(2 * size, 2 * size);
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        // Averaging with the mirror entry makes the result symmetric to the last bit.
        double a = (real.get(i, j) + real.get(j, i)) / 2;
        double b = (imaginary.get(i, j) - imaginary.get(j, i)) / 2;
        embedded.set(i, j, a);
        embedded.set(size + i, size + j, a);
        embedded.set(size + i, j, b);
        embedded.set(i, size + j, -b);
      }
    }
    return embedded;
  }

  private static List<UnchosenVector> independentHalf(Eigenpairs doubled, Run run) {
    List<UnchosenVector> remaining = new ArrayList<>();
    for (int i = run.from(); i < run.to(); i++) {
      remaining.add(new UnchosenVector(doubled.values()[i], doubled.vectors().column(i)));
    }
    List<UnchosenVector> chosen = new ArrayList<>();
    while (chosen.size() < run.size() / 2) {
      Workers.stopIfInterrupted();
      UnchosenVector pivot = remaining.get(0);
      for (UnchosenVector candidate : remaining) {
        pivot = candidate.squaredNorm > pivot.squaredNorm ? candidate : pivot;
      }
      remaining.remove(pivot);
      DenseMatrix.wrap(pivot.vector.length, 1, pivot.vector)
          .scale(1 / Math.sqrt(pivot.squaredNorm));
      for (UnchosenVector candidate : remaining) {
        candidate.squaredNorm = removeComponent(pivot.vector, candidate.vector);
      }
      chosen.add(pivot);
    }
    return chosen;
  }

  /** Takes the complex multiple of {@code unit} out of {@code z}; returns the squared norm left. */
  private static double removeComponent(double[] unit, double[] z) {
    int size = z.length / 2;
    double re = 0;
    double im = 0;
    for (int i = 0; i < size; i++) {
      re += unit[i] * z[i] + unit[size + i] * z[size + i];
      im += unit[i] * z[size + i] - unit[size + i] * z[i];
    }
    double left = 0;
    for (int i = 0; i < size; i++) {
      z[i] -= re * unit[i] - im * unit[size + i];
      z[size + i] -= re * unit[size + i] + im * unit[i];
      left += z[i] * z[i] + z[size + i] * z[size + i];
    }
    return left;
  }
}
