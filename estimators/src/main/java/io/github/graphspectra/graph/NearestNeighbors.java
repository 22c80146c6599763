package io.github.graphspectra.graph;

import io.github.graphspectra.InputException;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.nodes.LabelOrder;
import io.github.graphspectra.internal.nodes.WeakTies;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Builds the k-nearest-neighbour graph of Kim and Oh, "Cross-Spectral Analysis of Bivariate Graph
 * Signals": two nodes are joined if either is among the other's k nearest, with weight exp(−d² /
 * mean(d)²), the mean taken over the edges.
 *
 * <p>Of nodes equally far away, the one with the lower coordinates is nearer, so neither the order
 * nor the labels of the nodes matter. Nodes at one position are joined with weight 1, and among
 * them the shorter and then the alphabetically first label is nearer. A k-d tree makes the cost O(N
 * log N) for a few axes. By default, distance is Euclidean and no axis is scaled. Instances are
 * immutable.
 */
public final class NearestNeighbors {
  private static final int REPORT_EVERY = 1 << 14;
  private static final Remedy FEWER = Remedy.of("join fewer neighbours", Setting.NEIGHBORS);
  private static final int MOST_NEIGHBORS = 1000;

  /** An entry each way in the builder and in the matrix, if only half the pairs are new. */
  private static final int BYTES_PER_NEIGHBOR = 28;

  private final int count;
  private final double[] scales;
  private final boolean geographic;
  private final boolean adaptive;
  private final ProgressListener progress;

  private NearestNeighbors(
      int count, double[] scales, boolean geographic, boolean adaptive, ProgressListener progress) {
    this.count = count;
    this.scales = scales;
    this.geographic = geographic;
    this.adaptive = adaptive;
    this.progress = progress;
  }

  /** Joins each node to its {@code k} nearest, where k is at most 1000. */
  public static NearestNeighbors of(int k) {
    if (k < 1 || k > MOST_NEIGHBORS) {
      throw new InputException(
          "A node cannot have " + k + " neighbours",
          Remedy.of("ask for at least 1 and at most " + MOST_NEIGHBORS, Setting.NEIGHBORS));
    }
    return new NearestNeighbors(k, new double[0], false, false, ProgressListener.NONE);
  }

  /** Multiplies each axis by its own factor before distances are taken; 0 leaves an axis out. */
  public NearestNeighbors scale(double... factors) {
    if (!Arrays.stream(factors).allMatch(factor -> factor >= 0 && Double.isFinite(factor))
        || Arrays.stream(factors).noneMatch(factor -> factor > 0)) {
      throw new InputException(
          "The axis scales are " + Arrays.toString(factors),
          Remedy.of(
              "give ones that are finite, not negative and not all zero", Setting.AXIS_SCALES));
    }
    return new NearestNeighbors(count, factors.clone(), geographic, adaptive, progress);
  }

  /**
   * Reads the first two axes as longitude and latitude in degrees, and measures along great circles
   * in kilometres. Further axes, such as an altitude, add to that distance in quadrature.
   */
  public NearestNeighbors geographic() {
    return new NearestNeighbors(count, scales, true, adaptive, progress);
  }

  /**
   * Lets the weights follow the local spacing, for points that crowd in some places and thin out in
   * others: exp(−2d²/s²), where s is the further of the two ends' distances to their k-th nearest.
   * No weight is then below e⁻².
   */
  public NearestNeighbors adaptive() {
    return new NearestNeighbors(count, scales, geographic, true, progress);
  }

  /** Reports the search to a listener. */
  public NearestNeighbors withProgress(ProgressListener listener) {
    return new NearestNeighbors(count, scales, geographic, adaptive, listener);
  }

  /** Returns k. */
  public int neighborCount() {
    return count;
  }

