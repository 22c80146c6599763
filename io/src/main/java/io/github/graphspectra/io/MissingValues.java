package io.github.graphspectra.io;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.value.Mismatches;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import java.util.stream.IntStream;

/** Finds and refuses what a file of values lacks. */
final class MissingValues {

  private MissingValues() {}

  static int[] all(Readings readings) {
    return IntStream.range(0, readings.headings().size()).toArray();
  }

  static int[] absent(Readings readings, int[] nodes) {
    IntStream.Builder absent = IntStream.builder();
    for (int node : nodes) {
      if (!readings.has(node)) {
        absent.add(node);
      }
    }
    return absent.build().toArray();
  }

  /** Refuses a file that lacks any of these nodes, or any of their values. */
  static void refuse(Readings readings, NodeIndex index, int[] nodes, Remedy... remedies) {
    int[] absent = absent(readings, nodes);
    if (absent.length > 0) {
      throw readings.source().errorAt("", lack(readings, index, absent));
    }
    int count = readings.headings().size();
    for (int node : nodes) {
      for (int realization = 0; realization < count; realization++) {
        if (Double.isNaN(readings.get(node, realization))) {
          throw readings.errorAt(node, realization, Notice.of(gap(index, node), remedies));
        }
      }
    }
  }

  static String gap(NodeIndex index, int node) {
    return "node " + Wording.shorten(index.label(node)) + " has a missing value";
  }

  static Notice lack(Readings readings, NodeIndex index, int[] absent) {
    return Mismatches.absent(readings, index, absent)
        .or(Remedy.of("give every node its values, under the label that the graph uses"));
  }

  static boolean hasGap(Readings readings, int node) {
    return IntStream.range(0, readings.headings().size())
        .anyMatch(column -> Double.isNaN(readings.get(node, column)));
  }

  /** Refuses a file that has none of the graph's nodes, which no policy for gaps should excuse. */
  static void requireOverlap(Readings readings, NodeIndex index, String graph) {
    Labels known = index.known();
    if (known.isEmpty()) {
      throw readings.source().error("the file holds no data. Check that the export finished");
    }
    if (IntStream.range(0, known.size()).noneMatch(readings::has)) {
      Notice absent =
          Mismatches.absent(readings, index, IntStream.range(0, known.size()).toArray());
      String problem =
          "%s. None of its labels is in %s, which has %s"
              .formatted(absent.problem(), graph, Wording.list(known));
      throw readings
          .source()
          .errorAt(
              "",
              new Notice(problem, absent.remedies())
                  .or(Remedies.NAME_LABELS, Remedies.NAME_ENDS, Remedies.MATCH_BY_ORDER));
    }
  }
}
