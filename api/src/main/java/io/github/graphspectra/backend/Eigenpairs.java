package io.github.graphspectra.backend;

import io.github.graphspectra.matrix.DenseMatrix;

/** The eigenvalues of a real symmetric matrix, with an orthonormal eigenvector for each. */
public final class Eigenpairs {
  private final double[] values;
  private final DenseMatrix vectors;

  /** Pairs {@code values[i]} with column {@code i} of {@code vectors}. Neither is copied. */
  public Eigenpairs(double[] values, DenseMatrix vectors) {
    this.values = values;
    this.vectors = vectors;
  }

  /** Returns the eigenvalues, not a copy. */
  public double[] values() {
    return values;
  }

  /** Returns the eigenvectors as columns, not a copy. */
  public DenseMatrix vectors() {
    return vectors;
  }
}
