package io.github.graphspectra.comparison;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;

/**
 * The sums over the nodes behind the tests of every pair from two panels, at one scale or overall.
 */
final class PairSums {
  private final DenseMatrix correlations;
  private final DenseMatrix squaresOfParts;
  private final DenseMatrix squaresOfNodes;
  private final int nodes;
  private final int parts;

  PairSums(DenseMatrix[] first, DenseMatrix[] second, LinearAlgebra algebra) {
    parts = first.length;
    nodes = Arrays.stream(first).mapToInt(DenseMatrix::rows).sum();
    correlations = DenseMatrix.zeros(first[0].columns(), second[0].columns());
    squaresOfParts = correlations.copy();
    squaresOfNodes = correlations.copy();
    for (int part = 0; part < parts; part++) {
      Workers.stopIfInterrupted();
      DenseMatrix products = algebra.multiply(first[part], YES, second[part], NO);
      correlations.add(1, products);
      squaresOfParts.add(1, squared(products));
      DenseMatrix squares = squared(first[part]);
      squaresOfNodes.add(
          1, algebra.multiply(squares, YES, first == second ? squares : squared(second[part]), NO));
    }
  }

  private static DenseMatrix squared(DenseMatrix matrix) {
    return ComplexMatrix.of(matrix).squaredModuli();
  }

  double correlation(int x, int y) {
    return Math.max(-1, Math.min(1, correlations.get(x, y)));
  }

  /** Returns how much more than by chance the two maps' energies fall on the same nodes. */
  double overlap(int x, int y) {
    return Math.max(1, nodes * squaresOfNodes.get(x, y) / (1 + 2 * Math.pow(correlation(x, y), 2)));
  }

  /** Returns the p-value of Student's test that the parts' sums of products have the mean zero. */
  double pValueByParts(int x, int y) {
    // That t is a function of the cosine between the sums and a constant.
    double cosineSquared = Math.pow(correlations.get(x, y), 2) / (parts * squaresOfParts.get(x, y));
    return PairTests.pValue(cosineSquared, parts);
  }
}
