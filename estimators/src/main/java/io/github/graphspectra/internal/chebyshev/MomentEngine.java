package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;

/** Operator and vectors in, moments out: all that an engine for other hardware has to supply. */
interface MomentEngine {
  /** The indices of the sums xᵀT_j x, yᵀT_j y and xᵀT_j y over the pairs of vectors. */
  int XX = 0, YY = 1, XY = 2;

  /**
   * Returns the three sums, each for every degree j up to at least {@code degree}.
   *
   * @param stage what to call this work in progress reports
   * @throws Divergence if the matrix has an eigenvalue outside its interval
   */
  double[][] moments(PackedMatrix matrix, Vectors vectors, int degree, String stage);

  /** Returns Σ eᵀT_j e over the unit vectors e of these rows, for every j as above. */
  double[] unitMoments(PackedMatrix matrix, int[] rows, int degree, String stage);

  /** Returns Σ c_j T_j(S̃)v for each series and each vector v, by the matrix's original rows. */
  List<DenseMatrix> filter(PackedMatrix matrix, Vectors vectors, List<ChebyshevSeries> bank);

  /** Returns Σ c_j vᵀT_j(S̃)v for each series and each vector v. */
  List<double[]> forms(PackedMatrix matrix, Vectors vectors, List<ChebyshevSeries> bank);
}
