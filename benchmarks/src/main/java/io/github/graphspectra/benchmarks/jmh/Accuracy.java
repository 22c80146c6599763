package io.github.graphspectra.benchmarks.jmh;

import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Measures the errors of the last decomposition, once the timing is over. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // The benchmark runs before the tear-down.
public class Accuracy {
  private DenseMatrix matrix;
  private Eigenpairs pairs;

  void keep(DenseMatrix decomposed, Eigenpairs result) {
    matrix = decomposed;
    pairs = result;
  }

  @TearDown
  public void report() {
    LinearAlgebra fastest = LinearAlgebra.preferred();
    DenseMatrix vectors = pairs.vectors();
    DenseMatrix residual = fastest.multiply(matrix, Transpose.NO, vectors, Transpose.NO);
    DenseMatrix gram = fastest.multiply(vectors, Transpose.YES, vectors, Transpose.NO);
    for (int j = 0; j < vectors.columns(); j++) {
      gram.set(j, j, gram.get(j, j) - 1);
      for (int i = 0; i < vectors.rows(); i++) {
        residual.set(i, j, residual.get(i, j) - pairs.values()[j] * vectors.get(i, j));
      }
    }
    FigureProfiler.report(Figure.RESIDUAL, largest(residual.data()) / largest(pairs.values()));
    FigureProfiler.report(Figure.ORTHOGONALITY, largest(gram.data()));
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
