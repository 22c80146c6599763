package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.internal.wording.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pairs to compare. A map of the first set is x, and one of the second y; within one set, both
 * are the same maps.
 */
public final class PairList {
  /** The places of two maps in their sets. */
  public record Pair(int x, int y) {}

  private final MapSet first;
  private final MapSet second;
  private final boolean oneSet;

  /** The listed pairs with their places, in that order, or none where all are wanted. */
  private final Map<Pair, Integer> listed;

  /**
   * For each map that is in both of two sets, its place in the second. It is no pair with itself.
   */
  private final Map<Integer, Integer> twins;

  /** Which pairs leave out what their maps share at the same node. */
  private final BetweenNodes betweenNodes;

  /** All pairs, or those whose maps are categories of one column. */
  private record BetweenNodes(boolean all, List<Optional<String>> ofX, List<Optional<String>> ofY) {
    boolean test(Pair pair) {
      return all || (ofX.get(pair.x).isPresent() && ofX.get(pair.x).equals(ofY.get(pair.y)));
    }
  }

  private PairList(
      MapSet first,
      MapSet second,
      boolean oneSet,
      Map<Pair, Integer> listed,
      Map<Integer, Integer> twins,
      BetweenNodes betweenNodes) {
    this.first = first;
    this.second = second;
    this.oneSet = oneSet;
    this.listed = listed;
    this.twins = twins;
    this.betweenNodes = betweenNodes;
  }

  private static PairList within(MapSet maps, Map<Pair, Integer> listed) {
    return new PairList(maps, maps, true, listed, Map.of(), ofOneColumn(maps, maps));
  }

  /** A node has one category, so two of them always differ at the same node. */
  private static BetweenNodes ofOneColumn(MapSet first, MapSet second) {
    List<Optional<String>> ofX =
        IntStream.range(0, first.count()).mapToObj(first::categoryOf).toList();
    List<Optional<String>> ofY =
        second.equals(first)
            ? ofX
            : IntStream.range(0, second.count()).mapToObj(second::categoryOf).toList();
    return new BetweenNodes(false, ofX, ofY);
  }

  /** Takes every two maps of one set. */
  public static PairList among(MapSet maps) {
    if (maps.count() < 2) {
      throw new InputException(
          "There is only %s to compare".formatted(Wording.count(maps.count(), "map")),
          Remedy.of("give at least two"),
          Remedy.of("give others to compare it with", Setting.SECOND_MAPS));
    }
    return within(maps, Map.of());
  }

  /** Takes each map of one set with each of another. */
  public static PairList between(MapSet maps, MapSet others) {
    Map<String, Integer> inOthers = indices(others);
    Map<Integer, Integer> twins = new HashMap<>();
    for (int x = 0; x < maps.count(); x++) {
      Integer y = inOthers.get(maps.names().get(x));
      if (y != null && Arrays.equals(maps.values(x), others.values(y))) {
        twins.put(x, y);
      }
    }
    PairList pairs = new PairList(maps, others, false, Map.of(), twins, ofOneColumn(maps, others));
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
    Map<Pair, Integer> listed = new LinkedHashMap<>();
    for (Map.Entry<String, String> pair : pairs) {
      int x = index(indices, pair.getKey(), maps);
      int y = index(indices, pair.getValue(), maps);
      if (x == y
          || listed.containsKey(new Pair(y, x))
          || listed.put(new Pair(x, y), listed.size()) != null) {
        throw new InputException(
            "The pair %s and %s %s; list each pair of different maps once"
                .formatted(
                    Wording.quote(pair.getKey()),
                    Wording.quote(pair.getValue()),
                    x == y ? "names one map twice" : "is repeated"));
      }
    }
    return within(maps, listed);
  }

  /** Returns the same pairs of the same maps, on other nodes or in another order of them. */
  public PairList on(MapSet ofX, MapSet ofY) {
    return new PairList(ofX, oneSet ? ofX : ofY, oneSet, listed, twins, betweenNodes);
  }

  /** Returns the same pairs, with the nodes of their maps in another order. */
  public PairList in(NodeOrder order) {
    return on(first.in(order), second.in(order));
  }

  /** Returns these pairs, all of which leave out what their maps share at the same node. */
  public PairList allBetweenNodes() {
    return new PairList(
        first, second, oneSet, listed, twins, new BetweenNodes(true, List.of(), List.of()));
  }

  /** Returns whether a pair leaves that out, as two categories of one column always do. */
  public boolean isBetweenNodes(Pair pair) {
    return betweenNodes.test(pair);
  }

  /** Returns the pairs in so many {@linkplain #slot slots} from one on, in their order. */
  public Stream<Pair> inSlots(int from, int count) {
    if (!listed.isEmpty()) {
      return listed.keySet().stream().skip(from).limit(count);
    }
    return IntStream.range(from, from + count)
        .mapToObj(this::inSlot)
        .filter(pair -> wants(pair.x, pair.y));
  }

  private Pair inSlot(int slot) {
    int y = oneSet ? (int) ((1 + Math.sqrt(1 + 8.0 * slot)) / 2) : slot / first.count();
    return new Pair(slot - slot(new Pair(0, y)), y);
  }

  /** Returns a number for a pair, which is its own and below {@link #slots}. */
  public int slot(Pair pair) {
    if (!listed.isEmpty()) {
      return Objects.requireNonNull(listed.get(pair));
    }
    return pair.x + (int) (oneSet ? pair.y * (pair.y - 1L) / 2 : (long) pair.y * first.count());
  }

  /** Returns the number of slots, of which a map in both sets leaves one unused. */
  public long slots() {
    return size() + twins.size();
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
  public int[] used(MapSet maps) {
    return listed.isEmpty()
        ? IntStream.range(0, maps.count()).toArray()
        : listed.keySet().stream()
            .flatMapToInt(pair -> IntStream.of(pair.x(), pair.y()))
            .distinct()
            .sorted()
            .toArray();
  }

  /** Returns the number of maps that are in a pair. */
  public int mapCount() {
    return used(first).length + (oneSet ? 0 : second.count());
  }

  /** Returns how many maps wait for others. Of two sets, the larger passes by the smaller. */
  public int mapsAtOnce() {
    return oneSet ? mapCount() : Math.min(first.count(), second.count());
  }

  /** Returns the number of pairs. */
  public long size() {
    if (!listed.isEmpty()) {
      return listed.size();
    }
    return oneSet
        ? first.count() * (first.count() - 1L) / 2
        : (long) first.count() * second.count() - twins.size();
  }

  Set<Pair> listed() {
    return listed.keySet();
  }

  /**
   * Returns whether a pair is wanted. Within one set, it is asked for with the earlier map first.
   */
  boolean wants(int x, int y) {
    if (!oneSet) {
      return twins.getOrDefault(x, -1) != y;
    }
    return x < y && (listed.isEmpty() || listed.containsKey(asListed(x, y)));
  }

  /** Returns a wanted pair in the order in which the user named its maps. */
  Pair asListed(int x, int y) {
    return !listed.isEmpty() && listed.containsKey(new Pair(y, x))
        ? new Pair(y, x)
        : new Pair(x, y);
  }
}
