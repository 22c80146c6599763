package io.github.graphspectra.calibration;

import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.graph.Coordinates;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;

/** Maps from white noise to very smooth, some of them related, and covariates for them. */
record AssortedMaps(Maps maps, Maps covariates) {
  private static final int WAVES = 24;

  static AssortedMaps on(Coordinates places, Random random) {
    int nodes = places.nodeCount();
    double[] white = white(nodes, random);
    double[] smooth = field(places, 25, random);
    double[] broad = field(places, 2, random);
    double[] counts = counts(smooth, random);
    Maps maps =
        Maps.builder(nodes)
            .add("white", white)
            .add("other white", white(nodes, random))
            .add("nearly that white", mixed(white, 0.1, white(nodes, random)))
            .add("counts", counts)
            .add("related counts", counts(smooth, random))
            .add("counts of a broad field", counts(broad, random))
            .add("smooth", smooth)
            .add("other smooth", field(places, 25, random))
            .add("related smooth", mixed(smooth, 0.5, field(places, 8, random)))
            .add("smooth in noise", mixed(smooth, 1, white(nodes, random)))
            .add("smooth in faint noise", mixed(smooth, 0.01, white))
            .add("very smooth", broad)
            .add("other very smooth", field(places, 2, random))
            .add("related very smooth", mixed(broad, 0.3, field(places, 4, random)))
            .add("very smooth in faint noise", mixed(broad, 1e-4, white))
            .add("two waves", mixed(wave(places, 0, 40), 1, wave(places, 1, 55)))
            .add("one of them reversed", mixed(wave(places, 0, 40), -1, wave(places, 1, 55)))
            .add("slope", along(places, 0))
            .add("bump", bump(places))
            .build();
    return new AssortedMaps(
        maps,
        Maps.builder(nodes)
            .add("depth", mixed(white, 1, white(nodes, random)))
            .add("trend", mixed(broad, 1, field(places, 3, random)))
            .build());
  }

  private static double[] white(int nodes, Random random) {
    return IntStream.range(0, nodes).mapToDouble(node -> random.nextGaussian()).toArray();
  }

  /** Rare events, whose rate follows a field. */
  private static double[] counts(double[] field, Random random) {
    return Arrays.stream(field)
        .map(
            value -> Math.floor(Math.log(random.nextDouble()) / -Math.log1p(50 * Math.exp(-value))))
        .toArray();
  }

  /** A field with a Gaussian spectrum, of so many radians across the first axis. */
  private static double[] field(Coordinates places, double wavenumber, Random random) {
    double[] field = new double[places.nodeCount()];
    double unit = extent(places);
    for (int wave = 0; wave < WAVES; wave++) {
      double[] direction = white(places.axisCount(), random);
      double offset = 2 * Math.PI * random.nextDouble();
      for (int node = 0; node < field.length; node++) {
        double phase = offset;
        for (int axis = 0; axis < direction.length; axis++) {
          phase += wavenumber / unit * direction[axis] * places.get(node, axis);
        }
        field[node] += Math.cos(phase) * Math.sqrt(2.0 / WAVES);
      }
    }
    return field;
  }

  private static double[] wave(Coordinates places, int axis, double radians) {
    double wavenumber = radians / extent(places);
    return Arrays.stream(along(places, axis)).map(place -> Math.cos(wavenumber * place)).toArray();
  }

  /** On a grid it has next to no energy at fine scales, since it fades before the edges. */
  private static double[] bump(Coordinates places) {
    double[] squares = new double[places.nodeCount()];
    for (int axis = 0; axis < places.axisCount(); axis++) {
      double[] along = along(places, axis);
      double middle = Arrays.stream(along).average().orElseThrow();
      Arrays.setAll(squares, node -> squares[node] + Math.pow(along[node] - middle, 2));
    }
    double width = extent(places) / 10;
    return Arrays.stream(squares).map(square -> Math.exp(-square / (2 * width * width))).toArray();
  }

  private static double[] along(Coordinates places, int axis) {
    return IntStream.range(0, places.nodeCount())
        .mapToDouble(node -> places.get(node, axis))
        .toArray();
  }

  private static double extent(Coordinates places) {
    DoubleSummaryStatistics first = Arrays.stream(along(places, 0)).summaryStatistics();
    return first.getMax() - first.getMin();
  }

  private static double[] mixed(double[] map, double share, double[] other) {
    return IntStream.range(0, map.length).mapToDouble(i -> map[i] + share * other[i]).toArray();
  }
}
