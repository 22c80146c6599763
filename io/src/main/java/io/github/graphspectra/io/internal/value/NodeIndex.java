package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the nodes that files of values name: first those of the graph, then any others. */
public final class NodeIndex {
  private final Labels known;

  /** The labels of the graph if they are ascending integers, and otherwise empty. */
  private final long[] integers;

  private final List<String> strangers = new ArrayList<>();
  private final Map<String, Integer> strangerIndices = new HashMap<>();

  private int expected;

  /** Starts with the nodes of a graph, which are none if there is no graph. */
  public NodeIndex(Labels known) {
    this.known = known;
    integers = ascendingIntegers(known);
  }

  private static long[] ascendingIntegers(Labels labels) {
    long[] integers = new long[labels.size()];
    for (int node = 0; node < integers.length; node++) {
      String label = labels.get(node);
      if (!LabelText.isInteger(label)) {
        return new long[0];
      }
      integers[node] = Long.parseLong(label);
      if (node > 0 && integers[node] <= integers[node - 1]) {
        return new long[0];
      }
    }
    return integers;
  }

  /** Returns the index of the node in a cell, and adds it if it is new. */
  int add(Table table, int column) {
    long natural = table.natural(column);
    int node = natural < 0 ? -1 : find(natural);
    if (node >= 0) {
      return node;
    }
    String label = table.label(column);
    node = known.indexOf(label);
    // A graph made in Java may spell a label as the file does, and not as we would.
    node = node >= 0 ? node : known.indexOf(table.text(column));
    return node >= 0 ? node : add(label);
  }

  /** Most files list the nodes in order, which spares the search. */
  private int find(long label) {
    boolean isNext = expected < integers.length && integers[expected] == label;
    int node = isNext ? expected : known.indexOfInteger(label);
    expected = node < 0 ? expected : node + 1;
    return node;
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
    int[] order = new int[size()];
    if (!isNumeric()) {
      Arrays.setAll(order, node -> node);
      return order;
    }
    long[] added = strangers.stream().mapToLong(Long::parseLong).sorted().toArray();
    int node = 0;
    int next = 0;
    for (int place = 0; place < order.length; place++) {
      boolean isAdded =
          node == integers.length || (next < added.length && added[next] < integers[node]);
      order[place] = isAdded ? add(Long.toString(added[next++])) : node++;
    }
    return order;
  }

  /** Returns the labels of some nodes of the {@link #order()}. */
  public Labels labels(int[] nodes) {
    if (strangers.isEmpty() && nodes.length == known.size()) {
      return known;
    }
    if (!isNumeric()) {
      return Labels.of(Arrays.stream(nodes).mapToObj(this::label).toList());
    }
    long[] labels = new long[nodes.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = nodes[i] < integers.length ? integers[nodes[i]] : Long.parseLong(label(nodes[i]));
    }
    return Labels.ofIntegers(labels);
  }

  private boolean isNumeric() {
    return integers.length > 0 && strangers.stream().allMatch(LabelText::isInteger);
  }
}
