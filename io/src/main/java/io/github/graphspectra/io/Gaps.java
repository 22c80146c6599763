package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Applies the policy for missing values to signals or maps. It sees all gaps first, so that it
 * advises dropping nodes or columns only where some would remain.
 */
final class Gaps {
  private record Gap(Readings readings, int node, int column) {}

  private final SharedNodes nodes;
  private final NodeIndex index;
  private final MissingPolicy policy;
  private final int[] candidates;
  private final BitSet isCandidate = new BitSet();
  private final BitSet incomplete = new BitSet();
  private @Nullable Gap first;

  /** Looks at the nodes that are kept so far. */
  Gaps(SharedNodes nodes, NodeIndex index, MissingPolicy policy) {
    this.nodes = nodes;
    this.index = index;
    this.policy = policy;
    candidates = nodes.kept();
    for (int node : candidates) {
      isCandidate.set(node);
    }
  }

  /** Returns the nodes that are looked at, in the graph's order. */
  int[] candidates() {
    return candidates;
  }

  /** Returns the nodes that a file lacks, which are refused unless they are to be dropped. */
  int[] addAbsent(Readings readings) {
    if (policy != MissingPolicy.DROP_NODES) {
      nodes.refuseAbsent(readings, candidates, Remedies.DROP_NODES);
      return new int[0];
    }
    int[] absent = MissingValues.absent(readings, candidates);
    Arrays.stream(absent).forEach(node -> add(readings, node, 0));
    return absent;
  }

  /** Notes a missing value, and returns whether it counts, as it does at a node that is kept. */
  boolean add(Readings readings, int node, int column) {
    if (isCandidate.get(node)) {
      incomplete.set(node);
      first = first == null ? new Gap(readings, node, column) : first;
    }
    return isCandidate.get(node);
  }

  /** Refuses the first gap unless the policy drops nodes or columns, and drops the nodes. */
  void settle(Optional<Remedy> dropColumns) {
    if (policy == MissingPolicy.ERROR) {
      refuse(dropColumns);
    } else if (policy == MissingPolicy.DROP_NODES) {
      if (first != null && !leavesNodes()) {
        throw nothingLeft(
            first.readings(),
            "no edges remain, as all or all but one of the nodes have a missing value",
            dropColumns);
      }
      incomplete.stream().forEach(nodes::drop);
    }
  }

  /** Refuses the first gap, if there is one. */
  void refuse(Optional<Remedy> dropColumns) {
    if (first != null) {
      Notice gap = advised(MissingValues.gap(index, first.node()), Remedies.FILL_IN, dropColumns);
      if (!leavesNodes() && first.readings().source().peek(ReaderSettings.LAYOUT).isPresent()) {
        gap = gap.or(Remedy.without("let the file show its own layout", Setting.LAYOUT));
      }
      throw first
          .readings()
          .errorAt(first.node(), first.column(), nodes.explain(first.node(), gap));
    }
  }

  /** Returns the error for a policy that leaves too little. */
  InputException nothingLeft(Readings readings, String problem, Optional<Remedy> dropColumns) {
    return readings
        .source()
        .errorAt("", advised(problem, Remedy.of("fill in the gaps"), dropColumns));
  }

  private Notice advised(String problem, Remedy fillIn, Optional<Remedy> dropColumns) {
    Notice notice =
        leavesNodes()
            ? Notice.of(problem, fillIn, Remedies.DROP_NODES)
            : Notice.of(problem, fillIn);
    return dropColumns.map(notice::or).orElse(notice);
  }

  private boolean leavesNodes() {
    return candidates.length - incomplete.cardinality() > 1;
  }
}
