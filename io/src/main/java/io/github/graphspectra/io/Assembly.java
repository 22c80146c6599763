package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.value.Mismatches;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Brings a graph and its signal files to the same nodes and the same realizations. */
final class Assembly {

  private final MatchedFiles matched;
  private final List<Readings> files;
  private final MissingPolicy missing;
  private final SharedNodes nodes;
  private final boolean isSeries;

  Assembly(MatchedFiles matched, int signals) {
    this.matched = matched;
    files = IntStream.range(0, signals).mapToObj(set -> matched.single(set).orElseThrow()).toList();
    missing = matched.hints().use(ReaderSettings.MISSING).orElse(MissingPolicy.ERROR);
    nodes = new SharedNodes(matched);
    isSeries =
        matched.hints().peek(ReaderSettings.ORDER).equals(Optional.of(RealizationOrder.SERIES));
    if (isSeries && missing == MissingPolicy.DROP_REALIZATIONS) {
      throw new InputException(
          "Dropping realizations would leave gaps in time",
          Remedy.without("fill in the missing values", Setting.MISSING),
          Remedies.DROP_NODES);
    }
  }

  Inputs finish() {
    Pairing paired = Pairing.of(files, matched.hints());
    List<int[]> pairings = paired.places();
    List<String> allNames =
        files.isEmpty() ? List.of() : files.get(0).inOrder(pairings.get(0)).names();
    BitSet dropped = settleGaps(pairings);
    int[] kept = nodes.kept();
    Graph graph = nodes.graph(kept);
    nodes.warnOfChanges();
    int[] realizations = keptRealizations(allNames, dropped);
    Optional<NodeTable> places = nodes.places(kept);
    Optional<Coordinates> coordinates = nodes.coordinates(places);
    List<Signals> signals = new ArrayList<>();
    List<String> summary =
        new ArrayList<>(List.of(nodes.describe(graph, matched.edges().orElseThrow().form())));
    for (int file = 0; file < files.size(); file++) {
      Readings readings = files.get(file);
      int[] pairing = pairings.get(file);
      Signals values =
          NodeFile.signals(
              readings, kept, Arrays.stream(realizations).map(r -> pairing[r]).toArray());
      signals.add(values.withWarnings(matched.warnings()));
      summary.add(readings.summary(realizations.length, "realization"));
    }
    places.ifPresent(table -> summary.add(table.summary()));
    return new Inputs(
        graph.withWarnings(matched.warnings()),
        signals,
        Arrays.stream(realizations).mapToObj(allNames::get).toList(),
        files.stream().map(readings -> readings.title().orElse("")).toList(),
        coordinates,
        summary,
        paired.interval());
  }

  /** Applies the policy, and returns the realizations that it drops. */
  private BitSet settleGaps(List<int[]> pairings) {
    Gaps gaps = new Gaps(nodes, matched.nodes(), missing);
    BitSet incomplete = new BitSet();
    for (int file = 0; file < files.size(); file++) {
      findGaps(files.get(file), pairings.get(file), gaps, incomplete);
    }
    boolean leavesNone = !files.isEmpty() && incomplete.cardinality() == pairings.get(0).length;
    gaps.settle(
        isSeries || leavesNone ? Optional.empty() : Optional.of(Remedies.DROP_REALIZATIONS));
    if (missing != MissingPolicy.DROP_REALIZATIONS) {
      return new BitSet();
    }
    if (leavesNone) {
      throw gaps.nothingLeft(
          files.get(0),
          "every realization has a missing value, here or in another signal",
          Optional.empty());
    }
    return incomplete;
  }

  private void findGaps(Readings readings, int[] pairing, Gaps gaps, BitSet incomplete) {
    int[] absent = gaps.addAbsent(readings);
    if (absent.length > 0) {
      readings.source().warn(Mismatches.absent(readings, matched.nodes(), absent));
    }
    for (int node : gaps.candidates()) {
      for (int realization = 0; realization < pairing.length; realization++) {
        if (Double.isNaN(readings.get(node, pairing[realization]))) {
          gaps.add(readings, node, pairing[realization]);
          incomplete.set(realization);
        }
      }
    }
  }

  private int[] keptRealizations(List<String> names, BitSet dropped) {
    if (!dropped.isEmpty()) {
      files
          .get(0)
          .source()
          .warn(
              Wording.count(dropped.cardinality(), "realization")
                  + " dropped from every signal for missing values: "
                  + Wording.list(dropped.stream().mapToObj(names::get).toList()));
    }
    return IntStream.range(0, names.size()).filter(r -> !dropped.get(r)).toArray();
  }
}
