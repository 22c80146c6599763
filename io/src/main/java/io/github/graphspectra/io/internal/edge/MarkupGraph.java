package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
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
  private final EdgeRules rules;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final IntList declared = new IntList();
  private final BitSet isDeclared = new BitSet();
  private final List<MarkupEdge> edges = new ArrayList<>();
  private String weightName = "";

  /** An edge whose direction is UNSTATED takes that of the graph. */
  private record MarkupEdge(int from, int to, double weight, Direction direction, int line) {}

  MarkupGraph(Source source, EdgeRules rules) {
    this.source = source;
    this.rules = rules;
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
    List<String> keys = new ArrayList<>(attributes.keySet());
    keys.removeIf(key -> Role.NODE.fits(key) || Role.INDEX.fits(key));
    int chosen = rules.weightAmong(keys, source);
    double weight = 1;
    if (chosen >= 0) {
      weightName = keys.get(chosen);
      weight = Numbers.parse(attributes.getOrDefault(weightName, ""));
    }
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

  /** Labels the nodes by name if that is preferred and each has its own, and otherwise by id. */
  Edges toEdges(String form, boolean directed, boolean preferNames) {
    if (weightName.isEmpty() && !rules.weightColumn().isEmpty() && !rules.isUnweighted()) {
      throw source.error("no edge has the attribute that --weight-column names");
    }
    Set<String> distinct = new HashSet<>(names.values());
    boolean byName = preferNames && distinct.size() == ids.size() && !distinct.contains("");
    Edges result = new Edges(source, form);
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
    result.weighedBy(
        weightName.isEmpty() ? "unweighted" : "weights from " + Wording.quote(weightName));
    return result;
  }

  private void requireDeclared(int node, int line) {
    if (declared.size() > 0 && !isDeclared.get(node)) {
      throw source.error(
          line,
          "no node has the id " + Wording.quote(ids.get(node)) + ". Add it, or mend the edge");
    }
  }
}
