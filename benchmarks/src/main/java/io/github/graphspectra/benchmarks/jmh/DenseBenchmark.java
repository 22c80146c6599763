package io.github.graphspectra.benchmarks.jmh;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.benchmarks.workload.Noise;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.spectrum.RobustPeriodogram;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.spectrum.WindowedPeriodogram;
import io.github.graphspectra.window.Windows;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A backend's own operations on a Laplacian, and each estimator from the graph to the spectrum. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method.
public class DenseBenchmark {
  private static final int WINDOWS = 100;
  private static final int MAPS = 64;

  @Param("ejml")
  public String backend;

  @Param("karate")
  public String graph;

  private LinearAlgebra algebra;
  private Graph network;
  private DenseMatrix laplacian;
  private Noise noise;
  private Maps maps;

  @Setup
  public void prepare() {
    algebra = LinearAlgebra.named(backend);
    algebra.backendName(); // Loads the backend, outside the timing.
    network = new GraphSource(graph).load();
    laplacian = network.laplacian().real().toDense();
    noise = Noise.of(network.nodeCount(), 1);
    maps = Noise.of(network.nodeCount(), MAPS).maps();
  }

  @Benchmark
  public void eigen(Accuracy accuracy) {
    accuracy.keep(laplacian, algebra.eigen(laplacian));
  }

  /** What {@link LinearAlgebra#eigen} adds to the time of any backend. */
  @Benchmark
  public Eigenpairs checks(Replay replay) {
    return LinearAlgebra.of(replay).eigen(laplacian);
  }

  @Benchmark
  public DenseMatrix product(Factor factor) {
    return algebra.multiply(factor.matrix, Transpose.YES, factor.matrix, Transpose.NO);
  }

  @Benchmark
  public CrossSpectrum periodogram() {
    return estimate(Periodogram.on(operator()));
  }

  @Benchmark
  public CrossSpectrum windowed() {
    Windows windows = Windows.random(network.nodeCount(), WINDOWS, 1);
    return estimate(WindowedPeriodogram.on(operator(), windows));
  }

  @Benchmark
  public CrossSpectrum robust() {
    return estimate(RobustPeriodogram.on(operator()));
  }

  @Benchmark
  public CrossSpectrum wgftExact() {
    return estimate(WindowedFourier.on(operator()).bands(40).solver(Solver.EXACT));
  }

  @Benchmark
  public CrossSpectrum wgftChebyshev() {
    return estimate(WindowedFourier.on(operator()).bands(40).solver(Solver.CHEBYSHEV));
  }

  @Benchmark
  public ComparisonResult compare() {
    return Comparison.on(operator()).among(maps);
  }

  /** A new operator each time, since an operator keeps its basis. */
  private ShiftOperator operator() {
    return network.laplacian().withBackend(backend);
  }

  private CrossSpectrum estimate(Estimator estimator) {
    return estimator.estimate(noise.x(), noise.y());
  }

  /** A matrix of the graph's size with no zeros, which some libraries would skip. */
  @State(Scope.Benchmark)
  public static class Factor {
    private DenseMatrix matrix;

    @Setup
    public void draw(DenseBenchmark benchmark) {
      int size = benchmark.laplacian.rows();
      matrix = Noise.of(size, size).x().toMatrix();
    }
  }

  /** A backend that takes no time, since it hands back eigenpairs that it was given. */
  @State(Scope.Benchmark)
  public static class Replay implements Backend {
    private Eigenpairs pairs;

    @Setup
    public void solve(DenseBenchmark benchmark) {
      pairs = benchmark.algebra.eigen(benchmark.laplacian);
    }

    @Override
    public String name() {
      return "replay";
    }

    @Override
    public DenseMatrix multiply(DenseMatrix a, Transpose first, DenseMatrix b, Transpose second) {
      throw new UnsupportedOperationException("Only eigenpairs are replayed");
    }

    @Override
    public Eigenpairs eigen(DenseMatrix symmetric) {
      return pairs;
    }
  }
}
