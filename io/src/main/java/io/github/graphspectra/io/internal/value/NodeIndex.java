package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.nodes.Numbered;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.NodeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/** Numbers the nodes that files of values name: first those of the graph, then any others. */
public final class NodeIndex {
  private final List<String> strangers = new ArrayList<>();
  private final Map<String, Integer> strangerIndices = new HashMap<>();
  private final SharedIds sharedIds = new SharedIds();
  private final boolean dropsStrangers;
  private Optional<Map.Entry<String, List<String>>> offeredIds = Optional.empty();
  private NodeSet set;
  private Labels known;
  private Spellings spellings;

  /** The labels of the graph if they are ascending integers, and otherwise empty. */
  private long[] integers;

  private int expected;

  /** Starts with the nodes of a graph, which are none if there is no graph. */
  public NodeIndex(NodeSet set, boolean dropsStrangers) {
    this.dropsStrangers = dropsStrangers;
    reset(set, labelsOf(set));
  }

  private void reset(NodeSet nodes, Labels labels) {
    set = nodes;
    integers =
        labels instanceof Numbered numbered ? numbered.integers() : ascendingIntegers(labels);
    known = labels;
    spellings = new Spellings(labels, nodes.hemisphere(), Optional.empty());
    strangers.clear();
    strangerIndices.clear();
  }

  private static long[] ascendingIntegers(List<String> labels) {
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

  /** Takes the nodes of a file as the graph's, where there is no graph. */
  void adopt(NodeSet nodes) {
    reset(nodes, labelsOf(nodes));
  }

  private static Labels labelsOf(NodeSet nodes) {
    return nodes.labels().orElseGet(() -> Labels.numbered(nodes.size()));
  }

  /** Takes the labels that were met as the graph's, where there is no graph. */
  public void adoptStrangers() {
    long[] ascending = ascendingIntegers(strangers);
    NodeSet met = NodeSet.of(ascending.length > 0 ? Labels.ofIntegers(ascending) : strangers);
    adopt(offeredIds.map(ids -> met.withIdField(ids.getKey(), ids.getValue())).orElse(met));
  }

  /** Notes a column by which later files may name the nodes that are about to be adopted. */
  void offerIds(String name, List<String> ids) {
    offeredIds = Optional.of(Map.entry(name, ids));
  }

  /** Numbers nodes that have no labels from 0, and no longer from 1. */
  public void countFromZero() {
    reset(set, Labels.ofIntegers(LongStream.range(0, known.size()).toArray()));
  }

  /** Returns the graph's nodes as its file gave them. */
  public NodeSet set() {
    return set;
  }

  /** Returns the ids that the tables share, and that the nodes are not labelled by. */
  public SharedIds sharedIds() {
    return sharedIds;
  }

  /** Lets the file that is read next name the nodes by their labels. */
  public void useLabels(Source file) {
    spellings = new Spellings(known, set.hemisphere(), Hemisphere.in(file));
  }

  /** Lets the file that is being read name the nodes by one of the graph's id fields. */
  void useIds(String field) {
    spellings = new Spellings(Labels.of(set.idFields().getOrDefault(field, List.of())), field);
  }

  /** Returns the index of the node in a cell, and adds it if it is new. */
  int add(Table table, int column) {
    long natural = table.natural(column);
    if (natural < 0 || spellings.areIds()) {
      return addByText(table, column);
    }
    int node = find(natural);
    if (node >= 0) {
      return node;
    }
    // Plain integers have no other spellings to try.
    return integers.length > 0 ? addStranger(Long.toString(natural)) : addByText(table, column);
  }

  private int addByText(Table table, int column) {
    String label = table.label(column);
    int node = spellings.exactly(label);
    // A graph made in Java may spell a label as the file does, and not as we would.
    node = node >= 0 ? node : spellings.exactly(table.text(column));
    return node >= 0 ? node : add(label, table.source());
  }

  /** Most files list the nodes in order, which spares the search. */
  private int find(long label) {
    boolean isNext = expected < integers.length && integers[expected] == label;
    int node = isNext ? expected : known.indexOfInteger(label);
    expected = node < 0 ? expected : node + 1;
    return node;
  }

  int add(String label, Source source) {
    int node = spellings.find(label, source);
    return node >= 0 ? node : addStranger(spellings.ofStranger(label));
  }

  int addStranger(String stranger) {
    Integer earlier = strangerIndices.putIfAbsent(stranger, size());
    if (earlier != null) {
      return earlier;
    }
    strangers.add(stranger);
    return size() - 1;
  }

  boolean isKnown(String label) {
    return spellings.has(label);
  }

  /** Returns whether a node is not the graph's, and will be left out whatever its rows hold. */
  boolean isUnwanted(int node) {
    boolean isStranger = node >= known.size() && !known.isEmpty();
    // Nodes that have no labels may yet prove to count from 0.
    return dropsStrangers && isStranger && (set.labels().isPresent() || !label(node).equals("0"));
  }

  /** Returns how many of the graph's nodes are among these labels. */
  public int matches(List<String> labels) {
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

  /**
   * Returns all but some nodes in the graph's order, which stays numeric if the new ones are
   * integers.
   */
  public int[] order(BitSet leftOut) {
    int[] order = new int[size() - leftOut.cardinality()];
    for (int place = 0, node = -1; place < order.length; place++) {
      node = leftOut.nextClearBit(node + 1);
      order[place] = node;
    }
    return strangers.isEmpty() || !isNumeric(order) ? order : withStrangersInPlace(order);
  }

  /** Moves the strangers, which come last, to their numeric places among the graph's nodes. */
  private int[] withStrangersInPlace(int[] nodes) {
    int own = placeOf(integers.length, nodes, nodes.length);
    int[] added =
        Arrays.stream(nodes, own, nodes.length)
            .boxed()
            .sorted(Comparator.comparingLong(this::integer))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] merged = new int[nodes.length];
    int from = 0;
    for (int i = 0; i < added.length; i++) {
      int found = Arrays.binarySearch(integers, integer(added[i]));
      int to = placeOf(found < 0 ? ~found : found + 1, nodes, own);
      System.arraycopy(nodes, from, merged, from + i, to - from);
      merged[to + i] = added[i];
      from = to;
    }
    System.arraycopy(nodes, from, merged, from + added.length, own - from);
    return merged;
  }

  /** Returns how many of the first {@code count} ascending nodes come before a node. */
  private static int placeOf(int node, int[] ascending, int count) {
    int found = Arrays.binarySearch(ascending, 0, count, node);
    return found < 0 ? ~found : found;
  }

  private long integer(int node) {
    return node < integers.length ? integers[node] : Long.parseLong(label(node));
  }

  /** Returns the labels of some nodes, which are in their {@link #order}. */
  public Labels labels(int[] nodes) {
    if (nodes.length == known.size()
        && (strangers.isEmpty() || Arrays.stream(nodes).allMatch(node -> node < nodes.length))) {
      return known;
    }
    if (!isNumeric(nodes)) {
      return Labels.of(Arrays.stream(nodes).mapToObj(this::label).toList());
    }
    long[] ascending = new long[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      ascending[i] = integer(nodes[i]);
    }
    return Labels.ofIntegers(ascending);
  }

  private boolean isNumeric(int[] nodes) {
    for (int node : nodes) {
      if (node >= integers.length && !LabelText.isInteger(label(node))) {
        return false;
      }
    }
    return integers.length > 0;
  }
}
