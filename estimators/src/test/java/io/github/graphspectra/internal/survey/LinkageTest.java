package io.github.graphspectra.internal.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinkageTest {
  /** Two blocks of ten, and a last item that is like none. */
  private static List<List<Integer>> clusters(double within, double between) {
    Random random = new Random(1);
    float[][] similarities = new float[21][21];
    for (int a = 0; a < 20; a++) {
      for (int b = 0; b < a; b++) {
        similarities[a][b] =
            (float) ((a / 10 == b / 10 ? within : between) + random.nextDouble(0.04));
        similarities[b][a] = similarities[a][b];
      }
    }
    return Linkage.clusters(similarities, 0.5).stream()
        .map(items -> items.stream().sorted().toList())
        .toList();
  }

  @Test
  void tightBlocksStayApartEvenWhereTheyAreAlike() {
    assertThat(clusters(0.95, 0.52))
        .containsExactlyInAnyOrder(
            IntStream.range(0, 10).boxed().toList(), IntStream.range(10, 20).boxed().toList());
  }

  @Test
  void blocksThatHardlyDifferAreOne() {
    assertThat(clusters(0.75, 0.65)).containsExactly(IntStream.range(0, 20).boxed().toList());
  }

  @Test
  void weakSimilaritiesAndTiesFormNothing() {
    assertThat(clusters(0.4, 0)).isEmpty();
    assertThat(Linkage.clusters(new float[5][5], 0.5)).isEmpty();
  }
}
