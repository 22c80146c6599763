package io.github.graphspectra.cli.exchange;

import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An object that a package has handed over, and the labels that its rows get. */
final class Operand {
  private static final Set<String> LISTINGS = Set.of("graph", "pairs", "communities");
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d(-\\d\\d([T ].*)?)?");

  private final Path file;
  private final ExchangeTable table;
  private final @Nullable Frame frame;
  private final Ids index;
  private Ids labels;
  private Operand lender = this;
  private int idColumn = -1;
  private boolean hasRowForEachNode;
  private boolean statesOrder = true;

  /** Takes a file, and whether the user has said that tables have no row for each node. */
  Operand(Path file, boolean otherLayout) {
    this.file = file;
    table = new ExchangeTable(new Source(file, new ArrayList<>()));
    boolean isListing = table.isFrame() && LISTINGS.contains(name()) && !hasShapes();
    boolean isLaidOut = otherLayout && table.isFrame() && !areCoordinates() && !hasShapes();
    hasRowForEachNode = !isListing && !isLaidOut;
    frame = !hasRowForEachNode || hasShapes() || readsAsTable() ? Frame.of(table) : null;
    index =
        table.labelling() == Labelling.AUTOMATIC
            ? Ids.counting(table.rows())
            : new Ids(table.ownLabels());
    labels = frame != null && isEdgeList() ? nodesOfEdges(frame) : index;
  }

  /** Names that are all numbers tell the reader nothing, and might not pass for a header. */
  private boolean readsAsTable() {
    List<String> names = table.names();
    if (isGraph() || table.isSparse() || names.isEmpty()) {
      return false;
    }
    if (names.size() > 1 && (isDated() || IdColumns.namesIds(names.get(0)))) {
      return true;
    }
    return table.isFrame()
        && (!table.texts().isEmpty() || !names.stream().allMatch(Numbers::isNumber));
  }

  /** Returns whether the index is of dates, which are more often the steps than the nodes. */
  boolean isDated() {
    return !table.ownLabels().isEmpty()
        && table.ownLabels().stream().allMatch(ISO_DATE.asMatchPredicate());
  }

  /** Loops at the start of a list state the order of its nodes, as in the edges of knn. */
  private Ids nodesOfEdges(Frame edges) {
    if (edges.columns().size() < 2) {
      return Ids.NONE;
    }
    int source = Role.SOURCE.find(edges.names());
    int target = Role.TARGET.find(edges.names());
    boolean named = source >= 0 && target >= 0;
    List<String> sources = edges.cells(named ? source : 0);
    List<String> targets = edges.cells(named ? target : 1);
    Set<String> nodes = new LinkedHashSet<>();
    for (int row = 0; row < edges.rows() && sources.get(row).equals(targets.get(row)); row++) {
      nodes.add(sources.get(row));
    }
    int looped = nodes.size();
    nodes.addAll(sources);
    nodes.addAll(targets);
    statesOrder = nodes.size() == looped;
    Ids met = new Ids(List.copyOf(nodes));
    return statesOrder ? met : met.sorted();
  }

  /** Returns the name of the argument, with the object's place if the argument is a list. */
  String name() {
    return file.getFileName().toString();
  }

  int rows() {
    return table.rows();
  }

  Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  boolean isGraph() {
    return name().equals("graph") && !hasShapes();
  }

  boolean hasShapes() {
    return ShapeFrame.isOne(table.names());
  }

  void writeShapes() throws IOException {
    new ShapeFrame(frame().orElseThrow()).write(labels.texts(), file);
  }

  boolean areCoordinates() {
    return name().equals("coordinates");
  }

  boolean isEdgeList() {
    return isGraph() && table.isFrame();
  }

  /** Returns whether this is a graph that has its nodes from its edges, in no chosen order. */
  boolean isNetwork() {
    return isEdgeList()
        ? !statesOrder || !labels.areNumbersOutOfOrder()
        : table.labelling() == Labelling.NETWORK;
  }

  boolean hasRowForEachNode() {
    return hasRowForEachNode;
  }

  /** Returns the row names or the index, whether or not they serve as the labels. */
  Ids index() {
    return index;
  }

  Labelling labelling() {
    return table.labelling();
  }

  Ids labels() {
    return labels;
  }

  /** Returns the operand whose labels these are, which may be this one. */
  Operand lender() {
    return lender;
  }

  /** Returns the column that holds the labels, or -1. */
  int idColumn() {
    return idColumn;
  }

  /** Returns whether the rows are still known only by their index, if they have one. */
  boolean hasOnlyIndex() {
    return hasRowForEachNode && idColumn < 0 && lender == this;
  }

  /** Returns whether the rows are still known only by their positions. */
  boolean isPositional() {
    return hasOnlyIndex() && labelling().isPositional();
  }

  void labelBy(int column, Ids ids) {
    idColumn = column;
    labels = ids;
  }

  void follow(Operand other) {
    lender = other.lender;
    labels = other.labels;
  }

  /**
   * Leaves a frame to the reader as it is, since its layout is another than a row for each node.
   */
  void leaveToReader() {
    hasRowForEachNode = false;
  }

  void replaceBy(Frame asTable) throws IOException {
    try (Writer csv = Files.newBufferedWriter(file)) {
      asTable.write(csv);
    }
  }

  /** Gives the matrix its labels, and any others to try if those are not the nodes. */
  void relabel(Ids fallback) throws IOException {
    table.relabel(labels.texts(), fallback.texts());
  }
}
