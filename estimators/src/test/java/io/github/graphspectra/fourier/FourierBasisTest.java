package io.github.graphspectra.fourier;

import static io.github.graphspectra.testing.Columns.assertClose;
import static io.github.graphspectra.testing.Fixtures.circulant;
import static io.github.graphspectra.testing.Fixtures.noise;
import static io.github.graphspectra.testing.Fixtures.randomGraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Advised;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.ReferenceData;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class FourierBasisTest {
  @Test
  void seoulHasItsReferenceEigenvalues() {
    assertClose(
        Fixtures.graph("seoul").laplacian().basis().frequencies().real(),
        ReferenceData.column("reference/seoul-eigenvalues.csv", "eigenvalue"),
        1e-12);
  }

  @ParameterizedTest
  @FieldSource("io.github.graphspectra.testing.Fixtures#BACKENDS")
  void circulantsWithRepeatedEigenvaluesGetAUnitaryBasis(String backend) {
    for (Graph graph :
        new Graph[] {
          circulant(12, 2), circulant(12, 1, 5), circulant(16, 1, 9), circulant(7, 1, 2, 4)
        }) {
      ShiftOperator adjacency = graph.adjacency().withBackend(backend);
      assertThat(Arrays.stream(adjacency.basis().multiplicities()).max().orElseThrow())
          .isGreaterThan(1);
      assertDiagonalizes(adjacency);
      assertDiagonalizes(graph.laplacian().withBackend(backend));
      assertDiagonalizes(graph.magneticLaplacian().withBackend(backend));
    }
  }

  @Test
  void closeEigenvaluesOfALongCycleAreToldApart() {
    assertDiagonalizes(circulant(500, 1).laplacian());
  }

  @Test
  void aSkewMatrixIsNormal() {
    assertDiagonalizes(
        Graph.directed(new double[][] {{0, 1, 2}, {-1, 0, 3}, {-2, -3, 0}}).adjacency());
  }

  @Property(tries = 40, seed = "3")
  void theMagneticLaplacianOfAnyGraphHasABasis(
      @ForAll @IntRange(min = 2, max = 25) int nodes, @ForAll boolean directed, @ForAll long seed) {
    assertDiagonalizes(randomGraph(nodes, directed, seed).magneticLaplacian());
  }

  @Property(tries = 30, seed = "4")
  void anyCirculantHasABasis(
      @ForAll @IntRange(min = 3, max = 30) int nodes,
      @ForAll @IntRange(min = 1, max = 30) int step) {
    assertDiagonalizes(circulant(nodes, 1, step).laplacian());
  }

  private static void assertDiagonalizes(ShiftOperator operator) {
    FourierBasis basis = operator.basis();
    ComplexVector frequencies = basis.frequencies();
    ComplexMatrix rebuilt = basis.synthesize(frequencies);
    assertSame(rebuilt.real(), operator.real().toDense());
    assertSame(rebuilt.imaginary(), operator.imaginary().toDense());
    assertThat(basis.diagonalOf(rebuilt).imaginary())
        .containsExactly(frequencies.imaginary(), within(1e-10));

    Signals x = noise(basis.size(), 2, 1);
    ComplexMatrix back = basis.inverse(basis.transform(x));
    assertSame(back.real(), x.toMatrix());
    assertSame(back.imaginary(), DenseMatrix.zeros(basis.size(), 2));

    for (int i = 1; i < basis.size(); i++) {
      assertThat(frequencies.real(i)).isGreaterThanOrEqualTo(frequencies.real(i - 1));
      if (frequencies.real(i) - frequencies.real(i - 1) < 1e-12) {
        assertThat(frequencies.imaginary(i)).isGreaterThanOrEqualTo(frequencies.imaginary(i - 1));
      }
    }
  }

  private static void assertSame(DenseMatrix actual, DenseMatrix expected) {
    assertArrayEquals(expected.data(), actual.data(), 1e-10);
  }

  @Test
  void anOperatorThatIsNotNormalIsRefusedWithTheWaysOn() {
    Graph path = Graph.builder().directed().edge("a", "b").edge("b", "c").build();
    assertThatThrownBy(() -> path.laplacian().basis())
        .isInstanceOf(InputException.class)
        .extracting(Advised::text, STRING)
        .contains("departure from normality", "SYMMETRIZE", "OPERATOR magnetic");
  }
}
