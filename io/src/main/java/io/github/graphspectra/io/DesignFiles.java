package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.comparison.Samples;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The columns that name each node's sample, and perhaps its subject and its group. */
final class DesignFiles {
  /** What a column names. */
  enum Kind {
    SAMPLE,
    SUBJECT,
    GROUP;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One column, with an empty name for each node that has none. */
  private record Column(Readings readings, List<String> names) {}

  private final Map<Kind, Column> columns = new EnumMap<>(Kind.class);
  private final NodeIndex index;

  /** Takes what was read for each of some kinds, in their order. */
  DesignFiles(List<Kind> kinds, List<Readings> readings, NodeIndex index) {
    this.index = index;
    for (int i = 0; i < kinds.size(); i++) {
      columns.put(kinds.get(i), new Column(readings.get(i), names(readings.get(i), kinds.get(i))));
    }
  }

  /** A format gives a column as the maps of its categories, or as one of numbers. */
  private List<String> names(Readings readings, Kind kind) {
    List<String> maps = readings.names();
    String[] names = new String[index.size()];
    String prefix = maps.get(0).substring(0, maps.get(0).indexOf('=') + 1);
    if (!prefix.isEmpty() && maps.stream().allMatch(name -> name.startsWith(prefix))) {
      List<String> levels = maps.stream().map(name -> name.substring(prefix.length())).toList();
      Arrays.fill(names, "");
      new MapFile(readings, maps, index.size())
          .forEach((node, map, value) -> names[node] = value == 1 ? levels.get(map) : names[node]);
    } else if (maps.size() == 1) {
      Map<Double, String> spellings = new HashMap<>(Map.of(Double.NaN, ""));
      Arrays.setAll(
          names,
          node ->
              spellings.computeIfAbsent(
                  readings.get(node, 0),
                  number -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()));
    } else {
      throw readings
          .source()
          .error("name one of its columns after the file, as in FILE#" + kind.word());
    }
    return Arrays.asList(names);
  }

  /** Drops or refuses the nodes that lack a name. */
  void settleGaps(SharedNodes nodes, MissingPolicy policy) {
    columns.forEach(
        (kind, column) -> {
          for (int node : nodes.kept()) {
            if (column.names.get(node).isEmpty()) {
              if (policy != MissingPolicy.DROP_NODES) {
                throw gap(kind, column.readings, node);
              }
              nodes.drop(node);
            }
          }
        });
  }

  private InputException gap(Kind kind, Readings readings, int node) {
    Notice notice =
        Notice.of(
            "the node %s has no %s".formatted(Wording.quote(index.label(node)), kind.word()),
            Remedies.FILL_IN,
            Remedies.DROP_NODES);
    return readings.has(node)
        ? readings.errorAt(node, 0, notice)
        : readings.source().errorAt("", notice);
  }

  /** Returns each node's sample, or none if there are no samples. */
  Optional<List<String>> sampleOfNode() {
    return Optional.ofNullable(columns.get(Kind.SAMPLE)).map(Column::names);
  }

  /** Returns the design of these nodes, if there are samples. */
  Optional<Samples> samples(int[] kept) {
    Optional<Samples> samples = Optional.empty();
    for (Map.Entry<Kind, Column> column : columns.entrySet()) {
      List<String> names = Arrays.stream(kept).mapToObj(column.getValue().names::get).toList();
      try {
        samples =
            Optional.of(
                switch (column.getKey()) {
                  case SAMPLE -> Samples.of(names);
                  case SUBJECT -> samples.orElseThrow().subjects(names);
                  case GROUP -> samples.orElseThrow().groups(names);
                });
      } catch (InputException e) {
        String problem = e.notice().problem();
        throw column
            .getValue()
            .readings
            .source()
            .errorAt(
                "",
                new Notice(
                    Character.toLowerCase(problem.charAt(0)) + problem.substring(1),
                    e.notice().remedies()));
      }
    }
    return samples;
  }
}
