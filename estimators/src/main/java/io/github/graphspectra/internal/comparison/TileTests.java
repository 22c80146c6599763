package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Tests the wanted pairs of one tile after another, on an operator's backend and threads. */
public final class TileTests {
  /** A dense product is about this many times as fast, for each pair, as a direct sum. */
  private static final int DENSE_ADVANTAGE = 12;

  /** The models of so many maps stay in the cache while they meet all of another panel. */
  private static final int STRIP = 16;

  /** The maps of a panel, by their places in their set, with their features. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  public record Encoded(int[] maps, List<MapFeatures> features) {}

  final Workload workload;
  private final GraphModel graph;
  private final ShiftOperator operator;
  private final PairList pairs;

  /** Starts the stage that the operator's listener hears of. */
  public TileTests(GraphModel graph, ShiftOperator operator, PairList pairs) {
    this.graph = graph;
    this.operator = operator;
    this.pairs = pairs;
    workload = new Workload(operator.progress(), graph, pairs);
  }

  /** Returns the ranking of one tile alone. */
  public Ranking rank(Encoded first, Encoded second, int top) {
    int[] wanted = wanted(first.maps(), second.maps());
    Ranking ranking = new Ranking(wanted.length, top);
    test(first, second, wanted, ranking::add);
    return ranking;
  }

  /** Hands the tested pairs over in batches, from any thread. */
  void test(Encoded first, Encoded second, Consumer<List<Ranking.Entry>> results) {
    test(first, second, wanted(first.maps(), second.maps()), results);
  }

  /** Returns the wanted cells strip by strip, and within each by columns. */
  private int[] wanted(int[] rows, int[] columns) {
    int height = rows.length;
    int width = columns.length;
    return IntStream.range(0, (height + STRIP - 1) / STRIP * STRIP * width)
        .map(i -> (i / (STRIP * width) * STRIP + i % STRIP) * width + i / STRIP % width)
        .filter(cell -> cell < height * width)
        .filter(cell -> pairs.wants(rows[cell / width], columns[cell % width]))
        .toArray();
  }

  private void test(
      Encoded first, Encoded second, int[] wanted, Consumer<List<Ranking.Entry>> results) {
    int height = first.maps().length;
    int width = second.maps().length;
    // A thin tile is no faster as a product, since its maps must first be copied.
    boolean dense =
        DENSE_ADVANTAGE * wanted.length > height * width && wanted.length > 2 * (height + width);
    Optional<TileSums> products =
        dense
            ? Optional.of(
                new TileSums(
                    graph.layout,
                    first.features(),
                    second.features(),
                    operator,
                    rows -> workload.summed(wanted.length, rows)))
            : Optional.empty();
    int batch = dense ? STRIP * STRIP : 1;
    Workers.forEach(
        operator.threads(),
        (wanted.length + batch - 1) / batch,
        task -> {
          List<Ranking.Entry> tested = new ArrayList<>();
          for (int i = task * batch; i < Math.min(wanted.length, (task + 1) * batch); i++) {
            int a = wanted[i] / width;
            int b = wanted[i] % width;
            MapFeatures x = first.features().get(a);
            MapFeatures y = second.features().get(b);
            PairSums sums =
                products.isPresent() ? products.get().of(a, b) : PairSums.of(graph.layout, x, y);
            PairList.Pair pair = pairs.asListed(first.maps()[a], second.maps()[b]);
            TestedPair tests =
                PairTest.of(graph, x.model(), y.model(), sums, pairs.isBetweenNodes(pair));
            tested.add(Ranking.Entry.of(pair.x(), pair.y(), tests));
          }
          results.accept(tested);
          workload.tested(tested.size(), dense);
        });
  }
}
