package io.github.graphspectra.io;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.value.Readings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Pairs the realizations of one signal file with those of another. */
final class Pairing {
  private Pairing() {}

  /**
   * Returns the realization of {@code other} that goes with each of those in the file {@code
   * first}.
   */
  static int[] of(String first, List<String> wanted, Readings other) {
    List<String> names = other.names();
    if (names.size() != wanted.size()) {
      throw other
          .source()
          .error(
              "it has "
                  + Wording.count(names.size(), "realization")
                  + " and "
                  + first
                  + " has "
                  + wanted.size()
                  + ". They pair one to one, so give both the same number");
    }
    int[] inOrder = MissingValues.all(other);
    if (names.equals(wanted)) {
      return inOrder;
    }
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.putIfAbsent(name, places.size()));
    if (places.size() == names.size() && places.keySet().equals(new HashSet<>(wanted))) {
      other
          .source()
          .warn(
              "its realizations are in another order than those of "
                  + first
                  + ", and were paired by name");
      return wanted.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
    }
    if (wanted.stream().anyMatch(places::containsKey)) {
      other
          .source()
          .warn(
              "only some of its realizations are named as in "
                  + first
                  + ". They were paired by position");
    }
    return inOrder;
  }
}
