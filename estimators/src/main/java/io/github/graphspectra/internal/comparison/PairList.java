package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import java.util.Arrays;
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
public final class PairList {
  /** The places of two maps in their sets. */
  record Pair(int x, int y) {}

  private final MapSet first;
  private final MapSet second;
  private final boolean oneSet;

  /** The listed pairs, or none where all are wanted. */
  private final Set<Pair> listed;

  /**
   * For each map that is in both of two sets, its place in the second. It is no pair with itself.
   */
  private final Map<Integer, Integer> twins = new HashMap<>();

  private PairList(MapSet first, MapSet second, boolean oneSet, Set<Pair> listed) {
    this.first = first;
    this.second = second;
    this.oneSet = oneSet;
    this.listed = listed;
    Map<String, Integer> inSecond = oneSet ? Map.of() : indices(second);
    for (int x = 0; x < first.count(); x++) {
      Integer y = inSecond.get(first.names().get(x));
      if (y != null && Arrays.equals(first.values(x), second.values(y))) {
        twins.put(x, y);
      }
    }
  }

  /** Takes every two maps of one set. */
  public static PairList among(MapSet maps) {
    if (maps.count() < 2) {
      throw new InputException(
          "There is only %s to compare".formatted(Wording.count(maps.count(), "map")),
          Remedy.of("give at least two"),
          Remedy.of("give others to compare it with", Setting.SECOND_MAPS));
    }
    return new PairList(maps, maps, true, Set.of());
  }

  /** Takes each map of one set with each of another. */
  public static PairList between(MapSet maps, MapSet others) {
    PairList pairs = new PairList(maps, others, false, Set.of());
    if (pairs.size() == 0) {
      throw new InputException(
          "There are no two different maps to compare; give at least one in each set");
    }
    return pairs;
  }

  /** Takes pairs by the names of their maps. */
  public static PairList listed(MapSet maps, List<Map.Entry<String, String>> pairs) {
    if (pairs.isEmpty()) {
      throw new InputException("No pair is listed; give at least one");
    }
    Map<String, Integer> indices = indices(maps);
    Set<Pair> listed = new HashSet<>();
    for (Map.Entry<String, String> pair : pairs) {
      int x = index(indices, pair.getKey(), maps);
      int y = index(indices, pair.getValue(), maps);
      if (x == y || listed.contains(new Pair(y, x)) || !listed.add(new Pair(x, y))) {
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

  private static Map<String, Integer> indices(MapSet maps) {
    Map<String, Integer> indices = new HashMap<>();
    maps.names().forEach(name -> indices.put(name, indices.size()));
    return indices;
  }

  private static int index(Map<String, Integer> indices, String name, MapSet maps) {
    Integer index = indices.get(name);
    if (index == null) {
      throw new InputException(
          "No map is named %s; the maps are %s"
              .formatted(Wording.quote(name), Wording.list(maps.names())));
    }
    return index;
  }

  /** Returns the set of x. */
  public MapSet first() {
    return first;
  }

  /** Returns the set of y. */
  public MapSet second() {
    return second;
  }

  /** Returns whether those are one set. */
  public boolean isOneSet() {
    return oneSet;
  }

  /** Returns those maps of a set that are in a pair. */
  int[] used(MapSet maps) {
    return listed.isEmpty()
        ? IntStream.range(0, maps.count()).toArray()
        : listed.stream()
            .flatMapToInt(pair -> IntStream.of(pair.x(), pair.y()))
            .distinct()
            .sorted()
            .toArray();
  }

  int mapCount() {
    return used(first).length + (oneSet ? 0 : second.count());
  }

  /** Returns how many maps wait for others. Of two sets, the larger passes by the smaller. */
  int mapsAtOnce() {
    return oneSet ? mapCount() : Math.min(first.count(), second.count());
  }

  long size() {
    if (!listed.isEmpty()) {
      return listed.size();
    }
    return oneSet
        ? first.count() * (first.count() - 1L) / 2
        : (long) first.count() * second.count() - twins.size();
  }

  Set<Pair> listed() {
    return listed;
  }

  /**
   * Returns whether a pair is wanted. Within one set, it is asked for with the earlier map first.
   */
  boolean wants(int x, int y) {
    if (!oneSet) {
      return twins.getOrDefault(x, -1) != y;
    }
    return x < y && (listed.isEmpty() || listed.contains(asListed(x, y)));
  }

  /** Returns a wanted pair in the order in which the user named its maps. */
  Pair asListed(int x, int y) {
    return !listed.isEmpty() && listed.contains(new Pair(y, x)) ? new Pair(y, x) : new Pair(x, y);
  }
}
