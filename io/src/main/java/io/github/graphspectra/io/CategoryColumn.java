package io.github.graphspectra.io;

import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A column that names a category for each node.
 *
 * @param levels the categories, in the file's order
 * @param names each node's, which is empty if it has none
 */
record CategoryColumn(Readings readings, List<String> levels, List<String> names) {
  /**
   * Takes the maps of the categories, or one of numbers.
   *
   * @param example what such a column may be called
   */
  static CategoryColumn of(Readings readings, NodeIndex index, String example) {
    List<String> maps = readings.names();
    String[] names = new String[index.size()];
    String prefix = maps.get(0).substring(0, maps.get(0).indexOf('=') + 1);
    if (!prefix.isEmpty() && maps.stream().allMatch(name -> name.startsWith(prefix))) {
      List<String> levels = maps.stream().map(name -> name.substring(prefix.length())).toList();
      Arrays.fill(names, "");
      new MapFile(readings, maps, index.size())
          .forEach((node, map, value) -> names[node] = value == 1 ? levels.get(map) : names[node]);
      return new CategoryColumn(readings, levels, Arrays.asList(names));
    }
    if (maps.size() > 1) {
      throw readings
          .source()
          .error("name one of its columns after the file, as in FILE#" + example);
    }
    SortedMap<Double, String> spellings = new TreeMap<>(Map.of(Double.NaN, ""));
    Arrays.setAll(
        names,
        node ->
            spellings.computeIfAbsent(
                readings.get(node, 0) + 0.0,
                number -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()));
    return new CategoryColumn(
        readings, List.copyOf(spellings.headMap(Double.NaN).values()), Arrays.asList(names));
  }
}
