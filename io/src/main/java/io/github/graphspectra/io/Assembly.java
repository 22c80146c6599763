package io.github.graphspectra.io;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.edge.Edges;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.value.Mismatches;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;

/** Brings a graph and its signal files to the same nodes and the same realizations. */
final class Assembly {
  private static final String GAP_MEND =
      "Fill it in, or pass --missing drop-nodes or --missing drop-realizations";

  private final Edges edges;
  private final Source graphSource;
  private final ReaderSettings settings;
  private final int linked;
  private final List<Readings> files = new ArrayList<>();
  private final List<int[]> pairings = new ArrayList<>();
  private final BitSet droppedNodes = new BitSet();
  private final BitSet droppedRealizations = new BitSet();
  private NodeIndex nodes;

  Assembly(Edges edges, ReaderSettings settings) {
    this.edges = edges;
    this.settings = settings;
    graphSource = edges.source();
    nodes = new NodeIndex(edges.resolve());
    linked = nodes.size();
  }

  NodeIndex nodes() {
    return nodes;
  }

  void add(Readings readings) {
    boolean countsFromZero =
        files.isEmpty()
            && edges.isNumbered()
            && nodes.strangers().equals(List.of("0"))
            && !readings.has(linked - 1);
    files.add(countsFromZero ? numberFromZero(readings) : readings);
    pairings.add(Pairing.of(files.get(0).source().name(), files.get(0).names(), readings));
  }

  /** A matrix has no labels of its own, so the signals may say where counting starts. */
  private Readings numberFromZero(Readings readings) {
    nodes = new NodeIndex(Labels.ofIntegers(LongStream.range(0, linked).toArray()));
    return readings.withLastNodeFirst();
  }

  Inputs finish(List<String> warnings) {
    settleHeader();
    int[] candidates = keptNodes();
    for (int file = 0; file < files.size(); file++) {
      applyPolicy(files.get(file), pairings.get(file), candidates);
    }
    int[] kept = droppedNodes.isEmpty() ? candidates : keptNodes();
    Graph result = graphOn(kept);
    if (kept.length != linked || !droppedNodes.isEmpty()) {
      warnOfChangedNodes(kept, candidates);
    }
    int[] realizations = keptRealizations();
    List<Signals> signals = new ArrayList<>();
    List<String> summary = new ArrayList<>(List.of(describe(result)));
    for (int file = 0; file < files.size(); file++) {
      Readings readings = files.get(file);
      int[] pairing = pairings.get(file);
      signals.add(
          Signals.of(
              readings.toMatrix(kept, Arrays.stream(realizations).map(r -> pairing[r]).toArray())));
      summary.add(
          readings.source().name()
              + ": "
              + Wording.count(realizations.length, "realization")
              + " ("
              + readings.form()
              + ")");
    }
    List<String> names =
        Arrays.stream(realizations).mapToObj(r -> files.get(0).names().get(r)).toList();
    signals.replaceAll(one -> one.withWarnings(warnings));
    return new Inputs(result.withWarnings(warnings), signals, names, summary);
  }

  /** Two names that no other edge and no signal has are a header. */
  private void settleHeader() {
    if (!edges.mayStartWithHeader()) {
      return;
    }
    String row = "its first row (" + Wording.list(nodes.known().subList(0, 2)) + ")";
    if (files.isEmpty()) {
      graphSource.warn(row + " was read as an edge. If it is a header, make it source,target");
    } else if (!files.get(0).has(0) && !files.get(0).has(1)) {
      graphSource.warn(row + " was read as a header, since neither name has values");
      droppedNodes.set(0, 2);
    }
  }

  private int[] keptNodes() {
    int[] order = nodes.order();
    return droppedNodes.isEmpty()
        ? order
        : Arrays.stream(order).filter(node -> !droppedNodes.get(node)).toArray();
  }

  private void applyPolicy(Readings readings, int[] pairing, int[] candidates) {
    MissingValues.requireOverlap(readings, nodes, linked);
    if (settings.missing == MissingPolicy.DROP_NODES) {
      int[] absent = MissingValues.absent(readings, candidates);
      if (absent.length > 0) {
        readings.source().warn(Mismatches.absent(readings, nodes, absent));
      }
    } else {
      MissingValues.refuseAbsent(readings, nodes, candidates, ", or pass --missing drop-nodes");
    }
    for (int node : candidates) {
      for (int realization = 0; realization < pairing.length; realization++) {
        if (Double.isNaN(readings.get(node, pairing[realization]))) {
          switch (settings.missing) {
            case ERROR -> throw readings.gapError(nodes, node, pairing[realization], GAP_MEND);
            case DROP_NODES -> droppedNodes.set(node);
            case DROP_REALIZATIONS -> droppedRealizations.set(realization);
          }
        }
      }
    }
  }

  private Graph graphOn(int[] kept) {
    int[] places = new int[nodes.size()];
    Arrays.fill(places, -1);
    for (int place = 0; place < kept.length; place++) {
      places[kept[place]] = place;
    }
    return edges.toGraph(settings.edgeRules(), places, nodes.labels(kept));
  }

  private void warnOfChangedNodes(int[] kept, int[] candidates) {
    List<String> isolated =
        Arrays.stream(kept).filter(node -> node >= linked).mapToObj(nodes::label).toList();
    if (!isolated.isEmpty()) {
      graphSource.warn(
          Wording.count(isolated.size(), "isolated node")
              + " added, with values but no edges: "
              + Mismatches.strangers(nodes, isolated));
    }
    List<String> dropped =
        Arrays.stream(candidates).filter(droppedNodes::get).mapToObj(nodes::label).toList();
    if (!dropped.isEmpty()) {
      graphSource.warn(
          Wording.count(dropped.size(), "node")
              + " dropped for missing values: "
              + Wording.list(dropped));
    }
  }

  private int[] keptRealizations() {
    if (files.isEmpty()) {
      return new int[0];
    }
    Readings first = files.get(0);
    int[] kept =
        Arrays.stream(MissingValues.all(first)).filter(r -> !droppedRealizations.get(r)).toArray();
    if (kept.length == 0) {
      throw first.source().error("every realization has a missing value. Try --missing drop-nodes");
    }
    List<String> dropped = droppedRealizations.stream().mapToObj(first.names()::get).toList();
    if (!dropped.isEmpty()) {
      first
          .source()
          .warn(
              Wording.count(dropped.size(), "realization")
                  + " dropped from every signal for missing values: "
                  + Wording.list(dropped));
    }
    return kept;
  }

  private String describe(Graph result) {
    return graphSource.name()
        + ": "
        + Wording.count(result.nodeCount(), "node")
        + ", "
        + Wording.count(result.edgeCount(), "edge")
        + ", "
        + Wording.count(result.componentCount(), "component")
        + (result.isDirected() ? " (directed " : " (undirected ")
        + edges.form()
        + ")";
  }
}
