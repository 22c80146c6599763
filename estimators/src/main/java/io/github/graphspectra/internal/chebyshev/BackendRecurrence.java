package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.FloatPanel.WIDTH;
import static io.github.graphspectra.internal.chebyshev.FloatPanel.at;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.backend.SparseProduct;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.FloatMatrix;
import java.util.Optional;

/** The float recurrence in the operator itself, by a backend's sparse product. */
final class BackendRecurrence extends FloatRecurrence {
  private final Chunks chunks;
  private final Interval interval;
  private final SparseProduct operator;

  private BackendRecurrence(PackedMatrix matrix, SparseProduct operator) {
    super(matrix.positions, matrix.chunks.starts);
    chunks = matrix.chunks;
    interval = matrix.interval;
    this.operator = operator;
  }

  /** Returns the recurrence if the backend declares its product faster than our loops. */
  static Optional<FloatRecurrence> ifFaster(PackedMatrix matrix, LinearAlgebra algebra) {
    return algebra.sparseProductCost(matrix.size()) < 1
        ? algebra
            .sparseProduct(matrix.unpacked(row -> row, 0))
            .map(operator -> new BackendRecurrence(matrix, operator))
        : Optional.empty();
  }

  @Override
  double frequency(double share) {
    return interval.low() + share * interval.width();
  }

  @Override
  void run(float[][] terms, int steps, int threads, Observer observer) {
    FloatMatrix latest = FloatMatrix.zeros(WIDTH, positions.length);
    FloatMatrix product = FloatMatrix.zeros(WIDTH, positions.length);
    System.arraycopy(terms[0], at(0), latest.data(), 0, latest.data().length);
    for (int step = 1; step <= steps; step++) {
      Workers.stopIfInterrupted();
      operator.multiply(latest, product);
      int degree = step;
      chunks.forEach(
          threads,
          chunk -> {
            int from = chunkStarts[chunk];
            int to = chunkStarts[chunk + 1];
            advance(terms, degree, product.data(), latest.data(), from, to);
            observer.see(degree, chunk, from, to);
          });
    }
  }

  /** The product is 2S̃T. T_1 is half of it, and each later term is the product less T⁻. */
  private static void advance(
      float[][] terms, int degree, float[] product, float[] latest, int from, int to) {
    float[] previous = terms[Math.max(0, degree - 2) % terms.length];
    for (int i = WIDTH * from; i < WIDTH * to; i++) {
      latest[i] = degree == 1 ? product[i] / 2 : product[i] - previous[at(0) + i];
    }
    System.arraycopy(
        latest, WIDTH * from, terms[degree % terms.length], at(from), WIDTH * (to - from));
  }
}
