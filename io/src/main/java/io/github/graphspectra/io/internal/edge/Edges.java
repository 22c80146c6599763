package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.DoubleList;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.BitSet;
import java.util.Optional;

/** The edges of a file as they were listed, each with its line. */
public final class Edges {
  private final Source source;
  private final String form;
  private final EdgeRules rules;
  private final boolean unweighted;
  private final NodeCodes codes = new NodeCodes();
  private final IntList declared = new IntList();
  private final BitSet oneWay = new BitSet();
  private final BitSet bothWays = new BitSet();
  private IntList ends = new IntList();
  private DoubleList weights = new DoubleList();
  private IntList lines = new IntList();
  private Labels labels = Labels.numbered(0);
  private Lazy<SortedEdges> sorted = new Lazy<>(this::sort);
  private String weighting = "";
  private double largestWeight;
  private NodeSet nodes = NodeSet.unlabelled(0);
  private Optional<Positions> positions = Optional.empty();
  private int namings = 1;
  private int infiniteLoops;
  private boolean hasNumbers;
  private boolean numbered;
  private boolean topRowInDoubt;

  Edges(Source source, String form) {
    this.source = source;
    this.form = form;
    rules = EdgeRules.of(source);
    unweighted = source.use(Hint.UNWEIGHTED).isPresent();
  }

  /** Returns the code of a label, for {@link #add}. */
  int code(String label) {
    return codes.code(label);
  }

  int code(long natural) {
    return codes.code(natural);
  }

  int code(Table table, int column) {
    long natural = table.natural(column);
    return natural >= 0 ? codes.code(natural) : codes.code(table.label(column));
  }

  /** Adds a node that need have no edge. */
  void declare(int code) {
    declared.add(code);
  }

  /** Declares the nodes of a file that has no labels. Their codes are 1 to {@code count}. */
  void numberNodes(int count) {
    numbered = true;
    Limits.NODES.check(count, source);
    for (int node = 1; node <= count; node++) {
      declare(codes.code(node));
    }
  }

  void add(int from, int to, double number, Direction direction, int line) {
    double weight = weightOf(number, from, to, line);
    if (direction != Direction.UNSTATED) {
      (direction == Direction.ONE_WAY ? oneWay : bothWays).set(count());
    }
    ends.add(from);
    ends.add(to);
    weights.add(weight);
    largestWeight = Math.abs(weight) > largestWeight ? Math.abs(weight) : largestWeight;
    lines.add(line);
    Limits.EDGES.check(count(), source);
  }

  private double weightOf(double number, int from, int to, int line) {
    if (Double.isFinite(number) && !rules.distances()) {
      return unweighted && number != 0 ? 1 : number;
    }
    if (from == to && (line == 0 || !Double.isNaN(number))) {
      // Fisher's z of a correlation of 1 is infinite, and a node is no neighbour of its own.
      infiniteLoops += Double.isFinite(number) ? 0 : 1;
      return 0;
    }
    if (!rules.distances() || !(number >= 0)) {
      String entry =
          line == 0
              ? "entry (" + from + ", " + to + ")"
              : rules.distances() ? "the distance" : "the weight";
      if (rules.distances()) {
        throw source.error(
            line,
            entry + " is missing or negative",
            Remedy.of("correct it"),
            Remedy.without("read the numbers as weights", Setting.DISTANCES));
      }
      String problem = entry + " is missing or not finite. Give a number, or 0 for no edge";
      throw number > 0
          ? source.error(
              line,
              problem,
              Remedy.of("read the numbers as distances, if they are", Setting.DISTANCES))
          : source.error(line, problem);
    }
    hasNumbers |= number != 1;
    return Double.isInfinite(number) ? 0 : Math.max(number, Distances.NONE);
  }

  /** Reads edges that the file gives one way as running both, unless the user has said how. */
  void mirror(String reason) {
    if (!rules.directed() && !rules.symmetrize()) {
      oneWay.clear();
      source.warn(reason + ", so each edge was read as running both ways", Remedies.DIRECTED);
    }
  }

  /** Takes the nodes and the positions as another module gave them. */
  void describedBy(GraphData data) {
    nodes = data.nodes();
    positions = data.positions();
  }

  /** Notes in how many ways the file names its nodes. */
  void namedInWays(int count) {
    namings = count;
  }

