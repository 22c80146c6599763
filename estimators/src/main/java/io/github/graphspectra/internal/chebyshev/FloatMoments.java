package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.FloatPanel.WIDTH;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.job.Workers;
import java.util.Arrays;
import java.util.Optional;

/** The moments vᵀT_j(S̃)v of a {@link FloatRecurrence}, two for each step. */
public final class FloatMoments {
  /** Over more rows, a sum in floats would drop small squares, and so bias every even moment. */
  private static final int ROWS_OF_A_SUM = 64;

  private FloatMoments() {}

  /**
   * Returns their mean over some vectors, or nothing if the recurrence diverges. Its weights belong
   * to the recurrence's {@linkplain FloatRecurrence#frequencies frequencies}.
   */
  public static Optional<Moments> of(
      FloatRecurrence recurrence, Vectors vectors, int degree, int threads) {
    return of(recurrence, vectors, degree, threads, ProgressListener.NONE);
  }

  /** Returns the same, and reports the progress. */
  public static Optional<Moments> of(
      FloatRecurrence recurrence,
      Vectors vectors,
      int degree,
      int threads,
      ProgressListener progress) {
    int steps = Math.max(1, (degree + 1) / 2);
    double[][] ofPanels = new double[(vectors.count() - 1) / WIDTH + 1][];
    Stage stage = new Stage(progress, "Band weights", (long) ofPanels.length * steps);
    int threadsOfEach = Math.max(1, threads / ofPanels.length);
    Workers.forEach(
        threads,
        ofPanels.length,
        panel ->
            ofPanels[panel] =
                products(recurrence, vectors, WIDTH * panel, steps, threadsOfEach, stage));
    double[] products = total(ofPanels);
    double[] moments = new double[products.length];
    Recurrence.addMoments(moments, j -> products[j]);
    return products[2 * steps] <= Divergence.LARGEST_GROWTH * products[0]
        ? Optional.of(new Moments(FloatRecurrence.SHARES, moments, vectors.count()))
        : Optional.empty();
  }

  /** Returns a panel's ⟨T_j, T_j⟩ at index 2j, and its ⟨T_j, T_j+1⟩ at 2j + 1. */
  private static double[] products(
      FloatRecurrence recurrence, Vectors vectors, int first, int steps, int threads, Stage stage) {
    float[][] terms = new PanelSpace(recurrence.positions.length).panels(0, 2);
    recurrence.load(vectors, first, terms[0], threads);
    double[][] ofChunks = new double[recurrence.chunkStarts.length - 1][2 * steps + 1];
    recurrence.run(
        terms,
        steps,
        threads,
        (degree, chunk, from, to) -> {
          for (int j = degree == 1 ? 0 : 2 * degree - 1; j <= 2 * degree; j++) {
            ofChunks[chunk][j] =
                dot(recurrence.loops, terms[j / 2 % 2], terms[(j + 1) / 2 % 2], from, to);
          }
          if (chunk == ofChunks.length - 1) {
            stage.advance(1);
          }
        });
    return total(ofChunks);
  }

  private static double dot(FloatLoops loops, float[] x, float[] y, int from, int to) {
    double[] lanes = new double[WIDTH];
    for (int row = from; row < to; row += ROWS_OF_A_SUM) {
      loops.addProducts(lanes, x, y, row, Math.min(to, row + ROWS_OF_A_SUM));
    }
    double sum = 0;
    for (double lane : lanes) {
      sum += lane;
    }
    return sum;
  }

  private static double[] total(double[][] parts) {
    double[] total = new double[parts[0].length];
    for (double[] part : parts) {
      Arrays.setAll(total, j -> total[j] + part[j]);
    }
    return total;
  }
}
