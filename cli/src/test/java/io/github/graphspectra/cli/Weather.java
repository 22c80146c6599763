package io.github.graphspectra.cli;

import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.io.GraphFiles;
import io.github.graphspectra.io.SignalFiles;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.simulation.StationaryProcess;
import java.nio.file.Path;
import java.util.List;

/** The generated files that the manual's and the help's examples name. */
final class Weather {
  static final int STATIONS = 40;
  static final int HOURS = 60;
  static final String FILES = " --graph edges.csv --x temperature.csv --y humidity.csv ";

  private Weather() {}

  static Shell in(Path folder) {
    Graph graph = Graphs.sensor(STATIONS, 1);
    StationaryProcess.Sample sample =
        StationaryProcess.on(graph.laplacian())
            .filters(Kernel.normalized(t -> 2 - t), Kernel.normalized(t -> Math.exp(-3 * t)))
            .correlation(-0.8)
            .sample(HOURS, 1);
    GraphFiles.write(graph, folder.resolve("edges.csv"));
    SignalFiles.write(sample.x(), graph, folder.resolve("temperature.csv"));
    SignalFiles.write(sample.y(), graph, folder.resolve("humidity.csv"));

    List<String> today = List.of("today");
    DenseMatrix humidity = sample.y().realizations(0, 1).toMatrix();
    humidity.set(0, 0, Double.NaN);
    SignalFiles.write(graph.labels(), today, humidity, folder.resolve("humidity-today.csv"));
    DenseMatrix temperature = sample.x().realizations(0, 1).toMatrix();
    SignalFiles.write(graph.labels(), today, temperature, folder.resolve("temperature-today.csv"));

    Coordinates places = Graphs.sensorCoordinates(STATIONS, 1);
    DenseMatrix stations = DenseMatrix.zeros(STATIONS, 2);
    for (int node = 0; node < STATIONS; node++) {
      stations.set(node, 0, places.get(node, 0));
      stations.set(node, 1, places.get(node, 1));
    }
    SignalFiles.write(graph.labels(), List.of("x", "y"), stations, folder.resolve("stations.csv"));
    return new Shell(folder);
  }
}
