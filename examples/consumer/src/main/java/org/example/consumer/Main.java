package org.example.consumer;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.io.GraphFiles;
import io.github.graphspectra.io.SignalFiles;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.report.Report;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** Does the main job twice, on whichever backend the project depends on. It writes to target/. */
public final class Main {
  private static final Path EDGES = Path.of("target", "edges.csv");
  private static final Path X = Path.of("target", "x.csv");
  private static final Path Y = Path.of("target", "y.csv");

  private Main() {}

  public static void main(String[] args) {
    Graph graph = Graphs.grid(20, 20);
    Random random = new Random(1);
    double[] x = new double[graph.nodeCount()];
    double[] y = new double[graph.nodeCount()];
    Arrays.setAll(x, node -> random.nextGaussian());
    Arrays.setAll(y, node -> 0.6 * x[node] + 0.8 * random.nextGaussian());
    fromArrays(graph, x, y);

    ResultTable.of(graph).write(EDGES);
    ResultTable.of(Signals.of(x), graph).write(X);
    ResultTable.of(Signals.of(y), graph).write(Y);
    fromFiles();
  }

  /** This needs only graphspectra-estimators. */
  private static void fromArrays(Graph graph, double[] x, double[] y) {
    ShiftOperator laplacian = graph.laplacian();
    CrossSpectrum spectrum =
        WindowedFourier.on(laplacian).bands(5).solver(Solver.EXACT).estimate(x, y);

    System.out.println("backend " + laplacian.algebra().backendName());
    for (double coherence : spectrum.coherence()) {
      System.out.printf(Locale.ROOT, "coherence %.8f%n", coherence);
    }
  }

  private static void fromFiles() {
    Graph graph = GraphFiles.read(EDGES);
    Signals x = SignalFiles.read(X, graph).centered();
    Signals y = SignalFiles.read(Y, graph).centered();
    ShiftOperator laplacian = graph.laplacian();
    CrossSpectrum spectrum = WindowedFourier.on(laplacian).estimate(x, y);

    spectrum.warnings().forEach(System.err::println);
    ResultTable.of(spectrum).write(Path.of("target", "spectrum.json"));
    Report.of(graph, laplacian, x, y, spectrum).write(Path.of("target", "report.html"));
  }
}
