package io.github.graphspectra.benchmarks.workload;

import io.github.graphspectra.dataset.Dataset;
import io.github.graphspectra.dataset.Datasets;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.io.GraphFiles;
import java.nio.file.Path;

/**
 * A graph named by one string, which is all that JMH can hand to another JVM.
 *
 * @param text karate, sensor:N, road:N, power-law:N, minnesota:FOLDER, or the path of a file
 */
public record GraphSource(String text) {
  private static final GraphSource MINNESOTA_STAND_IN = new GraphSource("road:2642");

  /** Returns Minnesota's roads if the folder has them, else a generated graph of their size. */
  public static GraphSource minnesota(Datasets data) {
    return data.has(Dataset.MINNESOTA)
        ? new GraphSource("minnesota:" + data.folder())
        : MINNESOTA_STAND_IN;
  }

  /** Returns the graph, undirected. */
  public Graph load() {
    String argument = text.substring(text.indexOf(':') + 1);
    return switch (text.substring(0, text.length() - argument.length())) {
      case "sensor:" -> Graphs.sensor(Integer.parseInt(argument), 1);
      case "road:" -> Networks.road(Integer.parseInt(argument));
      case "power-law:" -> Networks.powerLaw(Integer.parseInt(argument));
      case "minnesota:" -> Datasets.in(Path.of(argument)).minnesota().graph();
      default ->
          text.equals("karate") ? Graphs.karate() : GraphFiles.read(Path.of(text)).symmetrized();
    };
  }

  /** Returns the name to show in a table. */
  public String label() {
    if (equals(MINNESOTA_STAND_IN)) {
      return "generated roads of Minnesota's size";
    }
    return text.startsWith("minnesota:") ? "Minnesota" : text;
  }
}
