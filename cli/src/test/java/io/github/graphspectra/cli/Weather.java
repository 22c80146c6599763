package io.github.graphspectra.cli;

import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.output.ResultTable;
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
    ResultTable.of(graph).write(folder.resolve("edges.csv"));
    ResultTable.of(sample.x(), graph).write(folder.resolve("temperature.csv"));
    ResultTable.of(sample.y(), graph).write(folder.resolve("humidity.csv"));

    List<String> today = List.of("today");
    DenseMatrix humidity = sample.y().realizations(0, 1).toMatrix();
    humidity.set(0, 0, Double.NaN);
    ResultTable.of(graph.labels(), today, humidity).write(folder.resolve("humidity-today.csv"));
    DenseMatrix temperature = sample.x().realizations(0, 1).toMatrix();
    ResultTable.of(graph.labels(), today, temperature)
        .write(folder.resolve("temperature-today.csv"));

    Coordinates places = Graphs.sensorCoordinates(STATIONS, 1);
    DenseMatrix stations = DenseMatrix.zeros(STATIONS, 2);
    for (int node = 0; node < STATIONS; node++) {
      stations.set(node, 0, places.get(node, 0));
      stations.set(node, 1, places.get(node, 1));
    }
    ResultTable.of(graph.labels(), List.of("x", "y"), stations)
        .write(folder.resolve("stations.csv"));
    return new Shell(folder);
  }
}
