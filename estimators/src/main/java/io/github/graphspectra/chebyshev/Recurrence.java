package io.github.graphspectra.chebyshev;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.parallel.Stage;
import io.github.graphspectra.parallel.Workers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;

/** Runs the Chebyshev recurrence on this machine's threads, a panel of vectors at a time. */
final class Recurrence implements MomentEngine {
  /** With fewer chunks than this, threads take a panel each rather than share one. */
  private static final int CHUNKS_WORTH_SHARING = 32;

  private final int threads;
  private final ProgressListener progress;

  Recurrence(int threads, ProgressListener progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** T_2j = 2T_j² − I and T_2j+1 = 2T_jT_j+1 − T_1, so each step gives two moments. */
  @Override
  public double[][] moments(PackedMatrix matrix, Vectors vectors, int degree, String name) {
    int steps = Math.max(1, (degree + 1) / 2);
    int panels = panelCount(vectors);
    Stage stage = new Stage(progress, name, (long) panels * steps);
    double[][][] products = new double[panels][][];
    forEachPanel(
        matrix,
        vectors,
        (panel, index) ->
            products[index] =
                panel.run(vectors, index * panel.width, steps, Panel.Observer.NONE, stage));

    double[][] moments = new double[3][2 * steps + 1];
    for (double[][] own : products) {
      for (int j = 0; j <= 2 * steps; j++) {
        for (int sum = 0; sum < 3; sum++) {
          moments[sum][j] += j < 2 ? own[j][sum] : 2 * own[j][sum] - own[j % 2][sum];
        }
      }
    }
    return moments;
  }

  /** Returns Σ c_j T_j(S̃)v for each vector v, by the matrix's original rows. */
  DenseMatrix apply(PackedMatrix matrix, Vectors vectors, ChebyshevSeries series) {
    DenseMatrix result = DenseMatrix.zeros(matrix.size(), vectors.count());
    Stage stage = new Stage(progress, "Filtering", (long) panelCount(vectors) * series.degree());
    forEachPanel(
        matrix,
        vectors,
        (panel, index) -> {
          int first = index * panel.width;
          double[] sum = new double[panel.width * matrix.size()];
          Panel.Observer accumulator =
              (degree, values, from, to) -> {
                double coefficient = series.coefficient(degree);
                for (int i = from; i < to; i++) {
                  sum[i] += coefficient * values[i];
                }
              };
          panel.run(vectors, first, series.degree(), accumulator, stage);
          for (int column = 0; column < Math.min(panel.width, vectors.count() - first); column++) {
            for (int row = 0; row < matrix.size(); row++) {
              result.set(matrix.order[row], first + column, sum[row * panel.width + column]);
            }
          }
        });
    return result;
  }

  private static int panelCount(Vectors vectors) {
    return (vectors.count() - 1) / Panel.widthFor(vectors.count()) + 1;
  }

  private void forEachPanel(PackedMatrix matrix, Vectors vectors, ObjIntConsumer<Panel> task) {
    boolean shared = matrix.chunkCount() >= CHUNKS_WORTH_SHARING;
    Queue<Panel> idle = new ConcurrentLinkedQueue<>();
    Workers.forEach(
        shared ? 1 : threads,
        panelCount(vectors),
        index -> {
          Panel panel = idle.poll();
          if (panel == null) {
            panel = new Panel(matrix, Panel.widthFor(vectors.count()), shared ? threads : 1);
          }
          task.accept(panel, index);
          idle.add(panel);
        });
  }
}
