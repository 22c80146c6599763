package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.edge.Edges;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.value.Axes;
import io.github.graphspectra.io.internal.value.Mismatches;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Readings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Settles the nodes that a graph and its files of values share, and builds the graph on them. */
final class SharedNodes {
  private final MatchedFiles files;
  private final NodeIndex nodes;
  private final Source owner;
  private final int linked;
  private final BitSet leftOut = new BitSet();
  private final BitSet dropped = new BitSet();
  private final BitSet masked = new BitSet();

  SharedNodes(MatchedFiles files) {
    this.files = files;
    nodes = files.nodes();
    linked = nodes.known().size();
    owner = files.owner();
    for (Readings readings : files.values()) {
      MissingValues.requireOverlap(readings, nodes, owner.name());
    }
    nodes.set().masked().forEach(this::mask);
    settleHeader();
    settleStrangers();
    if (files.hints().peek(ReaderSettings.MISSING).equals(Optional.of(MissingPolicy.DROP_NODES))) {
      files.places().ifPresent(this::dropUnplaced);
    }
  }

  private void dropUnplaced(Readings places) {
    MissingValues.requireOverlap(places, nodes, owner.name());
    Arrays.stream(kept()).filter(node -> MissingValues.hasGap(places, node)).forEach(this::drop);
  }

  /** Two names that no other edge and no signal has are a header. */
  private void settleHeader() {
    if (files.edges().filter(Edges::mayStartWithHeader).isEmpty()) {
      return;
    }
    String row = "its first row (" + Wording.list(nodes.known().subList(0, 2)) + ")";
    if (files.values().isEmpty()) {
      owner.warn(row + " was read as an edge. If it is a header, make it source,target");
    } else if (!files.values().get(0).has(0) && !files.values().get(0).has(1)) {
      owner.warn(row + " was read as a header, since neither name has values");
      leftOut.set(0, 2);
    }
  }

  /** Only values can add a node, and never to a graph that is made from coordinates. */
  private void settleStrangers() {
    leftOut.set(linked, nodes.size());
    Optional<ExtraNodes> wish = files.hints().peek(ReaderSettings.EXTRA_NODES);
    boolean keeps = wish.map(ExtraNodes.KEEP::equals).orElse(files.edges().isPresent());
    for (Readings readings : files.values()) {
      if (keeps) {
        IntStream.range(linked, nodes.size()).filter(readings::has).forEach(leftOut::clear);
      } else {
        warnOfStrangers(readings);
      }
    }
    files.places().ifPresent(this::warnOfStrangers);
  }

  private void warnOfStrangers(Readings readings) {
    List<String> left =
        IntStream.range(linked, nodes.size())
            .filter(node -> leftOut.get(node) && readings.has(node))
            .mapToObj(nodes::label)
            .toList();
    if (!left.isEmpty()) {
      readings
          .source()
          .warn("left out, as not in " + owner.name() + ": " + Mismatches.strangers(nodes, left));
    }
  }

  /** Returns the nodes that remain, in the graph's order. */
  int[] kept() {
    return nodes.order(leftOut);
  }

  /** Returns their labels, with those of the nodes that were masked or dropped. */
  List<String> labelsWithGaps() {
    BitSet others = (BitSet) leftOut.clone();
    others.andNot(masked);
    others.andNot(dropped);
    return nodes.labels(nodes.order(others));
  }

  /** Takes out a node that has no values at all, which needs no warning. */
  void mask(int node) {
    masked.set(node);
    leftOut.set(node);
  }

  /** Takes out a node for its missing values. */
  void drop(int node) {
    leftOut.set(node);
    dropped.set(node);
  }

  /** Adds to the notice of a gap where its node comes from, if only a file of values has it. */
  Notice explain(int node, Notice gap) {
    if (node < linked) {
      return gap;
    }
    String origin =
        files.values().stream()
            .filter(readings -> readings.has(node))
            .findFirst()
            .orElseThrow()
            .source()
            .name();
    String problem =
        "%s. The node comes from %s and is not in %s"
            .formatted(gap.problem(), origin, owner.name());
    return new Notice(problem, gap.remedies()).or(Remedies.DROP_EXTRA_NODES);
  }

