package io.github.graphspectra.io;

import io.github.graphspectra.graph.Labels;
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
  static void refuse(Readings readings, NodeIndex index, int[] nodes, String mend) {
    refuseAbsent(readings, index, nodes, "");
    int count = readings.headings().size();
    for (int node : nodes) {
      for (int realization = 0; realization < count; realization++) {
        if (Double.isNaN(readings.get(node, realization))) {
          throw readings.gapError(index, node, realization, mend);
        }
      }
    }
  }

  static void refuseAbsent(Readings readings, NodeIndex index, int[] nodes, String otherMend) {
    int[] absent = absent(readings, nodes);
    if (absent.length > 0) {
      throw readings
          .source()
          .error(
              Mismatches.absent(readings, index, absent)
                  + ". Give every node its values, under the label that the graph uses"
                  + otherMend);
    }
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
      throw readings
          .source()
          .error(
              Mismatches.absent(readings, index, IntStream.range(0, known.size()).toArray())
                  + ". None of its labels is in "
                  + graph
                  + ", which has "
                  + Wording.list(known)
                  + ". Say where the labels are with --label-column or --edge-columns, or match by order with --layout unlabelled-rows");
    }
  }
}
