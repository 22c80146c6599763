package io.github.graphspectra.benchmarks.jmh;

import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.benchmarks.workload.Noise;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.inference.Delays;
import io.github.graphspectra.spectrum.JointWelch;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A comparison of maps, and the delays between two series, from the graph to the findings. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method.
public class MethodBenchmark {
  /** The scales of the comparison. */
  public static final int SCALES = 7;

  @Param("road:10000")
  public String graph;

  @Param("64")
  public int columns;

  private Graph network;
  private Noise noise;

  @Setup
  public void generate() {
    network = new GraphSource(graph).load();
    noise = Noise.of(network.nodeCount(), columns);
    FigureProfiler.resetPeakHeap();
  }

  @Benchmark
  public ComparisonResult compare() {
    return Comparison.on(network).scales(SCALES).among(noise.maps());
  }

  @Benchmark
  public List<String> lags() {
    JointWelch welch = JointWelch.on(WindowedFourier.on(network.laplacian()));
    return Delays.find(welch.estimate(noise.x(), noise.y())).findings();
  }
}
