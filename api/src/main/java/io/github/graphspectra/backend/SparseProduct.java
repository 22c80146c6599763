package io.github.graphspectra.backend;

import io.github.graphspectra.matrix.FloatMatrix;

/**
 * A sparse N x N matrix that is ready to multiply many panels of vectors, in single precision and
 * from several threads at once.
 *
 * <p>A panel of W vectors is a W x N matrix with a vector in each row, so that the W values of one
 * node lie side by side in memory. No vector may affect the product of another.
 */
@FunctionalInterface
public interface SparseProduct {
  /** Overwrites each row of {@code product} with the matrix times that row of {@code panel}. */
  void multiply(FloatMatrix panel, FloatMatrix product);
}
