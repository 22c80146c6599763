package io.github.graphspectra.comparison;

import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Random places, with maps on them. */
record Scene(Coordinates places, Graph graph, Random random) {
  static Scene of(int nodes, int seed) {
    Random random = new Random(seed);
    double[][] points = new double[nodes][];
    Arrays.setAll(points, node -> random.doubles(2).toArray());
    return on(points, random);
  }

  static Scene on(double[][] points, Random random) {
    Coordinates places = Coordinates.of(points);
    return new Scene(places, NearestNeighbors.of(6).graph(places), random);
  }

  Comparison comparison() {
    return Comparison.on(graph).coordinates(places);
  }

  /** Returns a function of the node plus normal noise of this size. */
  double[] map(IntToDoubleFunction signal, double noise) {
    return IntStream.range(0, places.nodeCount())
        .mapToDouble(node -> signal.applyAsDouble(node) + noise * random.nextGaussian())
        .toArray();
  }

  double[] noise() {
    return map(node -> 0, 1);
  }

  /** Returns a plane wave of the variance 1. */
  double[] wave(int axis, double length) {
    return map(node -> Math.sqrt(2) * Math.sin(2 * Math.PI * places.get(node, axis) / length), 0);
  }

  /** Returns a sum of waves in random directions and of random lengths, none much under this. */
  double[] smooth(double length) {
    double[] sum = new double[places.nodeCount()];
    for (int wave = 0; wave < 100; wave++) {
      double[] rates =
          DoubleStream.generate(() -> 2 * random.nextGaussian() / length)
              .limit(places.axisCount())
              .toArray();
      double phase = random.nextDouble(2 * Math.PI);
      for (int node = 0; node < sum.length; node++) {
        double turn = phase;
        for (int axis = 0; axis < rates.length; axis++) {
          turn += rates[axis] * places.get(node, axis);
        }
        sum[node] += Math.cos(turn) / Math.sqrt(50);
      }
    }
    return sum;
  }

  static double[] centred(double[] map) {
    double mean = Arrays.stream(map).average().orElseThrow();
    return Arrays.stream(map).map(value -> value - mean).toArray();
  }

  static double correlation(double[] x, double[] y) {
    return SignalColumns.correlation(centred(x), centred(y));
  }

  double moransI(double[] map) {
    double[] x = centred(map);
    double weights = Arrays.stream(graph.weights().times(SignalColumns.filled(x.length, 1))).sum();
    return x.length
        / weights
        * SignalColumns.dot(x, graph.weights().times(x))
        / SignalColumns.dot(x, x);
  }

  /** Unlike Moran's I, it does not depend on the degree of the nodes on which a peak falls. */
  double neighbourCorrelation(double[] map) {
    double[] x = centred(map);
    double onEdges = SignalColumns.dot(x, graph.weights().times(x));
    return onEdges / (onEdges + SignalColumns.dot(x, graph.laplacian().real().times(x)));
  }

  /** Returns g(L)x by the eigenvectors, for the scale with this centre. */
  double[] filtered(double[] map, double center) {
    Eigenpairs pairs = LinearAlgebra.preferred().eigen(graph.laplacian().real().toDense());
    double[] filtered = new double[map.length];
    for (int mode = 0; mode < map.length; mode++) {
      double[] vector = pairs.vectors().column(mode);
      double gain = Scales.shape(pairs.values()[mode] / center);
      SignalColumns.addTo(filtered, gain * SignalColumns.dot(vector, map), vector);
    }
    return filtered;
  }
}
