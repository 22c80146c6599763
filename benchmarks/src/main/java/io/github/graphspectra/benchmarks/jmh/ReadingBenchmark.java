package io.github.graphspectra.benchmarks.jmh;

import io.github.graphspectra.benchmarks.workload.InputFiles;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.Inputs;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From an edge list and two signal files to a graph and its signals. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter.
public class ReadingBenchmark {
  @Param(".")
  public String folder;

  @Setup(Level.Iteration)
  public void collectGarbage() {
    FigureProfiler.resetPeakHeap();
  }

  @Benchmark
  public Inputs read() {
    InputFiles files = new InputFiles(Path.of(folder));
    return InputReader.create().read(files.edges(), files.x(), files.y());
  }
}
