package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.BlockColumns.BLOCK;
import static io.github.graphspectra.internal.chebyshev.BlockColumns.HEAD;

import io.github.graphspectra.matrix.FloatMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Has the vector loops loaded and compiled while a large matrix is still being packed. Until C2 has
 * compiled them they allocate every vector, and would stall the first steps on all threads.
 */
public final class WarmUp {
  private static final int ENTRIES_WORTH_IT = 500_000;
  private static final int ROWS = 16;
  private static final int LONGEST_ROW = 7;

  /** Enough for a busy C2 to take the loops up. Once it has, the rest take no time. */
  private static final int CALLS = 20_000;

  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private WarmUp() {}

  /** Starts on the float loops, in place of the double ones that preparing an operator would. */
  public static void ofFloats(SparseMatrix matrix) {
    start(matrix, WarmUp::runFloats);
  }

  /** Starts on those and on all the others that filter in floats. */
  public static void ofFloatFilters(SparseMatrix matrix) {
    start(
        matrix,
        () -> {
          runFloats();
          runFloatFilters();
        });
  }

  static void ofDoubles(SparseMatrix matrix) {
    start(matrix, WarmUp::runDoubles);
  }

  /** Starts it in the background, once in a JVM, if this matrix is large. */
  private static void start(SparseMatrix matrix, Runnable calls) {
    if (matrix.entryCount() >= ENTRIES_WORTH_IT && !STARTED.getAndSet(true)) {
      Thread thread = new Thread(calls, "graphspectra-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void runDoubles() {
    PackedMatrix matrix = sample();
    Loops loops = Vectorization.widestLoops();
    double[][] terms = new double[2][loops.width() * ROWS];
    for (int call = 0; call < CALLS; call++) {
      loops.step(matrix, 0, terms[0], terms[1], call % 2 == 0, new double[6], 0);
    }
  }

  private static void runFloats() {
    FloatRows matrix = FloatRows.of(sample());
    FloatLoops loops = Vectorization.floatLoops();
    float[] zeros = FloatPanel.allocate(ROWS);
    double[] sums = new double[FloatPanel.WIDTH];
    for (int call = 0; call < CALLS; call++) {
      loops.step(matrix, zeros, zeros, zeros, 0, ROWS);
      loops.addProducts(sums, zeros, zeros, 0, ROWS);
    }
  }

  private static void runFloatFilters() {
    int[] targets = new int[LONGEST_ROW];
    Arrays.fill(targets, FloatPanel.at(ROWS - 1));
    FloatRows below =
        new FloatRows(new int[] {0, 0, 1, LONGEST_ROW}, targets, new float[BLOCK * LONGEST_ROW]);
    BlockColumns factor = new BlockColumns(0, new float[3 * HEAD], below);
    FloatLoops loops = Vectorization.floatLoops();
    float[] zeros = FloatPanel.allocate(ROWS);
    float[][] terms = {zeros, zeros, zeros, zeros};
    FloatMatrix patterns = FloatMatrix.zeros(BLOCK + 1, ROWS);
    double[][] sums = new double[patterns.rows()][FloatPanel.WIDTH];
    for (int call = 0; call < CALLS; call++) {
      loops.forward(factor, zeros);
      loops.backward(factor, zeros);
      loops.addTerms(zeros, zeros, terms, 0, BLOCK);
      loops.gather(zeros, below.starts(), 0, BLOCK, zeros);
      loops.addProjections(sums, patterns, 0, BLOCK, zeros);
    }
  }

  /**
   * Rows of every length, none included, so that no real row sends the code back to be compiled.
   */
  private static PackedMatrix sample() {
    SparseMatrix.Builder entries = SparseMatrix.builder(ROWS, ROWS * LONGEST_ROW);
    for (int row = 0; row < ROWS; row++) {
      for (int ahead = 1; ahead <= row % (LONGEST_ROW + 1); ahead++) {
        entries.add(row, (row + ahead) % ROWS, 1);
      }
    }
    return PackedMatrix.of(entries.build(), 1);
  }
}
