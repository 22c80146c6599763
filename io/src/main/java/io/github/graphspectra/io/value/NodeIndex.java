package io.github.graphspectra.io.value;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.table.LabelText;
import io.github.graphspectra.io.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Numbers the nodes that files of values name: first those of the graph, then any others. */
public final class NodeIndex {
  private final Labels known;
  private final List<String> strangers = new ArrayList<>();
  private final Map<String, Integer> strangerIndices = new HashMap<>();

  /** Starts with the nodes of a graph, which are none if there is no graph. */
  public NodeIndex(Labels known) {
    this.known = known;
  }

  /** Returns the index of the node in a cell, and adds it if it is new. */
  int add(Table table, int column) {
    long natural = table.natural(column);
    int node = natural < 0 ? -1 : known.indexOfInteger(natural);
    if (node >= 0) {
      return node;
    }
    String label = table.label(column);
    node = known.indexOf(label);
    // A graph made in Java may spell a label as the file does, and not as we would.
    node = node >= 0 ? node : known.indexOf(table.text(column));
    return node >= 0 ? node : add(label);
  }

  int add(String label) {
    int node = known.indexOf(label);
    if (node < 0 && strangerIndices.putIfAbsent(label, size()) == null) {
      strangers.add(label);
    }
    return strangerIndices.getOrDefault(label, node);
  }

  boolean isKnown(String label) {
    return known.contains(label);
  }

  /** Returns how many of the graph's nodes are among these labels. */
  int matches(List<String> labels) {
    Set<String> matched = new HashSet<>(labels);
    matched.removeIf(label -> !isKnown(label));
    return matched.size();
  }

  /** Returns the labels of the graph. */
  public Labels known() {
    return known;
  }

  /** Returns the labels that are not in the graph, in the order of their indices. */
  public List<String> strangers() {
    return Collections.unmodifiableList(strangers);
  }

  /** Returns the number of nodes of both kinds. */
  public int size() {
    return known.size() + strangers.size();
  }

  /** Returns the label of a node of either kind. */
  public String label(int node) {
    return node < known.size() ? known.get(node) : strangers.get(node - known.size());
  }

  /** Returns all the nodes in the graph's order, which stays numeric if new nodes are integers. */
  public int[] order() {
    IntStream all = IntStream.range(0, size());
    if (strangers.isEmpty()
        || !IntStream.range(0, size()).allMatch(node -> LabelText.isInteger(label(node)))) {
      return all.toArray();
    }
    long[] values = all.mapToLong(node -> Long.parseLong(label(node))).toArray();
    long[] ascending = values.clone();
    Arrays.sort(ascending);
    int[] order = new int[values.length];
    for (int node = 0; node < order.length; node++) {
      order[Arrays.binarySearch(ascending, values[node])] = node;
    }
    return order;
  }
}
