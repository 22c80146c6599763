package io.github.graphspectra.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.GraphBuilder;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.UnevenPoints;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScaleCountsTest {

  @Test
  void theContourGivesTheSumsOverAGridsKnownEigenvalues() {
    int side = 50;
    Engine engine = Graphs.grid(side, side).laplacian().engines().chebyshev();
    Scales scales = Scales.of(engine, 7);
    double[] squares = engine.traces(scales.bank(), 16, 0).squares;

    for (int scale = 0; scale < scales.count(); scale++) {
      double sum = 0;
      for (int mode = 0; mode < side * side; mode++) {
        double frequency = ofPath(mode / side, side) + ofPath(mode % side, side);
        sum += Math.pow(Scales.shape(frequency / scales.center(scale)), 2);
      }
      assertThat(squares[scale]).isCloseTo(sum, within(1e-8 * Math.max(1, sum)));
    }
  }

  private static double ofPath(int mode, int length) {
    return 2 - 2 * Math.cos(Math.PI * mode / length);
  }

  @ParameterizedTest
  @EnumSource
  void bothSolversCountAlikeOnUnevenGraphs(UnevenPoints kind) {
    Random random = new Random(3);
    Engines engines = kind.graph(kind.draw(300, random), random).laplacian().engines();
    ToDoubleFunction<ScaleKernel> exact = engines.exact().exactTrace().orElseThrow();
    ToDoubleFunction<ScaleKernel> contour = engines.chebyshev().exactTrace().orElseThrow();

    for (int count = 1; count <= Scales.MOST; count++) {
      Scales scales = Scales.of(engines.exact(), count);
      for (int power : new int[] {2, 4}) {
        ScaleKernel kernel = scales.kernel(count - 1).raised(power);
        double sum = exact.applyAsDouble(kernel);
        assertThat(contour.applyAsDouble(kernel)).isCloseTo(sum, within(1e-7 * Math.max(1, sum)));
      }
      double beyond = exact.applyAsDouble(scales.beyond().raised(2));
      assertThat(contour.applyAsDouble(scales.beyond().raised(2)))
          .isCloseTo(beyond, within(1e-3 * beyond));
    }
  }

  @Test
  void nearlyDetachedNodesMakeNoScale() {
    Graph grid = Graphs.grid(25, 25);
    GraphBuilder fringed = Graph.builder();
    grid.weights().forEach((i, j, weight) -> addOnce(fringed, i, j));
    // Twenty modes to an octave, all the way down.
    for (int leaf = 0; leaf < 160; leaf++) {
      fringed.edge("leaf" + leaf, "n" + 3 * leaf, 0.05 * Math.pow(4, -leaf / 20.0));
    }
    Engines engines = fringed.build().laplacian().engines();
    int plain = counts(grid.laplacian().engines(), OptionalInt.empty()).scales().count();

    assertThat(counts(engines, OptionalInt.empty()).scales().count()).isEqualTo(plain);
    ScaleCounts asked = counts(engines, OptionalInt.of(9));
    assertThat(asked.degreesOfFreedom(7)).isGreaterThan(15);
    assertThat(asked.isTested(7)).isFalse();
  }

  private static void addOnce(GraphBuilder builder, int i, int j) {
    if (i < j) {
      builder.edge("n" + i, "n" + j, 1);
    }
  }

  @Test
  void aGraphThatFillsInIsCountedByProbes() {
    Engines engines = Fixtures.randomGraph(520, false, 1).laplacian().engines();
    assertThat(engines.chebyshev().exactTrace()).isEmpty();

    double exact =
        ScaleCounts.of(engines.exact(), engines.shift(), OptionalInt.of(1), 16, 0).squares(0);
    assertThat(counts(engines, OptionalInt.of(1)).squares(0)).isCloseTo(exact, within(exact / 50));
  }

  private static ScaleCounts counts(Engines engines, OptionalInt asked) {
    return ScaleCounts.of(engines.chebyshev(), engines.shift(), asked, 16, 0);
  }
}
