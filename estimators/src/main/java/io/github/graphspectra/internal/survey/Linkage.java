package io.github.graphspectra.internal.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Clusters by average linkage, on a chain of nearest neighbours in O(n²). From the tree it takes
 * the clusters that last longest, by Campello, Moulavi and Sander's (2013) excess of mass.
 */
final class Linkage {
  private final float[][] similarities;
  private final Map<Integer, Cluster> open = new LinkedHashMap<>();

  /**
   * Some items.
   *
   * @param mass the sum, over them, of the similarity at which each joined
   * @param within the most lasting clusters inside it
   */
  private record Cluster(List<Integer> items, double mass, Choice within) {
    Cluster with(Cluster other, double similarity) {
      List<Integer> all = Stream.concat(items.stream(), other.items.stream()).toList();
      if (Math.min(items.size(), other.items.size()) > 1) {
        return new Cluster(
            all, all.size() * similarity, endingAt(similarity).and(other.endingAt(similarity)));
      }
      // A single item starts no cluster of its own, and so ends none.
      Cluster larger = items.size() > 1 ? this : other;
      return new Cluster(all, larger.mass + (all.size() == 2 ? 2 : 1) * similarity, larger.within);
    }

    Choice endingAt(double similarity) {
      double stability = mass - items.size() * similarity;
      return items.size() > 1 && stability >= within.stability
          ? new Choice(List.of(items), stability)
          : within;
    }
  }

  private record Choice(List<List<Integer>> clusters, double stability) {
    static final Choice NONE = new Choice(List.of(), 0);

    Choice and(Choice other) {
      return new Choice(
          Stream.concat(clusters.stream(), other.clusters.stream()).toList(),
          stability + other.stability);
    }
  }

  private Linkage(float[][] similarities) {
    this.similarities = similarities;
    for (int item = 0; item < similarities.length; item++) {
      open.put(item, new Cluster(List.of(item), 0, Choice.NONE));
    }
  }

  /** Returns clusters of two or more that are joined by at least so much. It uses the matrix up. */
  static List<List<Integer>> clusters(float[][] similarities, double least) {
    return new Linkage(similarities).clusters(least);
  }

  private List<List<Integer>> clusters(double least) {
    List<List<Integer>> found = new ArrayList<>();
    Deque<Integer> chain = new ArrayDeque<>();
    while (!open.isEmpty()) {
      int last = chain.isEmpty() ? open.keySet().iterator().next() : chain.pop();
      int before = Objects.requireNonNullElse(chain.peek(), -1);
      int nearest = nearest(last, before);
      if (nearest < 0 || similarities[last][nearest] < least) {
        // It would have met others somewhere between that similarity and none.
        found.addAll(take(last).endingAt(least / 2).clusters);
      } else if (nearest == before) {
        merge(last, chain.pop());
      } else {
        chain.push(last);
        chain.push(nearest);
      }
    }
    return found;
  }

  /** A tie goes to the one before in the chain, which would else never end. */
  private int nearest(int cluster, int before) {
    int nearest = before;
    for (int other : open.keySet()) {
      if (other != cluster
          && (nearest < 0 || similarities[cluster][other] > similarities[cluster][nearest])) {
        nearest = other;
      }
    }
    return nearest;
  }

  private void merge(int a, int b) {
    Cluster first = take(a);
    Cluster second = take(b);
    float share = (float) second.items.size() / (first.items.size() + second.items.size());
    for (int other : open.keySet()) {
      similarities[a][other] += share * (similarities[b][other] - similarities[a][other]);
      similarities[other][a] = similarities[a][other];
    }
    open.put(a, first.with(second, similarities[a][b]));
  }

  private Cluster take(int cluster) {
    return Objects.requireNonNull(open.remove(cluster));
  }
}
