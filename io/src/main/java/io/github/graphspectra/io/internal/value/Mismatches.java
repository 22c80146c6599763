package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Suggestions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words the labels that a file and its graph do not share. */
public final class Mismatches {
  private Mismatches() {}

  /** Says which of these nodes the file lacks, and what it may have called the first of them. */
  public static Notice absent(Readings readings, NodeIndex nodes, int[] absent) {
    String label = nodes.label(absent[0]);
    String others =
        absent.length > 1 ? ", nor for " + Wording.count(absent.length - 1, "other node") : "";
    String problem = "there are no values for node " + Wording.shorten(label) + others;
    List<String> strangers = labels(readings, nodes, nodes.known().size()).toList();
    if (countsDifferently(readings, nodes, absent)) {
      return Notice.of(problem + ". One file seems to count nodes from 0 and the other from 1");
    }
    Optional<String> near =
        strangers.isEmpty()
            ? Suggestions.likely(label, labels(readings, nodes, 0))
            : Suggestions.nearest(label, strangers.stream());
    if (near.isEmpty()) {
      return Notice.of(problem);
    }
    boolean foreign = (label + near.get()).chars().anyMatch(c -> c > 127);
    Notice notice =
        Notice.of(problem + ". The nearest label in this file is " + Wording.quote(near.get()));
    return foreign
        ? notice.or(Remedy.of("give the code page if names look wrong", Setting.ENCODING))
        : notice;
  }

  /** Returns whether one of the file and the graph counts its nodes from 0 and the other from 1. */
  public static boolean countsDifferently(Readings readings, NodeIndex nodes, int[] absent) {
    List<String> strangers = labels(readings, nodes, nodes.known().size()).limit(2).toList();
    return strangers.size() == 1
        && LabelText.isInteger(strangers.get(0))
        && (strangers.contains("0")
            ? Arrays.stream(absent)
                .anyMatch(node -> nodes.label(node).equals(Integer.toString(nodes.known().size())))
            : nodes.label(absent[0]).equals("0")
                && strangers.contains(Integer.toString(nodes.known().size())));
  }

  private static Stream<String> labels(Readings readings, NodeIndex nodes, int from) {
    return IntStream.range(from, nodes.size()).filter(readings::has).mapToObj(nodes::label);
  }

  /** Names the nodes that are not in the graph, and what the first may have been meant to be. */
  public static String strangers(NodeIndex nodes, List<String> strangers) {
    return Wording.list(strangers)
        + Suggestions.likely(strangers.get(0), nodes.known().stream())
            .map(near -> " (did you mean " + Wording.quote(near) + "?)")
            .orElse("");
  }
}
