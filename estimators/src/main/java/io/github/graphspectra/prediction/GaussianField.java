package io.github.graphspectra.prediction;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;
import java.util.function.Supplier;

/**
 * The distribution of y given x, both of mean zero: y = Hx + r, where the residual r has the
 * covariance Σ and is read with white noise of variance σ².
 *
 * <p>With the precision Q = (Σ + σ²I)⁻¹, the missing readings m follow from the observed ones o as
 * z_m = −Q_mm⁻¹ Q_mo z_o. The filter W = I − σ²Q then takes the noise out of all of z, and leaves
 * an error of covariance σ²W + W_·m Q_mm⁻¹ W_m·.
 */
sealed interface GaussianField permits DenseField, FilterField {
  /** Returns Hx. */
  DenseMatrix explained(DenseMatrix x);

  /** Returns the distribution of r given its readings, in which NaN is a missing value. */
  Conditional given(DenseMatrix readings);

  /** A mean, and a variance for each of its entries, which may be slow to compute. */
  record Conditional(DenseMatrix mean, Supplier<DenseMatrix> variances, List<String> warnings) {}
}
