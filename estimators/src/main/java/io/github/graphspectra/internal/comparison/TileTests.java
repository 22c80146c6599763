package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums the wanted pairs of two panels, and tests them, on an operator's backend and threads. */
public final class TileTests {
  /** A dense product is about this many times as fast, for each pair, as a direct sum. */
  private static final int DENSE_ADVANTAGE = 12;

  /** The models of so many maps stay in the cache while they meet all of another panel. */
  private static final int STRIP = 16;

  private final GraphModel graph;
  private final ShiftOperator operator;
  private final PairList pairs;
  private final Workload workload;
  private final int[] rows;
  private final int[] columns;

  /** The wanted cells, strip by strip, and within each by columns. */
  private final int[] wanted;

  /** The sums of all cells, or else those of each wanted one. */
  private final Optional<TileSums> products;

  private final List<PairSums> direct;

  /** Starts the tile of some maps of x and of y, by their places in their sets. */
  public TileTests(
      GraphModel graph, ShiftOperator operator, PairList pairs, int[] rows, int[] columns) {
    this(graph, operator, pairs, rows, columns, new Workload(ProgressListener.NONE, graph, pairs));
  }

  TileTests(
      GraphModel graph,
      ShiftOperator operator,
      PairList pairs,
      int[] rows,
      int[] columns,
      Workload workload) {
    this.graph = graph;
    this.operator = operator;
    this.pairs = pairs;
    this.rows = rows;
    this.columns = columns;
    this.workload = workload;
    int height = rows.length;
    int width = columns.length;
    wanted =
        IntStream.range(0, (height + STRIP - 1) / STRIP * STRIP * width)
            .map(i -> (i / (STRIP * width) * STRIP + i % STRIP) * width + i / STRIP % width)
            .filter(cell -> cell < height * width)
            .filter(cell -> pairs.wants(rows[cell / width], columns[cell % width]))
            .toArray();
    // A thin tile is no faster as a product, since its maps must first be copied.
    boolean dense =
        DENSE_ADVANTAGE * wanted.length > height * width && wanted.length > 2 * (height + width);
    products =
        dense ? Optional.of(new TileSums(graph.layout, height, width, operator)) : Optional.empty();
    direct =
        Stream.generate(() -> PairSums.zeros(graph.layout))
            .limit(dense ? 0 : wanted.length)
            .toList();
  }

  /** Adds a slab, from what it has {@linkplain Slab#cut cut} of each map of either panel. */
  public void add(Slab slab, List<byte[][]> ofX, List<byte[][]> ofY) {
    List<Channels> first = slab.channelsOf(ofX);
    sum(slab.blocks, first, ofY.equals(ofX) ? first : slab.channelsOf(ofY));
  }

  /** Returns the ranking of this tile alone, once all slabs are in. */
  public Ranking rank(List<MapModel> ofX, List<MapModel> ofY, int top) {
    Ranking ranking = new Ranking(wanted.length, top);
    test(ofX, ofY, ranking::add);
    return ranking;
  }

  /** Does it all for whole maps, and hands the pairs over in batches, from any thread. */
  void run(List<MapFeatures> ofX, List<MapFeatures> ofY, Consumer<List<Ranking.Entry>> results) {
    sum(graph.layout.blocks(), ofX, ofY);
    test(
        ofX.stream().map(MapFeatures::model).toList(),
        ofY.stream().map(MapFeatures::model).toList(),
        results);
  }

  private void sum(
      List<FeatureLayout.Rows> blocks, List<? extends Channels> ofX, List<? extends Channels> ofY) {
    products.ifPresent(
        all -> all.add(blocks, ofX, ofY, done -> workload.summed(wanted.length, done)));
    int summed = blocks.stream().mapToInt(graph.layout::count).sum();
    Workers.forEach(
        operator.threads(),
        direct.size(),
        i -> {
          int width = columns.length;
          direct
              .get(i)
              .add(graph.layout, blocks, ofX.get(wanted[i] / width), ofY.get(wanted[i] % width));
          workload.summed(1, summed);
        });
  }

  private void test(List<MapModel> ofX, List<MapModel> ofY, Consumer<List<Ranking.Entry>> results) {
    int batch = products.isPresent() ? STRIP * STRIP : 1;
    Workers.forEach(
        operator.threads(),
        (wanted.length + batch - 1) / batch,
        task -> {
          List<Ranking.Entry> tested = new ArrayList<>();
          for (int i = task * batch; i < Math.min(wanted.length, (task + 1) * batch); i++) {
            int a = wanted[i] / columns.length;
            int b = wanted[i] % columns.length;
            PairSums sums = products.isPresent() ? products.get().of(a, b) : direct.get(i);
            PairList.Pair pair = pairs.asListed(rows[a], columns[b]);
            TestedPair tests =
                PairTest.of(graph, ofX.get(a), ofY.get(b), sums, pairs.isBetweenNodes(pair));
            tested.add(Ranking.Entry.of(pair.x(), pair.y(), tests));
          }
          results.accept(tested);
          workload.tested(tested.size());
        });
  }
}
