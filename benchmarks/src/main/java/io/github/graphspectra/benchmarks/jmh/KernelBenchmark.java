package io.github.graphspectra.benchmarks.jmh;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.Backends;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.backend.SparseProduct;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.benchmarks.workload.Noise;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.chebyshev.ChebyshevOperator;
import io.github.graphspectra.internal.chebyshev.FloatMoments;
import io.github.graphspectra.internal.chebyshev.FloatPanel;
import io.github.graphspectra.internal.chebyshev.FloatRecurrence;
import io.github.graphspectra.internal.chebyshev.Moments;
import io.github.graphspectra.internal.chebyshev.Resolvent;
import io.github.graphspectra.internal.chebyshev.Vectors;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * What a large comparison spends its time on, by a backend or by the built-in loops. Each is called
 * as the comparison calls it, so a backend's time includes its copies and checks.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public class KernelBenchmark {
  /** Stands for a backend's name, to choose none. */
  public static final String BUILT_IN = "built-in";

  /** The maps on each side of the dense product. */
  public static final int MAPS = 64;

  private static final int ROWS_OF_A_BLOCK = 4096;

  @Param(BUILT_IN)
  public String backend;

  @Param("road:100000")
  public String graph;

  @Benchmark
  public void denseProduct(Blocks blocks, Blackhole products) {
    for (int i = 0; i < blocks.all.size(); i += 2) {
      products.consume(
          blocks.algebra.multiply(
              blocks.all.get(i), Transpose.YES, blocks.all.get(i + 1), Transpose.NO));
    }
  }

  @Benchmark
  public Moments sparseProduct(Steps steps) {
    return FloatMoments.of(steps.recurrence, steps.probes, 2 * steps.count, 1).orElseThrow();
  }

  @Benchmark
  public FloatRecurrence factorization(Ordered ordered) {
    return ordered.resolvent.recurrence(ordered.sigma, ordered.algebra);
  }

  private ChebyshevOperator operator() {
    ShiftOperator laplacian = new GraphSource(graph).load().laplacian();
    return ChebyshevOperator.of(
            laplacian.real(),
            laplacian.imaginary(),
            laplacian.labels(),
            true,
            laplacian.threads(),
            ProgressListener.NONE)
        .fromZero();
  }

  private LinearAlgebra forced() {
    return LinearAlgebra.of(
        new Forced(
            Backends.available().stream().filter(one -> one.name().equals(backend)).findFirst()));
  }

  /** Two sets of maps in blocks of rows, which take turns. */
  @State(Scope.Benchmark)
  public static class Blocks {
    private final List<FloatMatrix> all = new ArrayList<>();
    private LinearAlgebra algebra;

    @Setup
    public void draw(KernelBenchmark benchmark) {
      algebra = LinearAlgebra.named(benchmark.backend);
      int nodes = new GraphSource(benchmark.graph).load().nodeCount();
      DenseMatrix block = DenseMatrix.zeros(0, MAPS);
      for (int from = 0; from < nodes; from += ROWS_OF_A_BLOCK) {
        int rows = Math.min(ROWS_OF_A_BLOCK, nodes - from);
        block = rows == block.rows() ? block : Noise.of(rows, MAPS).x().toMatrix();
        all.add(FloatMatrix.rounded(block));
        all.add(FloatMatrix.rounded(block));
      }
    }
  }

  /** One panel, and the recurrence that takes it so many steps. */
  @State(Scope.Benchmark)
  public static class Steps {
    @Param("64")
    public int count;

    private FloatRecurrence recurrence;
    private Vectors probes;

    @Setup
    public void prepare(KernelBenchmark benchmark) {
      ChebyshevOperator operator = benchmark.operator();
      recurrence = operator.inFloats(benchmark.forced());
      probes = operator.probes(node -> true, FloatPanel.WIDTH, 0);
    }
  }

  /** The Laplacian in its fill-reducing order, which all backends share. */
  @State(Scope.Benchmark)
  public static class Ordered {
    private Resolvent resolvent;
    private double sigma;
    private LinearAlgebra algebra;

    @Setup
    public void order(KernelBenchmark benchmark) {
      ChebyshevOperator operator = benchmark.operator();
      resolvent = Resolvent.of(operator, Integer.MAX_VALUE, Double.POSITIVE_INFINITY).orElseThrow();
      sigma = operator.spectrum().high() / 1000;
      algebra = benchmark.forced();
    }
  }

  /** Has a backend's sparse operations used whatever they cost, and fails where it has none. */
  private record Forced(Optional<Backend> library) implements Backend {
    @Override
    public String name() {
      return library.map(Backend::name).orElse(BUILT_IN);
    }

    @Override
    public DenseMatrix multiply(DenseMatrix a, Transpose first, DenseMatrix b, Transpose second) {
      return library.orElseThrow().multiply(a, first, b, second);
    }

    @Override
    public Eigenpairs eigen(DenseMatrix symmetric) {
      return library.orElseThrow().eigen(symmetric);
    }

    @Override
    public Optional<SparseProduct> sparseProduct(SparseMatrix matrix) {
      return Optional.of(library.orElseThrow().sparseProduct(matrix).orElseThrow());
    }

    @Override
    public double sparseProductCost(int size) {
      return library.isPresent() ? 0 : 1;
    }

    @Override
    public Optional<SparseMatrix> cholesky(SparseMatrix matrix) {
      return Optional.of(library.orElseThrow().cholesky(matrix).orElseThrow());
    }

    @Override
    public double choleskyCost(int size) {
      return sparseProductCost(size);
    }
  }
}
