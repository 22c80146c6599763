package io.github.graphspectra.backend.tck;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A symmetric matrix whose eigenvalues, in any order, have a closed form. */
record KnownSpectrum(String name, DenseMatrix matrix, List<Double> values) {
  static List<KnownSpectrum> all() {
    return List.of(
        of("N = 1", Matrices.diagonal(-3), k -> -3),
        of("zero, N = 1", DenseMatrix.zeros(1, 1), k -> 0),
        of("zero", DenseMatrix.zeros(6, 6), k -> 0),
        of("identity", Matrices.diagonal(1, 1, 1, 1, 1), k -> 1),
        of("diagonal", Matrices.diagonal(2, -1, 0, 1, -2), k -> k - 2),
        of("swap", DenseMatrix.ofRows(new double[][] {{0, 1}, {1, 0}}), k -> 2 * k - 1),
        path(40),
        ring(24),
        star(30),
        complete(20),
        grid(8),
        triangles(5),
        bipartite(21, 43));
  }

  static KnownSpectrum grid(int side) {
    return of(
        "grid",
        Matrices.laplacian(
            side * side, (i, j) -> j - i == side || (j - i == 1 && j % side != 0) ? 1 : 0),
        k -> pathValue(side, k / side) + pathValue(side, k % side));
  }

  private static KnownSpectrum path(int n) {
    return of("path", Matrices.laplacian(n, (i, j) -> j - i == 1 ? 1 : 0), k -> pathValue(n, k));
  }

  private static KnownSpectrum ring(int n) {
    return of(
        "ring",
        Matrices.laplacian(n, (i, j) -> j - i == 1 || j - i == n - 1 ? 1 : 0),
        k -> pathValue(n, 2 * k));
  }

  private static KnownSpectrum star(int n) {
    return of(
        "star", Matrices.laplacian(n, (i, j) -> i == 0 ? 1 : 0), k -> k == 1 ? n : Math.min(k, 1));
  }

  private static KnownSpectrum complete(int n) {
    return of("complete", Matrices.laplacian(n, (i, j) -> 1), k -> k == 0 ? 0 : n);
  }

  private static KnownSpectrum triangles(int count) {
    return of(
        "disconnected",
        Matrices.laplacian(3 * count, (i, j) -> i % count == j % count ? 1 : 0),
        k -> k < count ? 0 : 3);
  }

  /** An adjacency matrix of rank two, on which several libraries stumble. */
  private static KnownSpectrum bipartite(int left, int right) {
    DenseMatrix adjacency = DenseMatrix.zeros(left + right, left + right);
    for (int i = 0; i < left; i++) {
      for (int j = left; j < left + right; j++) {
        adjacency.set(i, j, 1);
        adjacency.set(j, i, 1);
      }
    }
    double root = Math.sqrt((double) left * right);
    return of("complete bipartite", adjacency, k -> k < 2 ? (2 * k - 1) * root : 0);
  }

  private static double pathValue(int n, int k) {
    return 2 - 2 * Math.cos(Math.PI * k / n);
  }

  private static KnownSpectrum of(String name, DenseMatrix matrix, IntToDoubleFunction value) {
    return new KnownSpectrum(
        name, matrix, IntStream.range(0, matrix.rows()).mapToDouble(value).boxed().toList());
  }
}
