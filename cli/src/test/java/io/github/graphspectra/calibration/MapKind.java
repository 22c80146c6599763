package io.github.graphspectra.calibration;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;

/** Maps that are independent of each other, but not Gaussian and stationary on the graph. */
enum MapKind {
  WHITE,
  SHORT_RANGE,
  LONG_RANGE,
  MATERN,
  VERY_SMOOTH,
  LOG_NORMAL,
  BINARY,
  SPARSE_COUNTS,
  SHARED_VARIANCE,
  /** Counts per head, where the populations differ widely. */
  RATES,
  SMOOTH_AND_NOISE,
  SMOOTH_AND_SHORT,
  /** Patches with sharp edges, as of marker genes. */
  REGIONS,
  /** One wavelength in every direction, and noise. */
  WAVES,
  /** Every map varies along the first axis alone. */
  LAYERS,
  /** One to three counts in a whole map. */
  RARE,
  /** The same, where some nodes are far likelier to get them, as cells of unequal depth are. */
  RARE_BY_DEPTH;

  private static final Map<List<Object>, DenseMatrix> ROOTS = new ConcurrentHashMap<>();

  /** Returns a column for each map. */
  DenseMatrix draw(Network.Site site, int count, Random random) {
    int nodes = site.graph().nodeCount();
    if (this == RARE) {
      return rare(nodes, count, () -> random.nextInt(nodes));
    }
    double[] size =
        DoubleStream.generate(() -> Math.exp(random.nextGaussian())).limit(nodes).toArray();
    if (this == RARE_BY_DEPTH) {
      return rare(nodes, count, () -> inProportion(size, random));
    }
    DenseMatrix maps = white(nodes, count, random);
    if (this != WHITE && this != SHARED_VARIANCE && this != RATES) {
      maps = LinearAlgebra.preferred().multiply(root(site), NO, maps, NO);
    }
    double[] values = maps.data();
    Arrays.setAll(
        values,
        i ->
            switch (this) {
              case LOG_NORMAL -> Math.exp(values[i]);
              case BINARY -> values[i] > 0.8 ? 1 : 0;
              case SPARSE_COUNTS -> poisson(0.1 * Math.exp(values[i]), random);
              case SHARED_VARIANCE -> size[i % nodes] * values[i];
              case RATES -> poisson(3 * size[i % nodes], random) / size[i % nodes];
              case SMOOTH_AND_NOISE -> values[i] + 0.5 * random.nextGaussian();
              case REGIONS -> 1 / (1 + Math.exp(4 - 8 * values[i])) + 0.1 * random.nextGaussian();
              case WAVES, LAYERS -> values[i] + 0.3 * random.nextGaussian();
              default -> values[i];
            });
    return maps;
  }

  private static DenseMatrix rare(int nodes, int count, IntSupplier place) {
    DenseMatrix maps = DenseMatrix.zeros(nodes, count);
    for (int map = 0; map < count; map++) {
      for (int hit = 0; hit <= map % 3; hit++) {
        maps.data()[map * nodes + place.getAsInt()]++;
      }
    }
    return maps;
  }

  private static int inProportion(double[] weights, Random random) {
    double left = random.nextDouble() * Arrays.stream(weights).sum();
    int node = 0;
    while (node < weights.length - 1 && left >= weights[node]) {
      left -= weights[node++];
    }
    return node;
  }

  static DenseMatrix white(int nodes, int count, Random random) {
    return DenseMatrix.wrap(
        nodes,
        count,
        DoubleStream.generate(random::nextGaussian).limit((long) nodes * count).toArray());
  }

  private double covariance(double distance) {
    return switch (this) {
      case LONG_RANGE -> Math.exp(-distance / 0.5);
      case MATERN, SMOOTH_AND_NOISE -> (1 + 3.5 * distance) * Math.exp(-3.5 * distance);
      case VERY_SMOOTH, REGIONS -> Math.exp(-Math.pow(distance / 0.3, 2));
      case SMOOTH_AND_SHORT -> Math.exp(-Math.pow(distance / 0.06, 2));
      case LAYERS -> Math.exp(-distance / 0.1);
      default -> Math.exp(-distance / 0.05);
    };
  }

  private double covariance(Network.Site site, int a, int b) {
    return switch (this) {
      case LAYERS ->
          covariance(Math.abs(site.coordinates().get(a, 0) - site.coordinates().get(b, 0)));
      case WAVES ->
          ofWaves(2 * Math.PI / 0.15 * site.distance(a, b), site.coordinates().axisCount());
      default -> covariance(site.distance(a, b));
    };
  }

  /** Returns the mean of a wave's cosine over all directions. */
  private static double ofWaves(double phase, int axes) {
    if (axes == 3) {
      return phase == 0 ? 1 : Math.sin(phase) / phase;
    }
    double sum = 0;
    for (int step = 0; step < 32; step++) {
      sum += Math.cos(phase * Math.sin(Math.PI * (step + 0.5) / 64)) / 32;
    }
    return sum;
  }

  private DenseMatrix root(Network.Site site) {
    return ROOTS.computeIfAbsent(
        List.of(site, covariance(site, 0, 1)),
        key -> {
          int nodes = site.graph().nodeCount();
          DenseMatrix covariance = DenseMatrix.zeros(nodes, nodes);
          Arrays.setAll(covariance.data(), i -> covariance(site, i / nodes, i % nodes));
          Eigenpairs pairs = LinearAlgebra.preferred().eigen(covariance);
          DenseMatrix scaled = pairs.vectors().copy();
          scaled.scaleColumns(
              Arrays.stream(pairs.values()).map(power -> Math.sqrt(Math.max(0, power))).toArray());
          // The symmetric root does not depend on the signs or the turn of the eigenvectors.
          return LinearAlgebra.preferred().multiply(scaled, NO, pairs.vectors(), YES);
        });
  }

  static double poisson(double mean, Random random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }
}
