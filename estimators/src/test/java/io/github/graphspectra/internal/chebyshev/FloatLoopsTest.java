package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.FloatPanel.WIDTH;
import static io.github.graphspectra.internal.chebyshev.FloatPanel.at;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.internal.sparse.AssemblyTree;
import io.github.graphspectra.internal.sparse.Cholesky;
import io.github.graphspectra.internal.sparse.MinimumDegree;
import io.github.graphspectra.matrix.FloatMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FloatLoopsTest {
  /** More than one stretch of the factor, and no whole number of blocks. */
  private static final int ROWS = 1103;

  private final Random random = new Random(1);

  static Stream<FloatLoops> kinds() {
    return Stream.of(new ScalarFloatLoops(), Vectorization.floatLoops());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aSolveUndoesAProduct(FloatLoops loops) {
    PackedMatrix matrix = PackedMatrix.of(Graphs.sensor(ROWS, 1).laplacian().real(), 1);
    AssemblyTree tree =
        MinimumDegree.order(matrix.rowStarts, matrix.columns, 1e9, 1e9).orElseThrow();
    BlockPacker packer = new BlockPacker(ROWS);
    new Cholesky(tree, matrix.rowStarts, matrix.columns, matrix.values, matrix.diagonal)
        .factor(1, packer);
    List<BlockColumns> factor = packer.stretches();
    float[] x = panel();
    float[] product = FloatPanel.allocate(ROWS);
    float[] solved = FloatPanel.allocate(ROWS + BlockColumns.BLOCK);
    float[] expected = FloatPanel.allocate(ROWS + BlockColumns.BLOCK);

    loops.addTerms(product, new float[] {1, -2, 3, -3}, new float[][] {x, x, x, x}, 0, ROWS);
    loops.step(FloatRows.of(matrix), product, x, product, 0, ROWS);
    loops.gather(product, tree.order(), 0, ROWS, solved);
    factor.forEach(stretch -> loops.forward(stretch, solved));
    for (int stretch = factor.size() - 1; stretch >= 0; stretch--) {
      loops.backward(factor.get(stretch), solved);
    }

    for (int step = 0; step < ROWS; step++) {
      System.arraycopy(x, at(tree.order()[step]), expected, at(step), WIDTH);
    }
    assertArrayEquals(expected, solved, 3e-6f);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void projectsOnAnyNumberOfRows(FloatLoops loops) {
    float[] x = panel();
    for (int height : new int[] {1, 3, 4, 7}) {
      FloatMatrix matrix = FloatMatrix.wrap(height, 30, Arrays.copyOf(panel(), height * 30));
      double[][] sums = new double[height][WIDTH];
      loops.addProjections(sums, matrix, 10, 20, x);

      for (int i = 0; i < height * WIDTH; i++) {
        double expected = 0;
        for (int row = 0; row < 20; row++) {
          expected += matrix.get(i / WIDTH, 10 + row) * x[at(row) + i % WIDTH];
        }
        assertEquals(expected, sums[i / WIDTH][i % WIDTH], 1e-6);
      }
    }
  }

  private float[] panel() {
    float[] panel = FloatPanel.allocate(ROWS);
    for (int i = 0; i < panel.length; i++) {
      panel[i] = random.nextFloat() - 0.5f;
    }
    return panel;
  }
}
