package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nodes.LabelBits;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Distances in hops. Nodes that no path joins lie twice as far apart as any that one does. */
public final class HopGeometry implements Geometry {
  private static final char UNREACHED = Character.MAX_VALUE;

  private final SparseMatrix edges;
  private final int[] landmarks;

  /** For each block, each landmark's hops to its nodes. A block is let go once it is used. */
  private final char[][][] hops;

  private final double[] covarianceByHops = new double[UNREACHED + 1];

  /** A graph too large for all nodes to be landmarks gets some that are drawn from the labels. */
  public HopGeometry(SparseMatrix edges, List<String> labels, int threads) {
    this.edges = edges;
    landmarks =
        landmarksAreNodes()
            ? IntStream.range(0, edges.size()).toArray()
            : drawn(labels.stream().mapToLong(LabelBits::key).toArray());
    hops = new char[(edges.size() - 1) / BLOCK + 1][landmarks.length][];
    HopSearch search = new HopSearch(edges);
    // Along a very long graph, several hops count as one.
    int stride = 1 + 4 * Arrays.stream(search.from(landmarks[0])).max().orElseThrow() / UNREACHED;
    Workers.forEach(
        threads,
        landmarks.length,
        landmark -> keep(landmark, search.from(landmarks[landmark]), stride));

    int[] among =
        IntStream.range(0, landmarks.length)
            .flatMap(landmark -> Arrays.stream(landmarks).map(node -> hops(landmark, node)))
            .toArray();
    int apart =
        2 * Arrays.stream(among).filter(count -> count != UNREACHED).max().orElseThrow() + 1;
    double mean = Arrays.stream(among).map(count -> Math.min(count, apart)).average().orElseThrow();
    Arrays.setAll(covarianceByHops, count -> Math.exp(-Math.min(count, apart) / mean));
  }

  private static int[] drawn(long[] keys) {
    long bar = Arrays.stream(keys).sorted().toArray()[ModelConstants.LANDMARKS - 1];
    return IntStream.range(0, keys.length)
        .filter(node -> keys[node] <= bar)
        .boxed()
        .sorted(Comparator.comparingLong(node -> keys[node]))
        .mapToInt(node -> node)
        .toArray();
  }

  private void keep(int landmark, int[] found, int stride) {
    for (int block = 0; block < hops.length; block++) {
      char[] own = new char[Math.min(BLOCK, found.length - block * BLOCK)];
      for (int row = 0; row < own.length; row++) {
        int count = found[block * BLOCK + row];
        own[row] = count < 0 ? UNREACHED : (char) Math.min(UNREACHED, count / stride);
      }
      hops[block][landmark] = own;
    }
  }

  private int hops(int landmark, int node) {
    return hops[node / BLOCK][landmark][node % BLOCK];
  }

  @Override
  public boolean landmarksAreNodes() {
    return edges.size() <= ModelConstants.LANDMARKS_BY_HOPS;
  }

  @Override
  public int[] sample() {
    return landmarks.clone();
  }

  @Override
  public DenseMatrix amongLandmarks() {
    return covariance(landmarks);
  }

  @Override
  public DenseMatrix withLandmarks(int block) {
    DenseMatrix covariance =
        covariance(
            IntStream.range(block * BLOCK, Math.min(edges.size(), (block + 1) * BLOCK)).toArray());
    hops[block] = new char[0][];
    return covariance;
  }

  private DenseMatrix covariance(int[] nodes) {
    DenseMatrix covariance = DenseMatrix.zeros(nodes.length, landmarks.length);
    for (int landmark = 0; landmark < landmarks.length; landmark++) {
      for (int row = 0; row < nodes.length; row++) {
        covariance.set(row, landmark, covarianceByHops[hops(landmark, nodes[row])]);
      }
    }
    return covariance;
  }
}
