package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs a comparison on this machine: encodes each panel once, and tests its tiles as they fall due.
 */
public final class Screening {
  /** A dense product is about this many times as fast, for each pair, as a direct sum. */
  private static final int DENSE_ADVANTAGE = 12;

  /** The models of so many maps stay in the cache while they meet all of another panel. */
  private static final int STRIP = 16;

  private final GraphModel graph;
  private final ShiftOperator operator;
  private final MapEncoder encoder;
  private final PairList pairs;
  private final MemoryPlan memory;
  private final Deque<Supplier<double[]>> waiting = new ArrayDeque<>();
  private final Deque<MapFeatures> encoded = new ArrayDeque<>();
  private final Set<String> emptyMaps = new TreeSet<>();

  /** Prepares a run, which starts nothing. */
  public Screening(
      GraphModel graph, Question question, BandFilters filters, PairList pairs, MemoryPlan memory) {
    this.graph = graph;
    this.pairs = pairs;
    this.memory = memory;
    operator = question.operator();
    encoder = new MapEncoder(graph, question, filters, false);
  }

  /** Tests all the pairs, and hands them over in batches, from any thread. */
  public void run(Consumer<List<Ranking.Entry>> results) {
    TilePlan plan = TilePlan.of(pairs, memory.width());
    plan.maps().forEach(waiting::add);
    int[] lastUses = plan.lastUses();
    Map<Integer, List<TilePlan.Tile>> tilesDue =
        plan.tiles().stream().collect(Collectors.groupingBy(TilePlan.Tile::due));
    try (FeatureStore store = new FeatureStore(graph.layout, plan, memory.held())) {
      Workload workload = new Workload(operator.progress(), graph, pairs);
      for (int panel = 0; panel < plan.panels().size(); panel++) {
        List<MapFeatures> fresh = encode(plan.panels().get(panel), workload);
        for (TilePlan.Tile tile : tilesDue.getOrDefault(panel, List.of())) {
          test(
              new Encoded(
                  plan.panels().get(tile.ofX()).maps(),
                  tile.ofX() == panel ? fresh : store.get(tile.ofX())),
              new Encoded(
                  plan.panels().get(tile.ofY()).maps(),
                  tile.ofY() == panel ? fresh : store.get(tile.ofY())),
              results,
              workload);
          if (lastUses[tile.earlier()] == panel) {
            store.remove(tile.earlier());
          }
        }
        if (lastUses[panel] <= panel || !store.put(panel, fresh)) {
          encoder.recycle(fresh);
        }
      }
      workload.finish();
    }
  }

  /** Returns the names of the maps of which nothing was left, once the run is over. */
  public List<String> emptyMaps() {
    return List.copyOf(emptyMaps);
  }

  /** Chunks run on into the next panel, since a few maps take as long to filter as many. */
  private List<MapFeatures> encode(TilePlan.Panel panel, Workload workload) {
    int[] maps = panel.maps();
    while (encoded.size() < maps.length) {
      int chunk = Math.min(memory.chunk(), waiting.size());
      encoded.addAll(encoder.encode(Stream.generate(waiting::remove).limit(chunk).toList()));
      workload.encoded(chunk);
    }
    List<MapFeatures> features = Stream.generate(encoded::remove).limit(maps.length).toList();
    IntStream.range(0, maps.length)
        .filter(column -> features.get(column).model().isEmpty())
        .forEach(column -> emptyMaps.add(panel.set().names().get(maps[column])));
    return features;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Encoded(int[] maps, List<MapFeatures> features) {}

  private void test(
      Encoded first, Encoded second, Consumer<List<Ranking.Entry>> results, Workload workload) {
    int height = first.maps().length;
    int width = second.maps().length;
    // Strip by strip, and within each by columns.
    int[] wanted =
        IntStream.range(0, (height + STRIP - 1) / STRIP * STRIP * width)
            .map(i -> (i / (STRIP * width) * STRIP + i % STRIP) * width + i / STRIP % width)
            .filter(cell -> cell < height * width)
            .filter(cell -> pairs.wants(first.maps()[cell / width], second.maps()[cell % width]))
            .toArray();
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
