package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;

/** Runs the Chebyshev recurrence on this machine's threads, a panel of vectors at a time. */
final class Recurrence implements MomentEngine {
  /** With fewer chunks than this, threads take a panel each rather than share one. */
  private static final int CHUNKS_WORTH_SHARING = 32;

  /** So they do with this many panels each, since they then never wait for one another. */
  private static final int PANELS_PER_THREAD = 2;

  /** The work, in entries times vectors, that repays loading and compiling the vector loops. */
  private static final long WORTH_VECTORIZING = 1_000_000_000;

  private final int threads;
  private final ProgressListener progress;
  private final AtomicLong filteringWork = new AtomicLong();

  Recurrence(int threads, ProgressListener progress) {
    this.threads = threads;
    this.progress = progress;
  }

  @Override
  public double[][] moments(PackedMatrix matrix, Vectors vectors, int degree, String name) {
    int steps = stepsFor(degree);
    Loops loops = loopsFor(vectors, work(matrix, vectors, steps));
    double[][][] products = new double[panelCount(vectors, loops)][][];
    Stage stage = new Stage(progress, name, (long) products.length * loops.width() * steps);
    forEachPanel(
        matrix,
        loops,
        products.length,
        panel ->
            index ->
                products[index] =
                    panel.run(vectors, index * loops.width(), steps, Panel.Observer.NONE, stage));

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
  static void addMoments(double[] moments, IntToDoubleFunction products) {
    for (int j = 0; j < moments.length; j++) {
      double product = products.applyAsDouble(j);
      moments[j] += j < 2 ? product : 2 * product - products.applyAsDouble(j % 2);
    }
  }

  @Override
  public List<DenseMatrix> filter(
      PackedMatrix matrix, Vectors vectors, List<ChebyshevSeries> bank) {
    // The sums of a bank end on an odd term.
    int steps = highestDegree(bank) | 1;
    Loops loops = filteringLoops(matrix, vectors, steps);
    int panels = panelCount(vectors, loops);
    Stage stage = new Stage(progress, "Filtering", (long) panels * loops.width() * steps);
    List<DenseMatrix> results =
        bank.stream().map(series -> DenseMatrix.zeros(matrix.size(), vectors.count())).toList();
    forEachPanel(
        matrix,
        loops,
        panels,
        panel -> {
          SeriesSums sums = new SeriesSums(bank, loops, matrix.positions);
          return index -> {
            int first = index * loops.width();
            panel.run(vectors, first, steps, sums, stage);
            Workers.forEach(panel.threads, bank.size(), k -> sums.copyTo(k, results.get(k), first));
          };
        });
    return results;
  }

  @Override
  public List<double[]> forms(PackedMatrix matrix, Vectors vectors, List<ChebyshevSeries> bank) {
    int steps = stepsFor(highestDegree(bank));
    Loops loops = filteringLoops(matrix, vectors, steps);
    int panels = panelCount(vectors, loops);
    Stage stage = new Stage(progress, "Energies", (long) panels * loops.width() * steps);
    List<double[]> values = bank.stream().map(series -> new double[vectors.count()]).toList();
    forEachPanel(
        matrix,
        loops,
        panels,
        panel ->
            index -> {
              List<QuadraticSums> sums =
                  bank.stream()
                      .map(series -> new QuadraticSums(series, loops, matrix.chunks))
                      .toList();
              panel.run(
                  vectors, index * loops.width(), steps, Panel.Observer.NONE.and(sums), stage);
              for (int k = 0; k < bank.size(); k++) {
                sums.get(k).addTo(values.get(k), index * loops.width());
              }
            });
    return values;
  }

  /** All loops filter to the same bits, so many small jobs may count as one large one. */
  private Loops filteringLoops(PackedMatrix matrix, Vectors vectors, int steps) {
    return loopsFor(vectors, filteringWork.addAndGet(work(matrix, vectors, steps)));
  }

  private static int highestDegree(List<ChebyshevSeries> series) {
    return series.stream().mapToInt(ChebyshevSeries::degree).max().orElse(0);
  }

  private static long work(PackedMatrix matrix, Vectors vectors, int steps) {
    return ((long) matrix.values.length + matrix.size()) * vectors.count() * steps;
  }

  private static Loops loopsFor(Vectors vectors, long work) {
    if (vectors.count() <= 2 * ScalarLoops.TWO.width()) {
      return ScalarLoops.TWO;
    }
    if (work < WORTH_VECTORIZING) {
      return ScalarLoops.EIGHT;
    }
    Loops widest = Vectorization.widestLoops();
    return 2 * vectors.count() > widest.width() ? widest : ScalarLoops.EIGHT;
  }

  private static int panelCount(Vectors vectors, Loops loops) {
    return (vectors.count() - 1) / loops.width() + 1;
  }

  /** Runs a task on each index, with a panel, and what the task keeps for it, used many times. */
  private void forEachPanel(
      PackedMatrix matrix, Loops loops, int count, Function<Panel, IntConsumer> taskOn) {
    boolean shared =
        matrix.chunkCount() >= CHUNKS_WORTH_SHARING && count < PANELS_PER_THREAD * threads;
    Queue<IntConsumer> idle = new ConcurrentLinkedQueue<>();
    Workers.forEach(
        shared ? 1 : threads,
        count,
        index -> {
          IntConsumer task = idle.poll();
          if (task == null) {
            task = taskOn.apply(new Panel(matrix, loops, shared ? threads : 1));
          }
          task.accept(index);
          idle.add(task);
        });
  }
}
