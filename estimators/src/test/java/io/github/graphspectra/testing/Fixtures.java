package io.github.graphspectra.testing;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.GraphBuilder;
import io.github.graphspectra.signal.Signals;
import java.util.List;
import java.util.Random;

/** Graphs and signals for the estimators' tests. */
public final class Fixtures {
  /** For {@code @FieldSource}. */
  public static final List<String> BACKENDS = List.of("openblas", "ojalgo", "ejml", "commonsmath");

  private Fixtures() {}

  /** Reads the edges of a reference data set, such as "brest". */
  public static Graph graph(String dataSet) {
    GraphBuilder builder = Graph.builder();
    ReferenceData.table("data/" + dataSet + "/edges.csv").stream()
        .skip(1)
        .forEach(row -> builder.edge(row.get(0), row.get(1), Double.parseDouble(row.get(2))));
    return builder.build();
  }

  /** Reads a reference signal file, such as "brest/humidity.csv", in the graph's order. */
  public static Signals signals(String file, Graph graph) {
    double[][] values = new double[graph.nodeCount()][];
    ReferenceData.table("data/" + file).stream()
        .skip(1)
        .forEach(
            row ->
                values[graph.labels().indexOf(row.get(0))] =
                    row.stream().skip(1).mapToDouble(Double::parseDouble).toArray());
    return Signals.of(values);
  }

  /** Returns independent standard normal values. */
  public static Signals noise(int nodes, int realizations, long seed) {
    Random random = new Random(seed);
    double[][] values = new double[nodes][realizations];
    for (double[] row : values) {
      for (int r = 0; r < realizations; r++) {
        row[r] = random.nextGaussian();
      }
    }
    return Signals.of(values);
  }

  /** Returns a graph with random weights on about a third of all pairs, and on at least one. */
  public static Graph randomGraph(int nodes, boolean directed, long seed) {
    Random random = new Random(seed);
    double[][] weights = new double[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        if (j < i && !directed) {
          weights[i][j] = weights[j][i];
        } else if (random.nextInt(3) == 0 || (i == 0 && j == 1)) {
          weights[i][j] = 0.1 + random.nextDouble();
        }
      }
    }
    return directed ? Graph.directed(weights) : Graph.undirected(weights);
  }

  /** Returns the directed graph in which each node i has an edge to i + step, for each step. */
  public static Graph circulant(int nodes, int... steps) {
    double[][] weights = new double[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      for (int step : steps) {
        weights[i][(i + step) % nodes] = 1;
      }
    }
    return Graph.directed(weights);
  }
}
