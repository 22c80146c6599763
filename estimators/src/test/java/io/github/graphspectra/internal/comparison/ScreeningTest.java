package io.github.graphspectra.internal.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.graphspectra.InputException;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.internal.nullmodel.Lags;
import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScreeningTest {
  private static final int NODES = 150;
  private static final Coordinates POINTS = Graphs.sensorCoordinates(NODES, 1);
  private static final Question QUESTION =
      new Question(
          Graphs.sensor(NODES, 1).laplacian(),
          Optional.of(Places.of(POINTS.labels(), POINTS.labels(), 2, POINTS::get, false)),
          landmarks -> Optional.empty(),
          new MapSet(List.of(), map -> new double[0]),
          false,
          OptionalInt.empty(),
          Solver.EXACT);
  private static final BandFilters FILTERS = new BandFilters(QUESTION);
  private static final GraphModel GRAPH =
      new GraphModel(QUESTION, FILTERS, new SpatialModel(QUESTION), 1);
  private static final Signals VALUES =
      new Simulation(QUESTION.operator(), 1).signals(Simulation.Colour.RED, 30, 0);

  private final List<Integer> reads = Collections.synchronizedList(new ArrayList<>());
  private final MapSet maps =
      new MapSet(
          IntStream.range(0, 30).mapToObj(map -> "m" + map).toList(),
          map -> {
            reads.add(map);
            return VALUES.realization(map);
          });

  private static Ranked run(PairList pairs, MemoryPlan memory) {
    Ranking ranking = new Ranking((int) pairs.size(), Integer.MAX_VALUE);
    new Screening(new NullModel(QUESTION, FILTERS, GRAPH), pairs, memory).run(ranking::add);
    return ranking.finish();
  }

  private static double[] figures(Ranked ranked) {
    return ranked.pairs().stream()
        .flatMapToDouble(pair -> Arrays.stream(pair.tests().figures()))
        .map(figure -> Double.isNaN(figure) ? 0 : figure)
        .toArray();
  }

  @Test
  void neitherTheTilesNorTheScratchFileMatterAndEachMapIsEncodedOnce() {
    double[] inOneTile = figures(run(PairList.among(maps), new MemoryPlan(30, 30, 30)));

    for (MemoryPlan memory : List.of(new MemoryPlan(3, 7, 0), new MemoryPlan(1, 1, 5))) {
      reads.clear();
      assertThat(figures(run(PairList.among(maps), memory)))
          .containsExactly(inOneTile, within(1e-5));
      assertThat(reads).hasSize(30).doesNotHaveDuplicates();
    }
  }

  @Test
  void tooLittleDiskIsRefusedBeforeAnyMapIsRead() {
    FeatureLayout huge =
        new FeatureLayout(200_000_000, Collections.nCopies(12, Optional.empty()), Lags.NONE, false);
    MapSet genome =
        new MapSet(IntStream.range(0, 50_000).mapToObj(String::valueOf).toList(), maps.source());

    assertThatThrownBy(() -> new FeatureStore(huge, TilePlan.of(PairList.among(genome), 1000), 0))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("scratch file", "are free", "java.io.tmpdir");
    assertThat(reads).isEmpty();
  }

  @Test
  void singlePrecisionSumsAgreeInTilesOnDiskAndPairByPair() {
    int nodes = 2 * Channel.BLOCK + 7;
    Aggregates halves =
        new Aggregates(
            IntStream.range(0, nodes).map(node -> node % 2).toArray(),
            new int[] {nodes / 2 + 1, nodes / 2});
    FeatureLayout layout =
        new FeatureLayout(nodes, List.of(Optional.empty(), Optional.of(halves)), Lags.NONE, true);
    Random random = new Random(2);
    double[][] values = new double[6][];
    Arrays.setAll(values, map -> random.doubles(nodes, -0.02, 0.02).toArray());
    List<MapFeatures> encoded =
        Arrays.stream(values)
            .<MapFeatures>map(
                map ->
                    new MapFeatures.InHeap(
                        null,
                        layout,
                        layout.encode(
                            new double[][] {map, map, map}, new double[0][], layout.empty())))
            .toList();

    try (FeatureStore store = new FeatureStore(layout, TilePlan.of(PairList.among(maps), 6), 0)) {
      store.put(0, encoded);
      TileSums tile = new TileSums(layout, 6, 4, QUESTION.operator());
      tile.add(layout.blocks(), store.get(0), encoded.subList(0, 4), rows -> {});

      assertThat(tile.of(5, 2).channels())
          .containsExactly(
              PairSums.of(layout, encoded.get(5), store.get(0).get(2)).channels(), within(1e-7));
      assertThat(tile.of(5, 2).correlation(2))
          .isCloseTo(SignalColumns.dot(values[5], values[2]), within(1e-7));
      assertThat(tile.of(5, 2).squares(2))
          .isCloseTo(
              IntStream.range(0, nodes)
                  .mapToDouble(i -> Math.pow(values[5][i] * values[2][i], 2))
                  .sum(),
              withinPercentage(1e-3));
    }
  }

  @Test
  void progressIsOneStageThatRisesToItsEnd() {
    List<Long> done = new ArrayList<>();
    PairList pairs = PairList.among(maps);
    Workload workload =
        new Workload((stage, steps, total) -> done.add(100 * steps / total), GRAPH, pairs);

    workload.encoded(30);
    workload.summed(435, GRAPH.layout.channels.stream().mapToInt(Channel::length).sum());
    workload.tested(435);
    assertThat(done).isSorted().last().isEqualTo(99L);
    workload.finish();
    assertThat(done).last().isEqualTo(100L);
  }

  @Test
  void listedPairsPlanOnlyTheirMapsAndTiles() {
    List<Map.Entry<String, String>> star =
        IntStream.range(10, 30).mapToObj(map -> Map.entry("m" + map, "m3")).toList();
    PairList pairs = PairList.listed(maps, star);

    assertThat(TilePlan.of(pairs, 7).tiles())
        .containsExactly(new TilePlan.Tile(0, 0), new TilePlan.Tile(0, 1), new TilePlan.Tile(0, 2));
    assertThat(run(pairs, new MemoryPlan(4, 7, 0)).pairs())
        .hasSize(20)
        .allMatch(pair -> pair.y() == 3);
    assertThat(reads).hasSize(21);
  }

  @Test
  void mergedRankingsEqualOne() {
    Ranked whole = run(PairList.among(maps), new MemoryPlan(30, 30, 30));
    List<Ranked> parts = new ArrayList<>();
    Ranking all = ranking(whole, pair -> true);
    for (int parity : List.of(0, 1)) {
      Ranking part = ranking(whole, pair -> pair.x() % 2 == parity);
      parts.add(
          part.finish(
              IntStream.range(0, all.families().size())
                  .mapToObj(i -> qValuesIn(all.families().get(i), part.families().get(i)))
                  .toList()));
    }
    Ranked merged = Ranked.merged(parts, 10);

    assertThat(merged.pairs()).isEqualTo(whole.pairs().subList(0, 10));
    assertThat(merged.traits()).isEqualTo(whole.traits());
    assertThat(merged.discoveries()).isEqualTo(whole.discoveries());
    assertThat(merged.all()).isEqualTo(435);
  }

  private static Ranking ranking(Ranked whole, Predicate<RankedPair> isIn) {
    List<Ranking.Entry> own = whole.pairs().stream().filter(isIn).map(RankedPair::entry).toList();
    Ranking ranking = new Ranking(own.size(), 10);
    ranking.add(own);
    return ranking;
  }

  private static FalseDiscoveries qValuesIn(double[] family, double[] some) {
    double[] sorted = FalseDiscoveries.sortedTests(some);
    return FalseDiscoveries.known(
        sorted, Arrays.stream(sorted).map(new FalseDiscoveries(family)::qValue).toArray());
  }

  @Test
  void mergedCountsPassTheLargestInt() {
    Ranked.Discoveries many = new Ranked.Discoveries(2_000_000_000, 1_500_000_000, 1);
    Ranked part =
        new Ranked(
            List.of(),
            2_000_000_000,
            many,
            many,
            Map.of(Trait.CURVED, new Ranked.Tally(2_000_000_000, 0, 0)),
            Optional.empty());

    Ranked merged = Ranked.merged(List.of(part, part), 1);

    assertThat(merged.all()).isEqualTo(4_000_000_000L);
    assertThat(merged.discoveries().overall()).isEqualTo(3_000_000_000L);
    assertThat(merged.with(Trait.CURVED).all()).isEqualTo(4_000_000_000L);
  }

  @Test
  void theSlotsOfAnyStretchGiveItsPairsBack() {
    MapSet some = new MapSet(maps.names().subList(0, 4), maps.source());
    for (PairList pairs : List.of(PairList.among(maps), PairList.between(some, maps))) {
      List<PairList.Pair> all = pairs.inSlots(0, (int) pairs.slots()).toList();

      assertThat(all).hasSize((int) pairs.size()).doesNotHaveDuplicates();
      assertThat(pairs.inSlots(17, 60))
          .containsExactlyElementsOf(
              all.stream()
                  .filter(pair -> pairs.slot(pair) >= 17 && pairs.slot(pair) < 77)
                  .toList());
    }
  }

  @Test
  void aTightBudgetNarrowsThePanelsAndHoldsFewerMaps() {
    PairList pairs =
        PairList.among(
            new MapSet(
                IntStream.range(0, 2000).mapToObj(String::valueOf).toList(), map -> new double[0]));
    MemoryNeeds large =
        new MemoryNeeds(
            100_000, 8, new BandFilters.Footprint(1e8, maps -> 3e7 * maps, 64), 7e6, 27, 2);
    MemoryPlan roomy = MemoryPlan.of(pairs, large, 100, 1e11);
    MemoryPlan tight = MemoryPlan.of(pairs, large, 100, 1e9);

    assertThat(roomy.held()).isEqualTo(2000);
    assertThat(tight.width()).isLessThan(roomy.width());
    assertThat(1e8 + 3e7 * tight.chunk() + 7e6 * (tight.held() + tight.width())).isLessThan(1e9);
  }

  @Test
  void oneMapAgainstManyKeepsBothThreadsBusyInATightBudget() {
    PairList pairs =
        PairList.between(
            new MapSet(List.of("one"), map -> new double[0]),
            new MapSet(
                IntStream.range(0, 500).mapToObj(String::valueOf).toList(), map -> new double[0]));
    MemoryNeeds needs =
        new MemoryNeeds(
            200_000, 9, new BandFilters.Footprint(2.5e8, maps -> 2.4e7 * maps, 32), 5e6, 27, 2);

    assertThat(MemoryPlan.of(pairs, needs, 500, 1.25e9).chunk()).isEqualTo(32);
    assertThat(MemoryPlan.of(pairs, needs, 500, 1.15e9).chunk()).isEqualTo(16);
  }
}
