package io.github.graphspectra.fourier;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.InputException;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.Eigenbasis;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;

/**
 * The unitary V and the frequencies Λ of a normal operator S = V Λ Vᴴ, with the graph Fourier
 * transform x̃ = Vᴴx.
 *
 * <p>Frequencies ascend by real part, then by imaginary part. Those closer than 1e-10 of the
 * largest modulus are one repeated frequency. Its vectors are any basis of the eigenspace, so only
 * what is {@linkplain #averagedOverEigenspaces averaged over it} is the same on every backend.
 */
public final class FourierBasis {
  private final Eigenbasis basis;
  private final ComplexMatrix vectors;
  private final LinearAlgebra algebra;

  FourierBasis(Eigenbasis basis) {
    this.basis = basis;
    vectors = basis.vectors;
    algebra = basis.algebra;
  }

  /** Returns the number of nodes, which is the number of frequencies. */
  public int size() {
    return basis.frequencies.size();
  }

  /** Returns whether V is real, as it is for every undirected graph. */
  public boolean isReal() {
    return vectors.isReal();
  }

  /** Returns the eigenvalues. The members of an eigenspace have exactly the same one. */
  public ComplexVector frequencies() {
    return basis.frequencies;
  }

  /** Returns a copy of V, with an eigenvector in each column. */
  public ComplexMatrix vectors() {
    return vectors(0, size());
  }

  /** Returns a copy of the columns of V from {@code from} up to, but without, {@code to}. */
  public ComplexMatrix vectors(int from, int to) {
    return vectors.columnRange(from, to);
  }

  /** Returns how often each frequency occurs. */
  public int[] multiplicities() {
    return basis.multiplicities();
  }

  /** Returns a value for each frequency, replaced by the mean over that frequency's eigenspace. */
  public double[] averagedOverEigenspaces(double[] values) {
    requireSize(values.length);
    return basis.averaged(values);
  }

  /** Returns the transform Vᴴx, with a row for each frequency and a column for each realization. */
  public ComplexMatrix transform(Signals signals) {

    return transform(ComplexMatrix.of(signals.toMatrix()));
  }

  /** Returns the transform of each column. */
  public ComplexMatrix transform(ComplexMatrix columns) {
    requireSize(columns.rows());
    return basis.transform(columns);
  }

  /** Returns the inverse transform V x̃ of each column. */
  public ComplexMatrix inverse(ComplexMatrix coefficients) {
    requireSize(coefficients.rows());
    return algebra.multiply(vectors, NO, coefficients, NO);
  }

  /** Returns V diag(response) Vᴴ times each column, for a response at each frequency. */
  public ComplexMatrix filter(double[] response, ComplexMatrix columns) {
    requireSize(response.length);
    return basis.inverse(response, transform(columns));
  }

  /** Returns diag(Vᴴ M V), averaged over eigenspaces: the spectrum of a covariance matrix M. */
  public ComplexVector diagonalOf(ComplexMatrix matrix) {
    requireSize(matrix.rows());
    requireSize(matrix.columns());
    ComplexMatrix product = algebra.multiply(matrix, NO, vectors, NO);
    double[] re = new double[size()];
    double[] im = new double[size()];
    addColumnDots(re, 1, vectors.real(), product.real());
    if (!product.isReal()) {
      addColumnDots(im, 1, vectors.real(), product.imaginary());
    }
    if (!isReal()) {
      addColumnDots(re, 1, vectors.imaginary(), product.imaginary());
      addColumnDots(im, -1, vectors.imaginary(), product.real());
    }
    return ComplexVector.of(averagedOverEigenspaces(re), averagedOverEigenspaces(im));
  }

  /** Returns V diag(p) Vᴴ: the covariance matrix of a spectrum p, or a filter of response p. */
  public ComplexMatrix synthesize(ComplexVector spectrum) {
    requireSize(spectrum.size());
    DenseMatrix re = scaledColumns(vectors.real(), spectrum.real());
    if (isReal() && spectrum.isReal()) {
      return algebra.multiply(ComplexMatrix.of(re), NO, vectors, YES);
    }
    DenseMatrix im = scaledColumns(vectors.real(), spectrum.imaginary());
    if (!isReal()) {
      re.add(-1, scaledColumns(vectors.imaginary(), spectrum.imaginary()));
      im.add(1, scaledColumns(vectors.imaginary(), spectrum.real()));
    }
    return algebra.multiply(ComplexMatrix.of(re, im), NO, vectors, YES);
  }

  private void addColumnDots(double[] sums, double sign, DenseMatrix a, DenseMatrix b) {
    double[] left = a.data();
    double[] right = b.data();
    int size = size();
    for (int column = 0; column < size; column++) {
      double dot = 0;
      for (int i = column * size; i < (column + 1) * size; i++) {
        dot += left[i] * right[i];
      }
      sums[column] += sign * dot;
    }
  }

  private static DenseMatrix scaledColumns(DenseMatrix matrix, double[] factors) {
    DenseMatrix scaled = matrix.copy();
    scaled.scaleColumns(factors);
    return scaled;
  }

  private void requireSize(int given) {
    if (given != size()) {
      throw new InputException(
          "The graph has %s nodes and as many frequencies, but %s values were given for them"
              .formatted(size(), given));
    }
  }
}
