package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntToDoubleFunction;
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

  @Override
  public double[][] moments(PackedMatrix matrix, Vectors vectors, int degree, String name) {
    int steps = stepsFor(degree);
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
      for (int sum : new int[] {XX, YY, XY}) {
        addMoments(moments[sum], j -> own[j][sum]);
      }
    }
    return moments;
  }

  @Override
  public double[] unitMoments(PackedMatrix matrix, int[] rows, int degree, String name) {
    int steps = stepsFor(degree);
    double[][] products = new double[(rows.length - 1) / UnitBlock.WIDTH + 1][];
    Stage stage = new Stage(progress, name, (long) products.length * steps);
    Workers.forEach(
        threads,
        products.length,
        index -> {
          int from = index * UnitBlock.WIDTH;
          int[] own = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + UnitBlock.WIDTH));
          products[index] = new UnitBlock(matrix, own).run(steps, stage);
        });

    double[] moments = new double[2 * steps + 1];
    for (double[] own : products) {
      addMoments(moments, j -> own[j]);
    }
    return moments;
  }

  private static int stepsFor(int degree) {
    return Math.max(1, (degree + 1) / 2);
  }

  /** T_2j = 2T_j² − I and T_2j+1 = 2T_jT_j+1 − T_1, so each step's products give two moments. */
  private static void addMoments(double[] moments, IntToDoubleFunction products) {
    for (int j = 0; j < moments.length; j++) {
      double product = products.applyAsDouble(j);
      moments[j] += j < 2 ? product : 2 * product - products.applyAsDouble(j % 2);
    }
  }

  @Override
  public List<DenseMatrix> apply(PackedMatrix matrix, Vectors vectors, List<ChebyshevSeries> bank) {
    List<DenseMatrix> results =
        bank.stream().map(series -> DenseMatrix.zeros(matrix.size(), vectors.count())).toList();
    int steps = bank.stream().mapToInt(ChebyshevSeries::degree).max().orElseThrow();
    Stage stage = new Stage(progress, "Filtering", (long) panelCount(vectors) * steps);
    forEachPanel(
        matrix,
        vectors,
        (panel, index) -> {
          SeriesSums sums = new SeriesSums(bank, panel.width, matrix.order);
          panel.run(vectors, index * panel.width, steps, sums, stage);
          sums.copyTo(results, index * panel.width);
        });
    return results;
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
