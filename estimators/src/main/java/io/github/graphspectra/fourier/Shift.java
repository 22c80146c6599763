package io.github.graphspectra.fourier;

import io.github.graphspectra.InputException;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.List;

/**
 * The matrix of a shift operator, with what is known about it from the way it was made.
 *
 * @param startsAtZero whether the lowest eigenvalue is known to be zero
 */
record Shift(
    SparseMatrix real,
    SparseMatrix imaginary,
    List<String> labels,
    boolean hermitian,
    boolean startsAtZero) {

  static Shift of(SparseMatrix matrix, List<String> labels) {
    requireEdges(matrix, labels);
    return new Shift(matrix, zeros(matrix), labels, matrix.isSymmetric(), false);
  }

  static Shift laplacian(SparseMatrix weights, List<String> labels) {
    requireEdges(weights, labels);
    int size = weights.size();
    SparseMatrix.Builder laplacian = SparseMatrix.builder(size, weights.entryCount() + size);
    boolean positive = true;
    for (int node = 0; node < size; node++) {
      double degree = 0;
      for (int entry = weights.rowStart(node); entry < weights.rowStart(node + 1); entry++) {
        if (weights.column(entry) != node) {
          laplacian.add(node, weights.column(entry), -weights.value(entry));
          degree += weights.value(entry);
          positive &= weights.value(entry) > 0;
        }
      }
      laplacian.add(node, node, degree);
    }
    return new Shift(laplacian.build(), zeros(weights), labels, weights.isSymmetric(), positive);
  }

  static Shift normalizedLaplacian(SparseMatrix weights, List<String> labels) {
    Shift plain = laplacian(weights, labels);
    double[] degrees = new double[weights.size()];
    weights.forEach(
        (source, target, weight) -> {
          if (weight < 0) {
            throw new InputException(
                ("The edge from '%s' to '%s' has the negative weight %s, which the normalized"
                        + " Laplacian cannot take; use --operator laplacian or adjacency")
                    .formatted(labels.get(source), labels.get(target), weight));
          }
          degrees[source] += weight;
        });
    SparseMatrix.Builder scaled = SparseMatrix.builder(weights.size(), plain.real.entryCount());
    plain.real.forEach(
        (row, column, value) -> {
          if (degrees[column] == 0) {
            throw new InputException(
                ("No edge leaves the node '%s', so the normalized Laplacian is undefined;"
                        + " use --symmetrize or --operator magnetic")
                    .formatted(labels.get(column)));
          }
          scaled.add(row, column, value / (Math.sqrt(degrees[row]) * Math.sqrt(degrees[column])));
        });
    return new Shift(scaled.build(), plain.imaginary, labels, plain.hermitian, true);
  }

  static Shift magneticLaplacian(SparseMatrix weights, List<String> labels, double charge) {
    if (!Double.isFinite(charge)) {
      throw new InputException("The charge is " + charge + "; give a number such as 0.25");
    }
    if (weights.isSymmetric()) {
      return laplacian(weights, labels);
    }
    requireEdges(weights, labels);
    SparseMatrix.Builder real = SparseMatrix.builder(weights.size());
    SparseMatrix.Builder imaginary = SparseMatrix.builder(weights.size());
    weights.forEach(
        (i, j, weight) -> {
          if (i != j) {
            double half = weight / 2;
            double phase = weights.get(j, i) == 0 ? 2 * Math.PI * charge : 0;
            real.add(i, i, half).add(j, j, half);
            real.add(i, j, -half * Math.cos(phase)).add(j, i, -half * Math.cos(phase));
            imaginary.add(i, j, -half * Math.sin(phase)).add(j, i, half * Math.sin(phase));
          }
        });
    return new Shift(real.build(), imaginary.build(), labels, true, false);
  }

  private static SparseMatrix zeros(SparseMatrix like) {
    return SparseMatrix.builder(like.size()).build();
  }

  private static void requireEdges(SparseMatrix weights, List<String> labels) {
    if (labels.size() != weights.size()) {
      throw new InputException(
          "There are %s labels for %s nodes; give one for each node"
              .formatted(labels.size(), weights.size()));
    }
    for (int node = 0; node < weights.size(); node++) {
      for (int entry = weights.rowStart(node); entry < weights.rowStart(node + 1); entry++) {
        if (weights.column(entry) != node) {
          return;
        }
      }
    }
    throw new InputException(
        "The graph has no edges between its nodes, and so no frequencies;"
            + " give at least one edge whose weight is not zero");
  }

  int size() {
    return real.size();
  }

  boolean isComplex() {
    return imaginary.entryCount() > 0;
  }
}
