package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.comparison.Samples;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import java.util.Arrays;
import java.util.EnumMap;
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

  private final Map<Kind, CategoryColumn> columns = new EnumMap<>(Kind.class);
  private final NodeIndex index;

  /** Takes what was read for each of some kinds, in their order. */
  DesignFiles(List<Kind> kinds, List<Readings> readings, NodeIndex index) {
    this.index = index;
    for (int i = 0; i < kinds.size(); i++) {
      columns.put(kinds.get(i), CategoryColumn.of(readings.get(i), index, kinds.get(i).word()));
    }
  }

  /** Drops or refuses the nodes that lack a name. */
  void settleGaps(SharedNodes nodes, MissingPolicy policy) {
    columns.forEach(
        (kind, column) -> {
          for (int node : nodes.kept()) {
            if (column.names().get(node).isEmpty()) {
              if (policy != MissingPolicy.DROP_NODES) {
                throw gap(kind, column.readings(), node);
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
    return Optional.ofNullable(columns.get(Kind.SAMPLE)).map(CategoryColumn::names);
  }

  /** Returns the design of these nodes, if there are samples. */
  Optional<Samples> samples(int[] kept) {
    Optional<Samples> samples = Optional.empty();
    for (Map.Entry<Kind, CategoryColumn> column : columns.entrySet()) {
      List<String> names = Arrays.stream(kept).mapToObj(column.getValue().names()::get).toList();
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
            .readings()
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
