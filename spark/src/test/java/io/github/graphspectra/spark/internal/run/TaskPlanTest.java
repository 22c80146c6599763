package io.github.graphspectra.spark.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.comparison.BandFilters;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.MemoryNeeds;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.TilePlan;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TaskPlanTest {
  /** A million nodes. */
  private static final MemoryNeeds NEEDS =
      new MemoryNeeds(
          1_000_000, 9, new BandFilters.Footprint(1e9, maps -> 1e8 * maps, 16), 2e7, 30, 1);

  private static MapSet genes(String prefix, int count) {
    return new MapSet(
        IntStream.range(0, count).mapToObj(gene -> prefix + gene).toList(), gene -> new double[0]);
  }

  private static int tiles(PairList pairs, TaskPlan plan) {
    return TilePlan.of(pairs, plan.width()).tiles().size();
  }

  @Test
  void everyCoreGetsATileAndLessMemoryNarrowsThem() {
    PairList pairs = PairList.among(genes("g", 18_000));
    TaskPlan roomy = TaskPlan.of(pairs, NEEDS, 1000, 6e9, 8);

    assertThat(roomy.chunk()).isEqualTo(16);
    assertThat(roomy.width()).isGreaterThan(1000);
    assertThat(tiles(pairs, TaskPlan.of(pairs, NEEDS, 1000, 6e9, 800))).isBetween(600, 1600);
    assertThat(TaskPlan.of(pairs, NEEDS, 1000, 3e8, 8))
        .matches(tight -> tight.chunk() < 4 && tight.width() < roomy.width() / 2);
  }

  @Test
  void oneMapAgainstTheRestIsSharedToo() {
    PairList pairs = PairList.between(genes("a", 1), genes("g", 18_000));

    assertThat(tiles(pairs, TaskPlan.of(pairs, NEEDS, 1000, 6e9, 80))).isBetween(60, 170);
  }

  @Test
  void billionsOfPairsArePlanned() {
    PairList pairs = PairList.among(genes("g", 100_000));

    assertThat(pairs.size()).isEqualTo(4_999_950_000L);
    assertThat(tiles(pairs, TaskPlan.of(pairs, NEEDS, Integer.MAX_VALUE, 6e9, 400)))
        .isGreaterThan(1000);
  }

  @Test
  void aTaskThatCannotHoldOneMapIsRefused() {
    assertThatThrownBy(() -> TaskPlan.of(PairList.among(genes("g", 5)), NEEDS, 10, 1e8, 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("A task on 1,000,000 nodes needs");
  }
}
