package io.github.graphspectra.internal.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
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
  private static final GraphModel GRAPH = new GraphModel(QUESTION, FILTERS);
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

  private static Ranking.Ranked run(PairList pairs, MemoryPlan memory) {
    return new Screening(GRAPH, QUESTION, FILTERS, pairs, memory).run(Integer.MAX_VALUE);
  }

  private static double[] figures(Ranking.Ranked ranked) {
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
    Ranking.Ranked whole = run(PairList.among(maps), new MemoryPlan(30, 30, 30));
    Ranking first = new Ranking(whole.all(), 10);
    Ranking second = new Ranking(whole.all(), 10);
    whole
        .pairs()
        .forEach(
            pair ->
                (pair.x() % 2 == 0 ? first : second)
                    .add(List.of(Ranking.Entry.of(pair.x(), pair.y(), pair.tests()))));
    first.merge(second);
    Ranking.Ranked merged = first.finish();

    assertThat(merged.pairs()).isEqualTo(whole.pairs().subList(0, 10));
    assertThat(merged.traits()).isEqualTo(whole.traits());
  }

  @Test
  void aTightBudgetNarrowsThePanelsAndHoldsFewerMaps() {
    PairList pairs =
        PairList.among(
            new MapSet(
                IntStream.range(0, 2000).mapToObj(String::valueOf).toList(), map -> new double[0]));
    MemoryPlan.Needs large =
        new MemoryPlan.Needs(100_000, 8, new BandFilters.Footprint(1e8, 3e7), 7e6, 27);
    MemoryPlan roomy = MemoryPlan.of(pairs, large, 100, 1e11);
    MemoryPlan tight = MemoryPlan.of(pairs, large, 100, 1e9);

    assertThat(roomy.held()).isEqualTo(2000);
    assertThat(tight.width()).isLessThan(roomy.width());
    assertThat(1e8 + 3e7 * tight.chunk() + 7e6 * (tight.held() + tight.width())).isLessThan(1e9);
  }
}
