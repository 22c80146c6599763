package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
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
  private final NullModel model;
  private final MapEncoder encoder;
  private final PairList pairs;
  private final MemoryPlan memory;
  private final Deque<Supplier<double[]>> waiting = new ArrayDeque<>();
  private final Deque<MapFeatures> encoded = new ArrayDeque<>();
  private final Set<String> emptyMaps = new TreeSet<>();

  Screening(NullModel model, PairList pairs, MemoryPlan memory) {
    this.model = model;
    this.pairs = pairs;
    this.memory = memory;
    encoder = model.encoder();
  }

  /** Makes the graph's model, or refuses a job that does not fit into so many bytes. */
  public static Screening prepare(Question question, PairList pairs, int top, double budget) {
    // Asked with a guess at the scales, so that a hopeless job is refused before any work.
    MemoryPlan guess = MemoryPlan.of(pairs, MemoryNeeds.guess(question), top, budget);
    NullModel model = NullModel.of(question, guess.chunk());
    MemoryNeeds needs = MemoryNeeds.of(model, question.operator().threads());
    return new Screening(model, pairs, MemoryPlan.of(pairs, needs, top, budget));
  }

  /** Returns that model. */
  public NullModel model() {
    return model;
  }

  /** Tests all the pairs, and hands them over in batches, from any thread. */
  public void run(Consumer<List<Ranking.Entry>> results) {
    ShiftOperator operator = model.question().operator();
    TilePlan plan = TilePlan.of(pairs, memory.width());
    plan.maps().forEach(waiting::add);
    int[] lastUses = plan.lastUses();
    Map<Integer, List<TilePlan.Tile>> tilesDue =
        plan.tiles().stream().collect(Collectors.groupingBy(TilePlan.Tile::due));
    try (FeatureStore store = new FeatureStore(model.graph().layout, plan, memory.held())) {
      Workload workload = new Workload(operator.progress(), model.graph(), pairs);
      for (int panel = 0; panel < plan.panels().size(); panel++) {
        List<MapFeatures> fresh = encode(plan.panels().get(panel), workload);
        for (TilePlan.Tile tile : tilesDue.getOrDefault(panel, List.of())) {
          int[] rows = plan.panels().get(tile.ofX()).maps();
          int[] columns = plan.panels().get(tile.ofY()).maps();
          new TileTests(model.graph(), operator, pairs, rows, columns, workload)
              .run(
                  tile.ofX() == panel ? fresh : store.get(tile.ofX()),
                  tile.ofY() == panel ? fresh : store.get(tile.ofY()),
                  results);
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
}
