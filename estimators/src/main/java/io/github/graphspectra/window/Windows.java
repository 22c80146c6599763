package io.github.graphspectra.window;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.nodes.LabelOrder;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * An immutable bank of M windows on N nodes, each scaled so that its squares sum to N. Random and
 * local windows are made when asked for, so a bank of them takes O(N + M) memory.
 */
public final class Windows {
  private static final double DEFAULT_SPREAD = 0.5;

  private final int nodeCount;
  private final int count;
  private final IntFunction<double[]> unscaled;

  private Windows(int nodeCount, int count, IntFunction<double[]> unscaled) {
    this.nodeCount = nodeCount;
    this.count = count;
    this.unscaled = unscaled;
  }

  /** Returns random windows with the paper's spread of 0.5. */
  public static Windows random(int nodeCount, int count, long seed) {
    return random(nodeCount, count, DEFAULT_SPREAD, seed);
  }

  /**
   * Returns windows 1 + spread · z, with z standard normal. That is the distribution of Kim and
   * Oh's diag(V (I + E) Vᵀ), at O(N) a window instead of O(N³).
   */
  public static Windows random(int nodeCount, int count, double spread, long seed) {
    requireCount(count);
    if (nodeCount < 1 || !(spread >= 0 && Double.isFinite(spread))) {
      throw new InputException(
          "Random windows need nodes and a finite spread of 0 or more, not %s nodes and spread %s"
              .formatted(nodeCount, spread));
    }
    // Splitting keeps the windows independent of whatever else is drawn from the same seed.
    long[] seeds = new SplittableRandom(seed).split().longs(count).toArray();
    return new Windows(
        nodeCount,
        count,
        index -> {
          SplittableRandom random = new SplittableRandom(seeds[index]);
          double[] window = new double[nodeCount];
          Arrays.setAll(window, node -> 1 + spread * random.nextGaussian());
          return window;
        });
  }

  /**
   * Returns random windows with a spread of 0.5 whose values follow the nodes' labels, so that they
   * do not depend on the order in which a file lists the nodes.
   */
  public static Windows random(Graph graph, int count, long seed) {
    int[] ranks = LabelOrder.ranks(graph.labels());
    Windows byRank = random(ranks.length, count, seed);
    return new Windows(
        ranks.length,
        count,
        index -> {
          double[] window = byRank.unscaled.apply(index);
          return Arrays.stream(ranks).mapToDouble(rank -> window[rank]).toArray();
        });
  }

  /**
   * Returns one flat window on each of {@code count} parts that cover the graph without overlap.
   * The parts are connected, and roughly equal where the graph's shape allows it (a star's does
   * not). A component too small for a window of its own joins the smallest part whole. Directions,
   * weights and the order of the nodes play no role.
   */
  public static Windows local(Graph graph, int count) {
    requireCount(count);
    if (count > graph.nodeCount()) {
      throw new InputException(
          "%s nodes cannot fill %s local windows".formatted(graph.nodeCount(), count),
          Remedy.of("ask for fewer", Setting.WINDOWS));
    }
    return communities(Partition.of(graph, count));
  }

  /**
   * Returns one flat window on each community, in ascending order of their numbers.
   *
   * @param communityOfNode any number for each node; equal numbers make a community
   */
  public static Windows communities(int[] communityOfNode) {
    int[] membership = communityOfNode.clone();
    int[] communities = Arrays.stream(membership).distinct().sorted().toArray();
    if (communities.length == 0) {
      throw new InputException("The list of communities is empty; give one for each node");
    }
    return new Windows(
        membership.length,
        communities.length,
        index ->
            Arrays.stream(membership).mapToDouble(c -> c == communities[index] ? 1 : 0).toArray());
  }

  /** Returns the user's own windows, from {@code values[node][window]} at any scale. */
  public static Windows of(double[][] values) {
    return of(Signals.of(values));
  }

  /** Returns the user's own windows, one for each realization, at any scale. */
  public static Windows of(Signals values) {
    for (int index = 0; index < values.realizationCount(); index++) {
      if (Arrays.stream(values.realization(index)).allMatch(value -> value == 0)) {
        throw new InputException("Window " + (index + 1) + " is zero on every node; remove it");
      }
    }
    return new Windows(values.nodeCount(), values.realizationCount(), values::realization);
  }

  /** Returns N, the length of each window. */
  public int nodeCount() {
    return nodeCount;
  }

  /** Returns M, the number of windows. */
  public int count() {
    return count;
  }

  /** Returns a copy of one window, counting from 0. */
  public double[] window(int index) {
    double[] window = unscaled.apply(Objects.checkIndex(index, count));
    double largest = Arrays.stream(window).map(Math::abs).max().orElseThrow();
    Arrays.setAll(window, node -> window[node] / largest);
    double factor = Math.sqrt(nodeCount / Arrays.stream(window).map(w -> w * w).sum());
    Arrays.setAll(window, node -> window[node] * factor);
    return window;
  }

  /** Returns the windows from {@code from} up to, but without, {@code to}, one in each column. */
  public DenseMatrix toMatrix(int from, int to) {
    Objects.checkFromToIndex(from, to, count);
    DenseMatrix matrix = DenseMatrix.zeros(nodeCount, to - from);
    for (int index = from; index < to; index++) {
      System.arraycopy(window(index), 0, matrix.data(), (index - from) * nodeCount, nodeCount);
    }
    return matrix;
  }

  private static void requireCount(int count) {
    if (count < 1) {
      throw new InputException(
          "The number of windows is " + count, Remedy.of("ask for 1 or more", Setting.WINDOWS));
    }
  }
}
