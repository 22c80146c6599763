package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Source;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Which record of a file belongs to each node. */
final class Matching {
  private final int[] records;
  private final boolean byLabel;

  /** Takes the record of each node, or -1. Nodes beyond the end have none. */
  Matching(int[] records, boolean byLabel) {
    this.records = records;
    this.byLabel = byLabel;
  }

  /** Takes the node of each record, and refuses a node that has two. */
  static Matching of(
      IntList nodeOfRecord, NodeIndex nodes, IntFunction<String> place, Source source) {
    int[] records = new int[nodes.size()];
    Arrays.fill(records, -1);
    for (int record = 0; record < nodeOfRecord.size(); record++) {
      int node = nodeOfRecord.get(record);
      if (records[node] >= 0 && !nodes.isUnwanted(node)) {
        Notice twice =
            Notice.of(
                "node %s is on both %s and %s"
                    .formatted(
                        Wording.shorten(nodes.label(node)),
                        place.apply(records[node]),
                        place.apply(record)),
                Remedy.of("remove one"));
        if (node >= nodes.known().size() && !nodes.known().isEmpty()) {
          twice = twice.or(Remedies.DROP_EXTRA_NODES);
        }
        throw source.errorAt("", twice.or(Remedies.NAME_LABELS, Remedies.STATE_LAYOUT));
      }
      records[node] = record;
    }
    return new Matching(records, true);
  }

  static Matching inOrder(int count) {
    return new Matching(IntStream.range(0, count).toArray(), false);
  }

  /** Returns whether labels say so, and not the order. */
  boolean byLabel() {
    return byLabel;
  }

  /** Returns the record of each node, or -1. */
  IntStream records() {
    return Arrays.stream(records);
  }

  int record(int node) {
    return node < records.length ? records[node] : -1;
  }

  Matching withLastNodeFirst() {
    int[] moved = new int[records.length - 1];
    moved[0] = records[records.length - 1];
    System.arraycopy(records, 0, moved, 1, moved.length - 1);
    return new Matching(moved, byLabel);
  }
}
