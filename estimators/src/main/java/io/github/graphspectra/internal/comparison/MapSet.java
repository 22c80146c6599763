package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.NodeOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Some maps, as a comparison reads them.
 *
 * @param source gives a fresh copy of a map's values
 */
public record MapSet(List<String> names, IntFunction<double[]> source) {
  /** Returns the number of maps. */
  public int count() {
    return names.size();
  }

  /** Returns these maps with their nodes in another order. */
  public MapSet in(NodeOrder order) {
    return new MapSet(names, map -> order.apply(values(map)));
  }

  /** Returns the column whose category a map marks by 1 and 0, as "type=a" does. */
  public Optional<String> categoryOf(int map) {
    int mark = names.get(map).indexOf('=');
    return mark > 0 && Arrays.stream(values(map)).allMatch(value -> value == 0 || value == 1)
        ? Optional.of(names.get(map).substring(0, mark))
        : Optional.empty();
  }

  /** Returns a copy of a map's values. */
  public double[] values(int map) {
    return source.apply(map);
  }
}
