package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.LabelText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What GraphML and GML have in common: nodes with ids and names, and edges with attributes. */
final class MarkupGraph {
  private final Source source;
  private final WeightAttribute weights;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final IntList declared = new IntList();
  private final BitSet isDeclared = new BitSet();
  private final List<MarkupEdge> edges = new ArrayList<>();

  /** An edge whose direction is UNSTATED takes that of the graph. */
  private record MarkupEdge(int from, int to, double weight, Direction direction, int line) {}

  MarkupGraph(Source source) {
    this.source = source;
    weights = new WeightAttribute(source);
  }

  void addNode(@Nullable String id, Map<String, String> attributes, int line) {
    int node = index(id, line);
    if (isDeclared.get(node)) {
      throw source.error(
          line, "a second node has the id " + Wording.quote(ids.get(node)) + ". Rename one");
    }
    isDeclared.set(node);
    declared.add(node);
    String name = attributes.getOrDefault("label", attributes.getOrDefault("name", ""));
    names.put(node, LabelText.canonical(name));
  }

  void addEdge(
      @Nullable String from,
      @Nullable String to,
      Map<String, String> attributes,
      Direction direction,
      int line) {
    double weight = weights.of(attributes);
    edges.add(new MarkupEdge(index(from, line), index(to, line), weight, direction, line));
  }

  private int index(@Nullable String id, int line) {
    if (id == null || id.isBlank()) {
      throw source.error(line, "a node needs an id, and an edge a source and a target. Add it");
    }
    return indices.computeIfAbsent(
        LabelText.canonical(id),
        unseen -> {
          ids.add(unseen);
          return ids.size() - 1;
        });
  }

  /** Returns whether the ids are n0, n1 and so on, which igraph and yEd make up. */
  boolean hasGeneratedIds() {
    return IntStream.range(0, declared.size())
        .allMatch(i -> ids.get(declared.get(i)).equals("n" + i));
  }

  /**
   * Labels the nodes by name if that is preferred and each has its own, and otherwise by id. Naming
   * 1 is the other way.
   */
  Edges toEdges(String form, boolean directed, boolean preferNames, int naming) {
    Set<String> distinct = new HashSet<>(names.values());
    boolean hasNames = distinct.size() == ids.size() && !distinct.contains("");
    boolean byName = hasNames && preferNames == (naming == 0);
    Edges result =
        new Edges(source, hasNames ? form + ", nodes by " + (byName ? "name" : "id") : form);
    result.namedInWays(hasNames ? 2 : 1);
    int[] codes = new int[ids.size()];
    Arrays.setAll(
        codes, node -> result.code(byName ? names.getOrDefault(node, "") : ids.get(node)));
    for (int i = 0; i < declared.size(); i++) {
      result.declare(codes[declared.get(i)]);
    }
    Direction usual = directed ? Direction.ONE_WAY : Direction.BOTH_WAYS;
    for (MarkupEdge edge : edges) {
      requireDeclared(edge.from(), edge.line());
      requireDeclared(edge.to(), edge.line());
      Direction direction = edge.direction() == Direction.UNSTATED ? usual : edge.direction();
      result.add(codes[edge.from()], codes[edge.to()], edge.weight(), direction, edge.line());
    }
    weights.finish(result);
    return result;
  }

  private void requireDeclared(int node, int line) {
    if (declared.size() > 0 && !isDeclared.get(node)) {
      throw source.error(
          line,
          "no node has the id " + Wording.quote(ids.get(node)) + ". Add it, or correct the edge");
    }
  }
}