  /** Refuses a file that lacks any of these nodes. */
  void refuseAbsent(Readings readings, int[] candidates, Remedy... remedies) {
    int[] lacking = MissingValues.absent(readings, candidates);
    if (lacking.length > 0) {
      Notice lack = MissingValues.lack(readings, nodes, lacking).or(remedies);
      throw readings.source().errorAt("", explain(lacking[0], lack));
    }
  }

  /** Returns the place of every node among these, or -1. */
  int[] indicesAmong(int[] kept) {
    int[] indices = new int[nodes.size()];
    Arrays.fill(indices, -1);
    for (int index = 0; index < kept.length; index++) {
      indices[kept[index]] = index;
    }
    return indices;
  }

  /** Makes the graph of the file on these nodes. */
  Graph graph(int[] kept) {
    return files.edges().orElseThrow().toGraph(indicesAmong(kept), nodes.labels(kept));
  }

  void warnOfChanges() {
    List<String> isolated =
        IntStream.range(linked, nodes.size())
            .filter(node -> !leftOut.get(node))
            .mapToObj(nodes::label)
            .toList();
    if (!isolated.isEmpty()) {
      owner.warn(
          Wording.count(isolated.size(), "isolated node")
              + " added, with values but no edges: "
              + Mismatches.strangers(nodes, isolated),
          Remedy.of("leave them out", Setting.EXTRA_NODES, "drop"));
    }
    if (!dropped.isEmpty()) {
      owner.warn(
          Wording.count(dropped.cardinality(), "node")
              + " dropped for missing values: "
              + Wording.list(dropped.stream().mapToObj(nodes::label).toList()));
    }
  }

  /** Returns where these nodes lie, by the file of coordinates or else by that of the graph. */
  Optional<NodeTable> places(int[] kept) {
    if (files.places().isPresent()) {
      Readings places = files.places().get();
      refuseAbsent(places, kept, Remedies.DROP_NODES);
      MissingValues.refuse(places, nodes, kept, Remedies.FILL_IN, Remedies.DROP_NODES);
      return Optional.of(new NodeTable(places, kept, nodes.labels(kept), List.of()));
    }
    Optional<Readings> own = files.ownPlaces();
    if (own.isPresent()
        && Arrays.stream(kept).anyMatch(node -> MissingValues.hasGap(own.get(), node))) {
      owner.warn("its positions were not used, as some nodes have none");
      return Optional.empty();
    }
    return own.map(places -> new NodeTable(places, kept, nodes.labels(kept), List.of()));
  }

  /** Returns these places on the globe if the user says so, and warns of doubtful axes. */
  Optional<Coordinates> coordinates(Optional<NodeTable> places) {
    boolean geographic = files.hints().use(ReaderSettings.GEOGRAPHIC).isPresent();
    if (geographic && places.isEmpty()) {
      throw new InputException("Great-circle distances need positions", Remedies.GIVE_COORDINATES);
    }
    Optional<String> unit = files.hints().use(ReaderSettings.UNIT);
    if (unit.isPresent() && places.isEmpty()) {
      throw new InputException(
          "A unit needs coordinates",
          Remedies.GIVE_COORDINATES,
          Remedy.without("leave it out", Setting.UNIT));
    }
    Optional<Coordinates> coordinates =
        places
            .map(NodeTable::toCoordinates)
            .map(points -> geographic ? points.geographic() : points)
            .map(points -> unit.map(points::withUnit).orElse(points));
    files
        .places()
        .ifPresent(
            file ->
                Axes.doubts(coordinates.orElseThrow(), file.names()).forEach(file.source()::warn));
    return coordinates;
  }

  /** Returns the graph's line of the summary. */
  String describe(Graph graph, String form) {
    return "%s: %s, %s, %s (%s %s)"
        .formatted(
            owner.name(),
            Wording.count(graph.nodeCount(), "node"),
            Wording.count(graph.edgeCount(), "edge"),
            Wording.count(graph.componentCount(), "component"),
            graph.isDirected() ? "directed" : "undirected",
            form);
  }
}
