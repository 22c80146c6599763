package io.github.graphspectra.graph;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds nearest neighbours. Of two points equally far away the lower rank wins, and boxes know
 * their lowest rank, so that a crowd of identical points is searched as fast as any other.
 */
final class KdTree {
  private static final int LEAF_SIZE = 12;

  private final Space space;
  private final int[] ranks;
  private final int[] order;
  private final Box root;

  KdTree(Space space, int[] ranks) {
    this.space = space;
    this.ranks = ranks;
    order = IntStream.range(0, ranks.length).toArray();
    root = build(0, order.length, new SplittableRandom(0));
  }

  /** Returns the nodes with near ones together: queries in this order stay in the cache. */
  int[] nodesByLocality() {
    return order.clone();
  }

  /** Returns the {@code count} other nodes that are nearest to {@code node}, nearest first. */
  int[] nearest(int node, int count) {
    Search search = new Search(node, count);
    search.visit(root, 0);
    return search.found;
  }

  private Box build(int from, int to, SplittableRandom pivots) {
    Box box = new Box(from, to);
    if (to - from > LEAF_SIZE) {
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle, box.widestAxis(), pivots);
      box.halves = List.of(build(from, middle, pivots), build(middle, to, pivots));
    }
    return box;
  }

  /** Hoare's selection: puts at {@code target} the node that sorting would put there. */
  private void select(int first, int last, int target, int axis, SplittableRandom pivots) {
    while (first < last) {
      int pivot = order[pivots.nextInt(first, last + 1)];
      int up = first;
      int down = last;
      while (up <= down) {
        while (precedes(order[up], pivot, axis)) {
          up++;
        }
        while (precedes(pivot, order[down], axis)) {
          down--;
        }
        if (up <= down) {
          int swapped = order[up];
          order[up++] = order[down];
          order[down--] = swapped;
        }
      }
      first = target > down ? up : first;
      last = target < up ? down : last;
    }
  }

  private boolean precedes(int a, int b, int axis) {
    return precedes(space.get(a, axis), ranks[a], space.get(b, axis), ranks[b]);
  }

  private static boolean precedes(double value, int rank, double otherValue, int otherRank) {
    return value < otherValue || (value == otherValue && rank < otherRank);
  }

  /** The bounding box of a stretch of {@link #order}. */
  private final class Box {
    final int from;
    final int to;
    final double[] low = new double[space.axisCount()];
    final double[] high = new double[space.axisCount()];
    int lowestRank = Integer.MAX_VALUE;
    List<Box> halves = List.of();

    Box(int from, int to) {
      this.from = from;
      this.to = to;
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
      for (int i = from; i < to; i++) {
        lowestRank = Math.min(lowestRank, ranks[order[i]]);
        for (int axis = 0; axis < low.length; axis++) {
          low[axis] = Math.min(low[axis], space.get(order[i], axis));
          high[axis] = Math.max(high[axis], space.get(order[i], axis));
        }
      }
    }

    int widestAxis() {
      int widest = 0;
      for (int axis = 1; axis < low.length; axis++) {
        widest = high[axis] - low[axis] > high[widest] - low[widest] ? axis : widest;
      }
      return widest;
    }
  }

  /** The best candidates so far for one node, in order. */
  private final class Search {
    final int node;
    final int[] found;
    final double[] distances;
    int size;

    Search(int node, int count) {
      this.node = node;
      found = new int[count];
      distances = new double[count];
    }

    void visit(Box box, double distance) {
      if (!admits(distance, box.lowestRank)) {
        return;
      }
      if (box.halves.isEmpty()) {
        for (int i = box.from; i < box.to; i++) {
          offer(order[i]);
        }
        return;
      }
      Box left = box.halves.get(0);
      Box right = box.halves.get(1);
      double toLeft = space.squaredDistance(node, left.low, left.high);
      double toRight = space.squaredDistance(node, right.low, right.high);
      if (precedes(toLeft, left.lowestRank, toRight, right.lowestRank)) {
        visit(left, toLeft);
        visit(right, toRight);
      } else {
        visit(right, toRight);
        visit(left, toLeft);
      }
    }

    void offer(int candidate) {
      double distance = space.squaredDistance(node, candidate);
      if (candidate == node || !admits(distance, ranks[candidate])) {
        return;
      }
      size = Math.min(size + 1, found.length);
      int slot = size - 1;
      for (; slot > 0 && beats(distance, ranks[candidate], slot - 1); slot--) {
        found[slot] = found[slot - 1];
        distances[slot] = distances[slot - 1];
      }
      found[slot] = candidate;
      distances[slot] = distance;
    }

    boolean admits(double distance, int rank) {
      return size < found.length || beats(distance, rank, size - 1);
    }

    boolean beats(double distance, int rank, int slot) {
      return precedes(distance, rank, distances[slot], ranks[found[slot]]);
    }
  }
}
