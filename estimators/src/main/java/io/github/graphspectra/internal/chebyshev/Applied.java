package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;

/**
 * What one recurrence gives for some real columns x.
 *
 * @param filtered f(S) times the columns, for each of some functions
 * @param forms each column's xᵀf(S)x, for each of some others
 */
public record Applied(List<DenseMatrix> filtered, List<double[]> forms) {}
