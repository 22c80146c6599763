package io.github.graphspectra.benchmarks.workload;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.signal.Signals;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** An edge list in random order and two signal files in one folder, with nodes numbered from 1. */
public record InputFiles(Path folder) {
  /** Writes a graph, with {@link Noise} on it. */
  public static InputFiles write(Graph graph, Path folder) throws IOException {
    InputFiles files = new InputFiles(Files.createDirectories(folder));
    writeEdges(graph, files.edges());
    Noise noise = Noise.of(graph.nodeCount(), 1);
    writeSignal(noise.x(), files.x());
    writeSignal(noise.y(), files.y());
    return files;
  }

  /** Returns the edge list. */
  public Path edges() {
    return folder.resolve("edges.csv");
  }

  /** Returns the first signal's file. */
  public Path x() {
    return folder.resolve("x.csv");
  }

  /** Returns the second signal's file. */
  public Path y() {
    return folder.resolve("y.csv");
  }

  /** Returns the size of the three files together. */
  public long bytes() throws IOException {
    return Files.size(edges()) + Files.size(x()) + Files.size(y());
  }

  static void writeEdges(Graph graph, Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    graph
        .weights()
        .forEach(
            (a, b, weight) -> {
              if (a < b) {
                lines.add((a + 1) + "," + (b + 1) + "," + decimal(weight, 4) + "\n");
              }
            });
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("source,target,weight\n");
      for (int line : Networks.shuffled(lines.size(), new SplittableRandom(1))) {
        out.write(lines.get(line));
      }
    }
  }

  private static void writeSignal(Signals signal, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("node,value\n");
      for (int node = 0; node < signal.nodeCount(); node++) {
        out.write((node + 1) + "," + decimal(signal.get(node, 0), 6) + "\n");
      }
    }
  }

  private static String decimal(double value, int places) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places).toPlainString();
  }
}
