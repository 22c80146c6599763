package io.github.graphspectra.graph;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.engine.Shift;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.matrix.SparseMatrix;

/** Builds the matrices of a graph's shift operators. */
final class Shifts {
  private final Graph graph;
  private final SparseMatrix weights;
  private final Labels labels;
  private final boolean symmetric;

  Shifts(Graph graph) {
    this.graph = graph;
    weights = graph.weights();
    labels = graph.labels();
    symmetric = !graph.isDirected() || weights.isSymmetric();
    requireEdges();
  }

  Shift adjacency() {
    return real(weights, false);
  }

  Shift laplacian() {
    int size = weights.size();
    int[] starts = new int[size + 1];
    int[] columns = new int[Math.addExact(weights.entryCount(), size)];
    double[] values = new double[columns.length];
    boolean positive = true;
    for (int node = 0; node < size; node++) {
      double degree = 0;
      int end = starts[node];
      for (int entry = weights.rowStart(node); entry < weights.rowStart(node + 1); entry++) {
        if (weights.column(entry) != node) {
          columns[end] = weights.column(entry);
          values[end++] = -weights.value(entry);
          degree += weights.value(entry);
          positive &= weights.value(entry) > 0;
        }
      }
      if (degree != 0) {
        int slot = end++;
        for (; slot > starts[node] && columns[slot - 1] > node; slot--) {
          columns[slot] = columns[slot - 1];
          values[slot] = values[slot - 1];
        }
        columns[slot] = node;
        values[slot] = degree;
      }
      starts[node + 1] = end;
    }
    return real(SparseMatrix.wrap(starts, columns, values), positive);
  }

  Shift normalizedLaplacian() {
    SparseMatrix plain = laplacian().real();
    double[] degrees = new double[weights.size()];
    weights.forEach(
        (source, target, weight) -> {
          if (weight < 0) {
            throw new InputException(
                "The edge from '%s' to '%s' has the negative weight %s, which the normalized Laplacian cannot take"
                    .formatted(labels.get(source), labels.get(target), weight),
                Remedy.of("use the plain Laplacian", Setting.OPERATOR, "laplacian"),
                Remedy.of("use the adjacency matrix", Setting.OPERATOR, "adjacency"));
          }
          degrees[source] += weight;
        });
    SparseMatrix.Builder scaled = SparseMatrix.builder(weights.size(), plain.entryCount());
    plain.forEach(
        (row, column, value) -> {
          if (degrees[column] == 0) {
            throw new InputException(
                "No edge leaves the node '%s', so the normalized Laplacian is undefined"
                    .formatted(labels.get(column)),
                Remedies.SYMMETRIZE,
                Remedies.MAGNETIC);
          }
          scaled.add(row, column, value / (Math.sqrt(degrees[row]) * Math.sqrt(degrees[column])));
        });
    return real(scaled.build(), true);
  }

  Shift magneticLaplacian(double charge) {
    if (!Double.isFinite(charge)) {
      throw new InputException("The charge is " + charge + "; give a number such as 0.25");
    }
    if (symmetric) {
      return laplacian();
    }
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
    return new Shift(real.build(), imaginary.build(), true, false, labels, graph.warnings());
  }

  private Shift real(SparseMatrix matrix, boolean startsAtZero) {
    SparseMatrix zeros = SparseMatrix.builder(matrix.size()).build();
    return new Shift(matrix, zeros, symmetric, startsAtZero, labels, graph.warnings());
  }

  private void requireEdges() {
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
}
