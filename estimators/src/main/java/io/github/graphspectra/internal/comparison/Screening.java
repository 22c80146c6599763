package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.job.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Runs a comparison on this machine: encodes each panel once, and tests its tiles as they fall due.
 */
public final class Screening {
  /** A dense product is about this many times as fast, for each pair, as a direct sum. */
  private static final int DENSE_ADVANTAGE = 12;

  private final GraphModel graph;
  private final ShiftOperator operator;
  private final MapEncoder encoder;
  private final PairList pairs;
  private final MemoryPlan memory;
  private final Set<String> emptyMaps = new TreeSet<>();

  /** Prepares a run, which starts nothing. */
  public Screening(
      GraphModel graph, Question question, BandFilters filters, PairList pairs, MemoryPlan memory) {
    this.graph = graph;
    this.pairs = pairs;
    this.memory = memory;
    operator = question.operator();
    encoder = new MapEncoder(graph, question, filters);
  }

  /** Tests all the pairs, and keeps so many of the strongest. */
  public Ranking.Ranked run(int top) {
    TilePlan plan = TilePlan.of(pairs, memory.width());
    int[] lastUses = plan.lastUses();
    Ranking ranking = new Ranking((int) pairs.size(), top);
    Stage stage = new Stage(operator.progress(), "Comparing maps", pairs.mapCount());
    Deque<TilePlan.Tile> tiles = new ArrayDeque<>(plan.tiles());
    try (FeatureStore store = new FeatureStore(graph, memory.held())) {
      for (int panel = 0; panel < plan.panels().size(); panel++) {
        List<MapFeatures> fresh = encode(plan.panels().get(panel), stage);
        while (!tiles.isEmpty() && tiles.peek().due() == panel) {
          TilePlan.Tile tile = tiles.remove();
          test(
              new Encoded(
                  plan.panels().get(tile.ofX()).maps(),
                  tile.ofX() == panel ? fresh : store.get(tile.ofX())),
              new Encoded(
                  plan.panels().get(tile.ofY()).maps(),
                  tile.ofY() == panel ? fresh : store.get(tile.ofY())),
              ranking);
          if (lastUses[tile.earlier()] == panel) {
            store.remove(tile.earlier());
          }
        }
        if (lastUses[panel] > panel) {
          store.put(panel, fresh);
        }
      }
    }
    return ranking.finish();
  }

  /** Returns the names of the maps of which nothing was left, once the run is over. */
  public List<String> emptyMaps() {
    return List.copyOf(emptyMaps);
  }

  private List<MapFeatures> encode(TilePlan.Panel panel, Stage stage) {
    int[] maps = panel.maps();
    List<MapFeatures> features = new ArrayList<>();
    for (int from = 0; from < maps.length; from += memory.chunk()) {
      int[] chunk = Arrays.copyOfRange(maps, from, Math.min(maps.length, from + memory.chunk()));
      features.addAll(encoder.encode(panel.set(), chunk));
      stage.advance(chunk.length);
    }
    IntStream.range(0, maps.length)
        .filter(column -> features.get(column).model().isEmpty())
        .forEach(column -> emptyMaps.add(panel.set().names().get(maps[column])));
    return features;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Encoded(int[] maps, List<MapFeatures> features) {}

  private void test(Encoded first, Encoded second, Ranking ranking) {
    int height = first.maps().length;
    int width = second.maps().length;
    int[] wanted =
        IntStream.range(0, height * width)
            .filter(cell -> pairs.wants(first.maps()[cell / width], second.maps()[cell % width]))
            .toArray();
    // A thin tile is no faster as a product, since its maps must first be copied.
    boolean dense =
        DENSE_ADVANTAGE * wanted.length > height * width && wanted.length > 2 * (height + width);
    Optional<TileSums> products =
        dense
            ? Optional.of(new TileSums(first.features(), second.features(), operator.algebra()))
            : Optional.empty();
    Workers.forEach(
        operator.threads(),
        wanted.length,
        index -> {
          int a = wanted[index] / width;
          int b = wanted[index] % width;
          MapFeatures x = first.features().get(a);
          MapFeatures y = second.features().get(b);
          PairSums sums = products.map(tile -> tile.of(a, b)).orElseGet(() -> PairSums.of(x, y));
          PairList.Pair pair = pairs.asListed(first.maps()[a], second.maps()[b]);
          ranking.add(pair.x(), pair.y(), PairTest.of(graph, x.model(), y.model(), sums));
        });
  }
}
