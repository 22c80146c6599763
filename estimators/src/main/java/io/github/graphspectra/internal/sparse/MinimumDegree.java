package io.github.graphspectra.internal.sparse;

import io.github.graphspectra.internal.job.Workers;
import java.util.Arrays;
import java.util.Optional;

/**
 * Orders a symmetric matrix for a sparse Cholesky factor, by approximate minimum degree (Amestoy,
 * Davis and Duff, 1996).
 *
 * <p>An eliminated node becomes an element, which stands for the clique of its neighbours, so the
 * graph never grows. The other nodes are variables, and those with the same neighbours merge. On
 * graphs that are like a surface the time is about linear in the edges.
 */
public final class MinimumDegree {
  private static final int NONE = -1;
  private static final int[] NO_MEMBERS = {};

  /** Hubs are scanned again and again. A surface's entries are visited far fewer times. */
  private static final int MOST_VISITS_OF_AN_ENTRY = 30;

  private final int size;

  /** A variable's list holds its elements, and then the variables that no element joins it to. */
  private final int[] listStarts;

  private final int[] lists;
  private final int[] elementEnds;
  private final int[] listEnds;

  /** The rows that a variable stands for, or 0 once it is merged or eliminated. */
  private final int[] weights;

  /** For a variable, a bound on the weight of its neighbours; for an element, its members'. */
  private final int[] degrees;

  private final DegreeLists queue;
  private final int[][] members;

  /** The element that absorbed each element. */
  private final int[] parents;

  /** Links the rows that are eliminated together into a ring. */
  private final int[] nextRows;

  /** The latest pivot that has reached a node. */
  private final int[] reachedBy;

  /** The weight of an element's members outside that pivot's clique. */
  private final int[] outside;

  private final int[] clique;
  private final long[] hashes;
  private final boolean[] listed;
  private int cliqueSize;
  private int remaining;
  private long visits;
  private double entries;
  private double operations;

  private MinimumDegree(int[] rowStarts, int[] columns) {
    size = rowStarts.length - 1;
    remaining = size;
    listStarts = rowStarts;
    lists = columns.clone();
    elementEnds = Arrays.copyOf(rowStarts, size);
    listEnds = Arrays.copyOfRange(rowStarts, 1, size + 1);
    weights = filled(1);
    degrees = new int[size];
    queue = new DegreeLists(size);
    members = new int[size][];
    parents = filled(NONE);
    nextRows = new int[size];
    reachedBy = filled(NONE);
    outside = new int[size];
    clique = new int[size];
    hashes = new long[size];
    listed = new boolean[size];
    for (int node = 0; node < size; node++) {
      nextRows[node] = node;
      degrees[node] = listEnds[node] - listStarts[node];
      queue.add(node, degrees[node]);
    }
  }

  /**
   * Orders a symmetric pattern of compressed rows, which leaves out the diagonal. It gives up as
   * soon as the factor would exceed either limit, and always in time linear in the pattern.
   */
  public static Optional<AssemblyTree> order(
      int[] rowStarts, int[] columns, double mostEntries, double mostOperations) {
    MinimumDegree graph = new MinimumDegree(rowStarts, columns);
    long mostVisits = (long) MOST_VISITS_OF_AN_ENTRY * (columns.length + graph.size);
    int[] pivots = new int[graph.size];
    int count = 0;
    while (graph.remaining > 0) {
      Workers.stopIfInterrupted();
      pivots[count] = graph.queue.poll();
      graph.eliminate(pivots[count++]);
      if (graph.entries > mostEntries
          || graph.operations > mostOperations
          || graph.visits > mostVisits) {
        return Optional.empty();
      }
    }
    return Optional.of(graph.postorder(Arrays.copyOf(pivots, count)));
  }

  private int[] filled(int value) {
    int[] values = new int[size];
    Arrays.fill(values, value);
    return values;
  }

  private void eliminate(int pivot) {
    int rows = weights[pivot];
    weights[pivot] = 0;
    gatherClique(pivot);
    for (int i = 0; i < cliqueSize; i++) {
      weighElementsOf(clique[i], pivot);
    }
    int kept = 0;
    for (int i = 0; i < cliqueSize; i++) {
      int variable = clique[i];
      if (prune(variable, pivot)) {
        hashes[kept++] = (long) hash(variable) << Integer.SIZE | variable;
      } else {
        rows += weights[variable];
        merge(variable, pivot);
      }
    }
    mergeTwins(kept);
    remaining -= rows;
    becomeElement(pivot);
    for (int below = degrees[pivot]; below < degrees[pivot] + rows; below++) {
      entries += below;
      operations += below * (below + 1.0) / 2;
    }
  }

  /** Collects the pivot's neighbours, and absorbs the elements that led to them. */
  private void gatherClique(int pivot) {
    cliqueSize = 0;
    for (int at = listStarts[pivot]; at < elementEnds[pivot]; at++) {
      int element = lists[at];
      if (parents[element] == NONE) {
        gather(members[element], 0, members[element].length, pivot);
        absorb(element, pivot);
      }
    }
    gather(lists, elementEnds[pivot], listEnds[pivot], pivot);
  }

  private void gather(int[] variables, int from, int to, int pivot) {
    for (int at = from; at < to; at++) {
      int variable = variables[at];
      if (weights[variable] > 0 && reachedBy[variable] != pivot) {
        reachedBy[variable] = pivot;
        clique[cliqueSize++] = variable;
        queue.remove(variable, degrees[variable]);
      }
    }
  }

