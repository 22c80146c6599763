package io.github.graphspectra.internal.engine;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;
import java.util.List;

/** An operator's eigenvectors, not copied, and its frequencies, with repeated ones made equal. */
public final class Eigenbasis {
  /** A part of an eigenvalue below this share of the largest modulus is a rounded zero. */
  private static final double ROUNDING = 1e-14;

  public final ComplexVector frequencies;
  public final ComplexMatrix vectors;
  public final LinearAlgebra algebra;
  final List<Clusters.Run> eigenspaces;

  Eigenbasis(ComplexEigenpairs pairs, LinearAlgebra algebra) {
    this.algebra = algebra;
    vectors = pairs.vectors();
    double largest = pairs.values().largestModulus();
    eigenspaces = Clusters.of(pairs.values(), Clusters.REPEATED * largest);
    frequencies =
        ComplexVector.of(
            tidied(pairs.values().real(), largest), tidied(pairs.values().imaginary(), largest));
  }

  private double[] tidied(double[] parts, double largest) {
    return Arrays.stream(averaged(parts))
        .map(part -> Math.abs(part) < ROUNDING * largest ? 0 : part)
        .toArray();
  }

  /** Returns how often each frequency occurs. */
  public int[] multiplicities() {
    int[] multiplicities = new int[frequencies.size()];
    eigenspaces.forEach(run -> Arrays.fill(multiplicities, run.from(), run.to(), run.size()));
    return multiplicities;
  }

  /** Returns a value for each frequency, replaced by the mean over its eigenspace. */
  public double[] averaged(double[] values) {
    return Clusters.averaged(values, eigenspaces);
  }

  /** Returns Vᴴ times each column. */
  public ComplexMatrix transform(ComplexMatrix columns) {
    return algebra.multiply(vectors, YES, columns, NO);
  }

  /** Returns V diag(response) times each column of Fourier coefficients. */
  public ComplexMatrix inverse(double[] response, ComplexMatrix coefficients) {
    ComplexMatrix scaled = coefficients.columnRange(0, coefficients.columns());
    scaled.real().scaleRows(response);
    if (!scaled.isReal()) {
      scaled.imaginary().scaleRows(response);
    }
    return algebra.multiply(vectors, NO, scaled, NO);
  }

  /** Returns the periodogram of the constant signal of norm 1, which centring takes out. */
  public double[] constantPower() {
    ComplexMatrix constant =
        transform(ComplexMatrix.of(SignalColumns.unitConstant(frequencies.size())));
    return new FourierProducts(this).add(constant, constant).mean().real();
  }
}
