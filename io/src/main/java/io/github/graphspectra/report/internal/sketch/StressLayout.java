package io.github.graphspectra.report.internal.sketch;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Lays out a connected graph so that distances in the plane follow the number of hops, by the
 * sparse stress model of Ortmann, Klimenta and Brandes: each node keeps its distance to its
 * neighbours, and to a few pivots that stand for the nodes around them. A sweep costs O(nodes *
 * pivots + edges).
 */
final class StressLayout {
  private static final int MAX_PIVOTS = 80;
  private static final int SWEEPS = 50;
  private static final double JITTER = 0.3;
  private static final long SEED = 1;

  private final SparseMatrix adjacency;
  private final int[] pivots;
  private final int[][] distances;
  private final double[][] weights;

  private StressLayout(SparseMatrix adjacency) {
    this.adjacency = adjacency;
    pivots = new int[Math.min(MAX_PIVOTS, adjacency.size())];
    distances = new int[pivots.length][];
    weights = new double[pivots.length][];
    spreadPivots();
    int[] regions = new Hops(adjacency, pivots).source;
    Arrays.setAll(weights, pivot -> weigh(pivot, regions));
  }

  /** Returns the positions, with edges about one unit long. */
  static Points of(SparseMatrix adjacency) {
    StressLayout layout = new StressLayout(adjacency);
    Points points = layout.start();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int node = 0; node < adjacency.size(); node++) {
        layout.settle(node, points);
      }
    }
    return points;
  }

  /** Takes as each pivot the node farthest from those before it. */
  private void spreadPivots() {
    int[] nearest = new int[adjacency.size()];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    int farthest = 0;
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      pivots[pivot] = farthest;
      int[] distance = new Hops(adjacency, farthest).distance;
      distances[pivot] = distance;
      Arrays.setAll(nearest, node -> Math.min(nearest[node], distance[node]));
      for (int node = 0; node < nearest.length; node++) {
        farthest = nearest[node] > nearest[farthest] ? node : farthest;
      }
    }
  }

  /** To a node, a pivot stands for those of its region that are no more than halfway there. */
  private double[] weigh(int pivot, int[] regions) {
    int[] distance = distances[pivot];
    int[] within = new int[distance.length];
    for (int node = 0; node < distance.length; node++) {
      within[distance[node]] += regions[node] == pivot ? 1 : 0;
    }
    for (int hops = 1; hops < within.length; hops++) {
      within[hops] += within[hops - 1];
    }
    return Arrays.stream(distance)
        .mapToDouble(hops -> hops < 2 ? 0 : within[hops / 2] / ((double) hops * hops))
        .toArray();
  }

  /** The jitter parts nodes that have the same distances, such as the leaves of a star. */
  private Points start() {
    SplittableRandom random = new SplittableRandom(SEED);
    Points points = PivotScaling.of(distances, random).inUnitSquare();
    int diameter = Arrays.stream(distances[pivots.length > 1 ? 1 : 0]).max().orElseThrow();
    for (int node = 0; node < adjacency.size(); node++) {
      points.x[node] = diameter * points.x[node] + random.nextDouble(-JITTER, JITTER);
      points.y[node] = diameter * points.y[node] + random.nextDouble(-JITTER, JITTER);
    }
    return points;
  }

  private void settle(int node, Points points) {
    Votes votes = new Votes(points, node);
    for (int entry = adjacency.rowStart(node); entry < adjacency.rowStart(node + 1); entry++) {
      votes.add(adjacency.column(entry), 1, 1);
    }
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      votes.add(pivots[pivot], distances[pivot][node], weights[pivot][node]);
    }
    votes.move();
  }

  /** The weighted mean of the places where other nodes would have one node be. */
  private static final class Votes {
    private final Points points;
    private final int node;
    private double x;
    private double y;
    private double total;

    Votes(Points points, int node) {
      this.points = points;
      this.node = node;
    }

    void add(int other, int hops, double weight) {
      double dx = points.x[node] - points.x[other];
      double dy = points.y[node] - points.y[other];
      double gap = Math.sqrt(dx * dx + dy * dy);
      double stretch = gap > 0 ? hops / gap : 0;
      x += weight * (points.x[other] + stretch * dx);
      y += weight * (points.y[other] + stretch * dy);
      total += weight;
    }

    void move() {
      if (total > 0) {
        points.x[node] = x / total;
        points.y[node] = y / total;
      }
    }
  }
}
