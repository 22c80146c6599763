package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.wording.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The pairs to compare. A map of the first set is x, and one of the second y; within one set, both
 * are the same maps.
 */
final class PairList {
  private final Maps first;
  private final Maps second;
  private final boolean oneSet;

  /** The listed pairs, or none where all are wanted. */
  private final Set<List<Integer>> listed;

  private PairList(Maps first, Maps second, boolean oneSet, Set<List<Integer>> listed) {
    this.first = first;
    this.second = second;
    this.oneSet = oneSet;
    this.listed = listed;
  }

  static PairList among(Maps maps) {
    if (maps.count() < 2) {
      throw new InputException(
          "There is only %s to compare; give at least two, or others with --with"
              .formatted(Wording.count(maps.count(), "map")));
    }
    return new PairList(maps, maps, true, Set.of());
  }

  static PairList between(Maps maps, Maps others) {
    if (maps.count() == 0 || others.count() == 0) {
      throw new InputException("One set of maps is empty; give at least one map in each");
    }
    return new PairList(maps, others, false, Set.of());
  }

  static PairList listed(Maps maps, List<Map.Entry<String, String>> pairs) {
    if (pairs.isEmpty()) {
      throw new InputException("No pair is listed; give at least one");
    }
    Map<String, Integer> indices = new HashMap<>();
    maps.names().forEach(name -> indices.put(name, indices.size()));
    Set<List<Integer>> listed = new HashSet<>();
    for (Map.Entry<String, String> pair : pairs) {
      int x = index(indices, pair.getKey(), maps);
      int y = index(indices, pair.getValue(), maps);
      if (x == y || listed.contains(List.of(y, x)) || !listed.add(List.of(x, y))) {
        throw new InputException(
            "The pair %s and %s %s; list each pair of different maps once"
                .formatted(
                    Wording.quote(pair.getKey()),
                    Wording.quote(pair.getValue()),
                    x == y ? "names one map twice" : "is repeated"));
      }
    }
    return new PairList(maps, maps, true, listed);
  }

  private static int index(Map<String, Integer> indices, String name, Maps maps) {
    Integer index = indices.get(name);
    if (index == null) {
      throw new InputException(
          "No map is named %s; the maps are %s"
              .formatted(Wording.quote(name), Wording.list(maps.names())));
    }
    return index;
  }

  Maps first() {
    return first;
  }

  Maps second() {
    return second;
  }

  boolean isOneSet() {
    return oneSet;
  }

  /** Returns those maps of a set that are in a pair. */
  int[] used(Maps maps) {
    return listed.isEmpty()
        ? IntStream.range(0, maps.count()).toArray()
        : listed.stream().flatMap(List::stream).mapToInt(map -> map).distinct().sorted().toArray();
  }

  int mapCount() {
    return used(first).length + (oneSet ? 0 : second.count());
  }

  long size() {
    if (!listed.isEmpty()) {
      return listed.size();
    }
    return oneSet
        ? first.count() * (first.count() - 1L) / 2
        : (long) first.count() * second.count();
  }

  boolean contains(int x, int y) {
    return listed.isEmpty() ? !oneSet || x < y : listed.contains(List.of(x, y));
  }
}