  /** Returns the undirected graph on these nodes, in their order and with their labels. */
  public Graph graph(Coordinates coordinates) {
    if (count >= coordinates.nodeCount()) {
      throw new InputException(
          "Each of %s nodes cannot have %s neighbours".formatted(coordinates.nodeCount(), count),
          FEWER,
          Remedy.of("give more nodes"));
    }
    if ((long) count * coordinates.nodeCount() > Integer.MAX_VALUE / 2) {
      throw new InputException(
          "%s neighbours for each of %s nodes are more edges than a graph holds"
              .formatted(count, coordinates.nodeCount()),
          FEWER);
    }
    DenseBudget.requireBytes(
        (double) BYTES_PER_NEIGHBOR * count * coordinates.nodeCount(),
        "%s neighbours of %s nodes".formatted(count, coordinates.nodeCount()),
        FEWER);
    double[] factors = factors(coordinates.axisCount());
    Space space = geographic ? Space.globe(coordinates, factors) : Space.flat(coordinates, factors);
    double[] reaches = new double[coordinates.nodeCount()];
    SparseMatrix edges = edges(new KdTree(space, ranks(coordinates)), space, reaches);
    SparseMatrix weights =
        weights(
            edges,
            space,
            adaptive ? (a, b) -> Math.max(reaches[a], reaches[b]) / 2 : meanSpacing(edges, space));
    return Graph.undirected(weights, coordinates.labels())
        .withWarnings(new WeakTies(weights).warnings());
  }

  private double[] factors(int axisCount) {
    if (scales.length == 0) {
      return IntStream.range(0, axisCount).mapToDouble(axis -> 1).toArray();
    }
    if (scales.length != axisCount) {
      throw new InputException(
          "There are %s scales for %s axes".formatted(scales.length, axisCount),
          Remedy.of("give one for each axis", Setting.AXIS_SCALES));
    }
    return scales;
  }

  private static int[] ranks(Coordinates coordinates) {
    List<double[]> axes = new ArrayList<>();
    for (int axis = 0; axis < coordinates.axisCount(); axis++) {
      int along = axis;
      double[] positions = new double[coordinates.nodeCount()];
      Arrays.setAll(positions, node -> coordinates.get(node, along));
      axes.add(positions);
    }
    return LabelOrder.ranks(coordinates.labels(), axes);
  }

  /** Returns each edge once, above the diagonal, and fills in each node's squared reach. */
  private SparseMatrix edges(KdTree tree, Space space, double[] reaches) {
    int[] nodes = tree.nodesByLocality();
    SparseMatrix.Builder edges = SparseMatrix.builder(nodes.length, nodes.length * count);
    Stage stage = new Stage(progress, "Nearest neighbours", nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      int[] nearest = tree.nearest(nodes[i], count);
      reaches[nodes[i]] = space.squaredDistance(nodes[i], nearest[count - 1]);
      for (int neighbor : nearest) {
        edges.add(Math.min(nodes[i], neighbor), Math.max(nodes[i], neighbor), 1);
      }
      if ((i + 1) % REPORT_EVERY == 0) {
        stage.advance(REPORT_EVERY);
      }
    }
    stage.finish();
    return edges.build();
  }

  /** The squared distance at which an edge weighs 1/e. */
  private interface Bandwidth {
    double of(int a, int b);
  }

  private static Bandwidth meanSpacing(SparseMatrix edges, Space space) {
    double[] total = {0};
    edges.forEach((a, b, ignored) -> total[0] += Math.sqrt(space.squaredDistance(a, b)));
    double mean = total[0] / edges.entryCount();
    if (!Double.isFinite(mean)) {
      throw new InputException(
          "The distances overflow",
          Remedy.of("give the coordinates in a larger unit"),
          Remedy.of("scale the axes down", Setting.AXIS_SCALES));
    }
    return (a, b) -> mean * mean;
  }

  private static SparseMatrix weights(SparseMatrix edges, Space space, Bandwidth bandwidth) {
    SparseMatrix.Builder weights = SparseMatrix.builder(edges.size(), 2 * edges.entryCount());
    edges.forEach(
        (a, b, ignored) -> {
          double square = space.squaredDistance(a, b);
          double exponent = square == 0 ? 0 : square / bandwidth.of(a, b);
          // A weight that underflowed to zero would drop a remote node from an edge list.
          double weight = Math.max(Double.MIN_NORMAL, StrictMath.exp(-exponent));
          weights.add(a, b, weight).add(b, a, weight);
        });
    return weights.build();
  }
}