  private void absorb(int element, int pivot) {
    parents[element] = pivot;
    members[element] = NO_MEMBERS;
  }

  private void weighElementsOf(int variable, int pivot) {
    for (int at = listStarts[variable]; at < elementEnds[variable]; at++) {
      int element = lists[at];
      int before = reachedBy[element] == pivot ? outside[element] : degrees[element];
      outside[element] = before - weights[variable];
      reachedBy[element] = pivot;
    }
  }

  /**
   * Replaces all that the pivot's clique covers in a variable's list by the pivot, and bounds its
   * degree outside that clique. Returns false if it has no neighbour there.
   */
  private boolean prune(int variable, int pivot) {
    visits += listEnds[variable] - listStarts[variable];
    long degree = 0;
    int end = listStarts[variable];
    for (int at = end; at < elementEnds[variable]; at++) {
      int element = lists[at];
      if (parents[element] == NONE && outside[element] == 0) {
        absorb(element, pivot);
      } else if (parents[element] == NONE) {
        degree += outside[element];
        lists[end++] = element;
      }
    }
    int firstVariable = end;
    for (int at = elementEnds[variable]; at < listEnds[variable]; at++) {
      int other = lists[at];
      if (weights[other] > 0 && reachedBy[other] != pivot) {
        degree += weights[other];
        lists[end++] = other;
      }
    }
    // There is room, since the list has lost the pivot or an element that led to it.
    lists[end] = lists[firstVariable];
    lists[firstVariable] = pivot;
    elementEnds[variable] = firstVariable + 1;
    listEnds[variable] = end + 1;
    degrees[variable] = (int) Math.min(degrees[variable], degree);
    return degree > 0;
  }

  private int hash(int variable) {
    int hash = 0;
    for (int at = listStarts[variable]; at < listEnds[variable]; at++) {
      hash += lists[at] * (lists[at] | 1);
    }
    return hash;
  }

  /** Twins have one hash. If a third variable comes between them, they merely stay apart. */
  private void mergeTwins(int count) {
    Arrays.sort(hashes, 0, count);
    for (int first = 0, i = 1; i < count; i++) {
      int one = (int) hashes[first];
      int other = (int) hashes[i];
      if (hashes[first] >> Integer.SIZE == hashes[i] >> Integer.SIZE && areTwins(one, other)) {
        weights[one] += weights[other];
        merge(other, one);
      } else {
        first = i;
      }
    }
  }

  private boolean areTwins(int one, int other) {
    boolean same = listEnds[one] - listStarts[one] == listEnds[other] - listStarts[other];
    markList(one, true);
    for (int at = listStarts[other]; same && at < listEnds[other]; at++) {
      same = listed[lists[at]];
    }
    markList(one, false);
    return same;
  }

  private void markList(int variable, boolean mark) {
    for (int at = listStarts[variable]; at < listEnds[variable]; at++) {
      listed[lists[at]] = mark;
    }
  }

  /** Swapping two links joins two rings. */
  private void merge(int variable, int into) {
    weights[variable] = 0;
    int next = nextRows[into];
    nextRows[into] = nextRows[variable];
    nextRows[variable] = next;
  }

  private void becomeElement(int pivot) {
    int count = 0;
    int weight = 0;
    for (int i = 0; i < cliqueSize; i++) {
      if (weights[clique[i]] > 0) {
        weight += weights[clique[i]];
        clique[count++] = clique[i];
      }
    }
    members[pivot] = Arrays.copyOf(clique, count);
    degrees[pivot] = weight;
    for (int variable : members[pivot]) {
      degrees[variable] = Math.min(degrees[variable] + weight, remaining) - weights[variable];
      queue.add(variable, degrees[variable]);
    }
  }

  /** A parent is eliminated after its children, so two passes over the pivots place them all. */
  private AssemblyTree postorder(int[] pivots) {
    int[] descendants = new int[size];
    for (int pivot : pivots) {
      if (parents[pivot] != NONE) {
        descendants[parents[pivot]] += descendants[pivot] + 1;
      }
    }
    int[] sorted = new int[pivots.length];
    int[] childCounts = new int[pivots.length];
    int[] places = new int[size];
    int[] freeBelow = new int[size];
    int freeForRoots = pivots.length;
    for (int i = pivots.length - 1; i >= 0; i--) {
      int pivot = pivots[i];
      int parent = parents[pivot];
      places[pivot] = (parent == NONE ? freeForRoots : freeBelow[parent]) - 1;
      freeBelow[pivot] = places[pivot];
      sorted[places[pivot]] = pivot;
      if (parent == NONE) {
        freeForRoots -= descendants[pivot] + 1;
      } else {
        freeBelow[parent] -= descendants[pivot] + 1;
        childCounts[places[parent]]++;
      }
    }
    int[] order = new int[size];
    int[] starts = new int[sorted.length + 1];
    for (int supernode = 0, step = 0; supernode < sorted.length; supernode++) {
      int row = sorted[supernode];
      do {
        order[step++] = row;
        row = nextRows[row];
      } while (row != sorted[supernode]);
      starts[supernode + 1] = step;
    }
    return new AssemblyTree(order, starts, childCounts, entries, operations);
  }
}
