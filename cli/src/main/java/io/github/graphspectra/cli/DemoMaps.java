package io.github.graphspectra.cli;

import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.graph.Coordinates;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The demo's maps: each a smooth field of its own with some noise, and some with a shared pattern.
 */
final class DemoMaps {
  static final int NODES = 900;

  static final String STORY =
      "Generated. The three called broad share waves of a length near 6; the two called fine share waves of"
          + " a length near 2.5, with opposite signs; the three called smooth share nothing.";

  private static final int WAVES = 200;

  private final Coordinates places;
  private final Random random;

  private DemoMaps(Coordinates places, long seed) {
    this.places = places;
    random = new Random(seed);
  }

  static Maps draw(Coordinates places, long seed) {
    DemoMaps source = new DemoMaps(places, seed);
    double[] broad = source.waves(6);
    double[] fine = source.waves(2.5);
    Maps.Builder maps = Maps.builder(NODES);
    for (String letter : List.of("A", "B", "C")) {
      maps.add("broad " + letter, source.map(1, broad))
          .add("smooth " + letter, source.map(0, broad));
    }
    return maps.add("fine A", source.map(0.6, fine)).add("fine B", source.map(-0.6, fine)).build();
  }

  private double[] map(double weight, double[] shared) {
    double[] own = waves(25);
    return IntStream.range(0, NODES)
        .mapToDouble(node -> weight * shared[node] + 0.6 * own[node] + 0.4 * random.nextGaussian())
        .toArray();
  }

  /**
   * Returns plane waves within an octave around a length, in random directions, of variance 1
   * together.
   */
  private double[] waves(double length) {
    double[] sum = new double[NODES];
    for (int wave = 0; wave < WAVES; wave++) {
      double angle = random.nextDouble(2 * Math.PI);
      double phase = random.nextDouble(2 * Math.PI);
      double own = length * Math.pow(2, random.nextDouble(-0.5, 0.5));
      for (int node = 0; node < NODES; node++) {
        double along =
            Math.cos(angle) * places.get(node, 0) + Math.sin(angle) * places.get(node, 1);
        sum[node] += Math.sqrt(2.0 / WAVES) * Math.cos(2 * Math.PI * along / own + phase);
      }
    }
    return sum;
  }
}