  /** Notes the name of the weights and where they stand, which is nowhere if it is empty. */
  void weighedBy(String kind, String name, String place) {
    hasNumbers = !place.isEmpty();
    weighting =
        hasNumbers
            ? (rules.distances() ? ", distances from " : ", weights from ") + place
            : ", unweighted";
    doubtWeightsNamed(kind, name);
  }

  void doubtWeightsNamed(String kind, String name) {
    if (!name.isEmpty() && !rules.distances() && !unweighted && Distances.areNamed(name)) {
      source.warn(
          kind
              + " "
              + Wording.shorten(name)
              + " was read as the weight, where more means closer, but it is named like a distance or a cost",
          Remedy.of("read it as a distance, if more means further", Setting.DISTANCES),
          Remedy.of("name other weights", Setting.WEIGHT_COLUMN));
    }
  }

  /** Notes that the first edge may be a header with names that we do not know. */
  void doubtTopRow() {
    topRowInDoubt = true;
  }

  int count() {
    return weights.size();
  }

  int from(int edge) {
    return ends.get(2 * edge);
  }

  int to(int edge) {
    return ends.get(2 * edge + 1);
  }

  double weight(int edge) {
    return weights.get(edge);
  }

  /** Returns whether an edge is a loop of weight 0, which only names its node. */
  boolean isPlaceholder(int edge) {
    return from(edge) == to(edge) && weight(edge) == 0;
  }

  double largestWeight() {
    return largestWeight;
  }

  int line(int edge) {
    return lines.get(edge);
  }

  Direction direction(int edge) {
    if (oneWay.get(edge)) {
      return Direction.ONE_WAY;
    }
    return bothWays.get(edge) ? Direction.BOTH_WAYS : Direction.UNSTATED;
  }

  private SortedEdges sort() {
    return new SortedEdges(this, labels.size());
  }

  /** Ends the listing, and returns the nodes in their order. Sorting goes on in the background. */
  public NodeSet resolve() {
    if (count() == 0) {
      throw noEdges();
    }
    boolean keepsOrder =
        nodes.labels().isPresent() || (declared.size() == 0 && ListedOrder.isStated(this));
    labels = keepsOrder ? codes.inOrderOfAppearance(declared, ends) : codes.resolve(declared, ends);
    Limits.NODES.check(labels.size(), source);
    sorted.prefetch();
    if (nodes.size() > 0) {
      return nodes;
    }
    return numbered ? NodeSet.unlabelled(labels.size()) : NodeSet.of(labels);
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Returns how the file was read, in words. */
  public String form() {
    String asked = unweighted ? ", unweighted" : rules.distances() ? ", of distances" : "";
    return source.account(form + (weighting.isEmpty() ? asked : weighting));
  }

  /** Returns where the nodes lie, if the file says that too. */
  public Optional<Positions> positions() {
    return positions;
  }

  /** Returns in how many ways the file names its nodes, such as by name and by number. */
  public int namings() {
    return namings;
  }

  /** Returns whether the first two nodes may really be the names of two columns. */
  public boolean mayStartWithHeader() {
    return topRowInDoubt && !LabelText.isInteger(labels.get(0)) && isFirstEdgeApart();
  }

  /**
   * Makes the graph, and uses these edges up. This comes last, when the signals have settled which
   * nodes there are, so that a large matrix is built only once.
   *
   * @param places the index in the graph of each resolved node, or -1 to leave it out
   */
  public Graph toGraph(int[] places, Labels kept) {
    if (hasNumbers) {
      source.use(Hint.DISTANCES);
    }
    if (infiniteLoops > 0) {
      source.warn(
          Wording.count(infiniteLoops, "self-loop")
              + " on the diagonal left out, as infinite or missing");
    }
    SparseMatrix.Builder entries =
        new EdgeMerger(this, sorted.get(), labels, rules, places).merge(kept.size());
    // The matrix takes as much memory again while it is built.
    ends = new IntList();
    weights = new DoubleList();
    lines = new IntList();
    sorted = new Lazy<>(this::sort);
    SparseMatrix matrix = entries.build();
    Graph graph = Graph.directed(rules.distances() ? Distances.toWeights(matrix) : matrix, kept);
    return rules.directed() && !rules.symmetrize() ? graph : graph.symmetrized();
  }

  private boolean isFirstEdgeApart() {
    for (int end = 2; end < ends.size(); end++) {
      if (ends.get(end) == from(0) || ends.get(end) == to(0)) {
        return false;
      }
    }
    return count() > 1 && from(0) != to(0);
  }

  InputException noEdges() {
    return source.error("the graph has no edges. List at least one, with a weight other than 0");
  }
}
