package io.github.graphspectra.window;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits a connected region into two connected ones. A breadth-first ball is connected, and stays
 * so when it swallows all but one of the pieces around it; so it is enough to find the ball that
 * leaves a piece of the right size.
 */
final class Bisector {
  private static final int BALL_CENTRES = 8;

  private final SparseMatrix links;

  /** The nodes that the running search may still enter; empty between searches. */
  private final boolean[] open;

  private final int[] queue;

  /** A union-find forest: a node's parent, or for a root minus the size of its piece. */
  private final int[] parents;

  /** The piece around {@code root} that is left by the first {@code ballSize} nodes from centre. */
  private record Cut(int centre, int ballSize, int root, double imbalance) {}

  Bisector(SparseMatrix links) {
    this.links = links;
    open = new boolean[links.size()];
    queue = new int[links.size()];
    parents = new int[links.size()];
  }

  List<int[]> components() {
    List<int[]> components = new ArrayList<>();
    Arrays.fill(open, true);
    for (int node = 0; node < open.length; node++) {
      if (open[node]) {
        components.add(flood(node));
      }
    }
    return components;
  }

  List<Region> halves(Region region) {
    Workers.stopIfInterrupted();
    int[] nodes = region.nodes();
    int[] sweep = search(nodes, nodes[nodes.length - 1]);
    Cut best = bestCut(region, sweep);
    for (int i = 1; i < BALL_CENTRES; i++) {
      int centre = sweep[(int) ((nodes.length - 1L) * i / (BALL_CENTRES - 1))];
      Cut cut = bestCut(region, search(nodes, centre));
      best = cut.imbalance() < best.imbalance() ? cut : best;
    }
    int[] order = search(nodes, best.centre());
    int[] piece = search(Arrays.copyOfRange(order, best.ballSize(), order.length), best.root());
    mark(nodes, true);
    mark(piece, false);
    int share = region.shareOf(piece.length);
    return List.of(
        new Region(flood(best.centre()), region.parts() - share), new Region(piece, share));
  }

  /** Shrinks the ball node by node, merging the pieces that each freed node touches. */
  private Cut bestCut(Region region, int[] order) {
    Cut best = new Cut(order[0], order.length, order[0], Double.POSITIVE_INFINITY);
    for (int ballSize = order.length - 1; ballSize > 0; ballSize--) {
      int root = release(order[ballSize]);
      double imbalance = region.imbalanceOf(-parents[root]);
      if (imbalance < best.imbalance()) {
        best = new Cut(order[0], ballSize, root, imbalance);
      }
    }
    mark(order, false);
    return best;
  }

  private int release(int node) {
    open[node] = true;
    parents[node] = -1;
    int root = node;
    for (int entry = links.rowStart(node); entry < links.rowStart(node + 1); entry++) {
      if (open[links.column(entry)]) {
        root = merge(root, links.column(entry));
      }
    }
    return root;
  }

  private int merge(int root, int node) {
    int other = node;
    while (parents[other] >= 0) {
      other = parents[other];
    }
    if (other == root) {
      return root;
    }
    int larger = parents[other] < parents[root] ? other : root;
    int smaller = root + other - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return larger;
  }

  /** Returns those of the nodes that {@code start} reaches among them, nearest first. */
  private int[] search(int[] nodes, int start) {
    mark(nodes, true);
    int[] reached = flood(start);
    mark(nodes, false);
    return reached;
  }

  private int[] flood(int start) {
    int size = 0;
    queue[size++] = start;
    open[start] = false;
    for (int head = 0; head < size; head++) {
      int node = queue[head];
      for (int entry = links.rowStart(node); entry < links.rowStart(node + 1); entry++) {
        if (open[links.column(entry)]) {
          open[links.column(entry)] = false;
          queue[size++] = links.column(entry);
        }
      }
    }
    return Arrays.copyOf(queue, size);
  }

  private void mark(int[] nodes, boolean isOpen) {
    for (int node : nodes) {
      open[node] = isOpen;
    }
  }
}
