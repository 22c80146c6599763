package io.github.graphspectra.benchmarks.jmh;

import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.benchmarks.workload.Noise;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.spectrum.BandRule;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The windowed GFT by Chebyshev moments, from the Laplacian to the spectrum. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public class ChebyshevBenchmark {
  /** The traffic is modelled on passes of this many vectors, whichever loops run. */
  private static final int VECTORS_PER_PASS = 8;

  @Param("road:10000")
  public String graph;

  @Param("1")
  public int threads;

  @Param("20")
  public int bands;

  @Param("RELATIVE")
  public BandRule rule;

  @Param("1")
  public int realizations;

  private Graph network;
  private Noise noise;
  private ShiftOperator operator;
  private StepClock clock;

  @Setup
  public void generate() {
    network = new GraphSource(graph).load();
    noise = Noise.of(network.nodeCount(), realizations);
  }

  /** A new operator each time, since an operator keeps its renumbering and its range. */
  @Setup(Level.Iteration)
  public void renew() {
    clock = new StepClock();
    operator = network.laplacian().withThreads(threads).withProgress(clock);
    FigureProfiler.resetPeakHeap();
  }

  @Benchmark
  public CrossSpectrum moments() {
    return WindowedFourier.on(operator)
        .bands(bands)
        .rule(rule)
        .solver(Solver.CHEBYSHEV)
        .estimate(noise.x(), noise.y());
  }

  /** A pass reads the matrix and two sets of vectors, and writes one set back. */
  @TearDown(Level.Iteration)
  public void report() {
    double entries = (double) network.weights().entryCount() + network.nodeCount();
    double matrix = entries * (Double.BYTES + Integer.BYTES);
    double vectors = 3.0 * VECTORS_PER_PASS * Double.BYTES * network.nodeCount();
    FigureProfiler.report(
        Figure.BYTES_PER_SECOND, (matrix + vectors) * clock.stepsPerSecond() / VECTORS_PER_PASS);
  }
}
