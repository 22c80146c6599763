package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.testing.Fixtures.noise;
import static io.github.graphspectra.testing.Fixtures.randomGraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.GraphBuilder;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ChebyshevOperatorTest {
  @Property(tries = 40, seed = "5")
  void appliesAFunctionAsTheBasisDoes(
      @ForAll @IntRange(min = 2, max = 30) int nodes,
      @ForAll @IntRange(min = 1, max = 10) int columns,
      @ForAll boolean directed,
      @ForAll boolean complex,
      @ForAll long seed) {
    ShiftOperator operator = randomGraph(nodes, directed, seed).magneticLaplacian();
    var re = noise(nodes, columns, seed).toMatrix();
    ComplexMatrix x =
        complex
            ? ComplexMatrix.of(re, noise(nodes, columns, ~seed).toMatrix())
            : ComplexMatrix.of(re);
    assertAppliesCosine(
        ChebyshevOperator.of(
            operator.real(),
            operator.imaginary(),
            operator.labels(),
            false,
            2,
            ProgressListener.NONE),
        operator,
        x);
  }

  @Test
  void aBoundThatIsTooLowIsDetectedAndWidened() {
    ShiftOperator operator = randomGraph(30, false, 1).laplacian();
    PackedMatrix packed = PackedMatrix.of(operator.real(), 1);
    ChebyshevOperator misled =
        new ChebyshevOperator(
            packed,
            30,
            new NodeKeys(operator.labels(), packed.size()),
            new Interval(0, 0.8 * operator.highestFrequency()),
            new Recurrence(1, ProgressListener.NONE),
            false);

    assertAppliesCosine(misled, operator, ComplexMatrix.of(noise(30, 1, 1).toMatrix()));
    assertThat(misled.interval().high()).isGreaterThan(operator.highestFrequency());
  }

  private static void assertAppliesCosine(
      ChebyshevOperator chebyshev, ShiftOperator operator, ComplexMatrix x) {
    double[] response =
        Arrays.stream(operator.basis().frequencies().real()).map(Math::cos).toArray();
    ComplexMatrix filter = operator.basis().synthesize(ComplexVector.of(response));
    ComplexMatrix expected = operator.algebra().multiply(filter, NO, x, NO);

    ComplexMatrix actual =
        chebyshev.apply(List.of(Math::cos), 1e-12, Double.POSITIVE_INFINITY, x).get(0);

    assertThat(actual.real().data()).containsExactly(expected.real().data(), within(1e-10));
    assertThat(actual.imaginary().data())
        .containsExactly(expected.imaginary().data(), within(1e-10));
  }

  @Test
  void lanczosFindsTheCrowdedEndsOfALongPath() {
    int nodes = 4000;
    GraphBuilder path = Graph.builder();
    for (int i = 1; i < nodes; i++) {
      path.edge("n" + (i - 1), "n" + i);
    }
    ShiftOperator adjacency = path.build().adjacency();
    double end = 2 * Math.cos(Math.PI / (nodes + 1));
    assertThat(adjacency.highestFrequency()).isCloseTo(end, within(1e-12));
    assertThat(adjacency.lowestFrequency()).isCloseTo(-end, within(1e-12));
  }
}
