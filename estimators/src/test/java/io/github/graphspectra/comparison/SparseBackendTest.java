package io.github.graphspectra.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.backend.SparseProduct;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.testing.Slow;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SparseBackendTest {
  private static final int SIDE = 143;

  @Test
  @Slow
  void aBackendDoesTheSparseWorkOnlyIfItDeclaresItselfFaster() {
    Graph grid = Graphs.grid(SIDE, SIDE);
    SplittableRandom random = new SplittableRandom(1);
    Maps maps =
        Maps.of(
            random.doubles(grid.nodeCount()).toArray(), random.doubles(grid.nodeCount()).toArray());
    Counting slower = new Counting(2);
    Counting faster = new Counting(0.5);
    Relation builtIn = relation(grid, maps, slower);
    Relation byBackend = relation(grid, maps, faster);

    assertThat(slower.products).hasValue(0);
    assertThat(slower.factors).hasValue(0);
    assertThat(faster.products).hasPositiveValue();
    assertThat(faster.factors).hasPositiveValue();
    assertThat(correlations(byBackend))
        .hasSize(6)
        .containsExactly(correlations(builtIn), within(1e-5));
  }

  private static Relation relation(Graph graph, Maps maps, Backend backend) {
    return Comparison.on(graph.laplacian().withBackend(backend))
        .scales(6)
        .among(maps)
        .pairs()
        .get(0);
  }

  private static double[] correlations(Relation relation) {
    return relation.scales().stream().mapToDouble(ScaleRelation::r).toArray();
  }

  /** EJML, at a cost of the test's choice. */
  private static final class Counting implements Backend {
    private final LinearAlgebra library = LinearAlgebra.named("ejml");
    private final AtomicInteger products = new AtomicInteger();
    private final AtomicInteger factors = new AtomicInteger();
    private final double cost;

    Counting(double cost) {
      this.cost = cost;
    }

    @Override
    public String name() {
      return "counting";
    }

    @Override
    public DenseMatrix multiply(DenseMatrix a, Transpose first, DenseMatrix b, Transpose second) {
      return library.multiply(a, first, b, second);
    }

    @Override
    public Eigenpairs eigen(DenseMatrix symmetric) {
      return library.eigen(symmetric);
    }

    @Override
    public Optional<SparseProduct> sparseProduct(SparseMatrix matrix) {
      SparseProduct prepared = library.sparseProduct(matrix).orElseThrow();
      return Optional.of(
          (panel, product) -> {
            products.incrementAndGet();
            prepared.multiply(panel, product);
          });
    }

    @Override
    public double sparseProductCost(int size) {
      return cost;
    }

    @Override
    public Optional<SparseMatrix> cholesky(SparseMatrix matrix) {
      factors.incrementAndGet();
      return library.cholesky(matrix);
    }

    @Override
    public double choleskyCost(int size) {
      return cost;
    }
  }
}
