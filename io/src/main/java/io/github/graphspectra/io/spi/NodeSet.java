package io.github.graphspectra.io.spi;

import io.github.graphspectra.graph.Labels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes of a file in its own order, with what another file must agree on. Immutable. */
public final class NodeSet {
  private final int size;
  private final @Nullable Labels labels;

  // These change only in a copy that has not been returned yet.
  private Map<String, List<String>> idFields = Map.of();
  private @Nullable Object space;
  private @Nullable Hemisphere hemisphere;
  private List<NodeSet> parts = List.of();
  private BitSet masked = new BitSet();

  private NodeSet(int size, @Nullable Labels labels) {
    this.size = size;
    this.labels = labels;
  }

  private NodeSet changed(Consumer<NodeSet> change) {
    NodeSet copy = new NodeSet(size, labels);
    copy.idFields = idFields;
    copy.space = space;
    copy.hemisphere = hemisphere;
    copy.parts = parts;
    copy.masked = masked;
    change.accept(copy);
    return copy;
  }

  /** Returns nodes that are known only by their order, as the rows of a matrix are. */
  public static NodeSet unlabelled(int size) {
    return new NodeSet(size, null);
  }

  /** Returns nodes with these labels, which must be distinct. */
  public static NodeSet of(List<String> labels) {
    return new NodeSet(labels.size(), Labels.of(labels));
  }

  /**
   * Returns the nodes of several parts, one part after another. A part without labels is numbered
   * from 1, after the letter of any hemisphere.
   */
  public static NodeSet joining(List<NodeSet> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<String> labels = new ArrayList<>();
    BitSet masked = new BitSet();
    for (NodeSet part : parts) {
      int first = labels.size();
      part.masked.stream().forEach(node -> masked.set(first + node));
      Optional<Hemisphere> side = part.hemisphere().filter(any -> part.labels == null);
      for (String own : part.labels().orElseGet(() -> Labels.numbered(part.size))) {
        labels.add(side.map(known -> known.label(own)).orElse(own));
      }
    }
    NodeSet joined = of(labels);
    joined.parts = List.copyOf(parts);
    joined.masked = masked;
    return joined;
  }

  /** Returns these nodes with one more named field, whose distinct ids are in their order. */
  public NodeSet withIdField(String name, List<String> ids) {
    if (ids.size() != size) {
      throw new IllegalArgumentException(ids.size() + " ids were given for " + size + " nodes");
    }
    Map<String, List<String>> more = new LinkedHashMap<>(idFields);
    more.put(name, List.copyOf(ids));
    return changed(copy -> copy.idFields = Collections.unmodifiableMap(more));
  }

  /** Returns these nodes with something that only their format understands, such as a grid. */
  public NodeSet withSpace(Object space) {
    return changed(copy -> copy.space = space);
  }

  /** Returns these nodes as those of one hemisphere. */
  public NodeSet withHemisphere(Hemisphere side) {
    return changed(copy -> copy.hemisphere = side);
  }

  /** Returns these nodes, of which some have a row in every file but are left out of analyses. */
  public NodeSet withMasked(BitSet nodes) {
    return changed(copy -> copy.masked = (BitSet) nodes.clone());
  }

  /** Returns the hemisphere on which all the nodes lie, if that is known. */
  public Optional<Hemisphere> hemisphere() {
    return Optional.ofNullable(hemisphere);
  }

  /** Returns the parts that were {@linkplain #joining joined}, or else this set alone. */
  public List<NodeSet> parts() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  /** Returns the index at which one of the {@link #parts} starts. */
  public int startOf(NodeSet part) {
    return parts().subList(0, parts().indexOf(part)).stream().mapToInt(NodeSet::size).sum();
  }

  /** Returns the nodes that are left out of analyses, ascending. */
  public IntStream masked() {
    return masked.stream();
  }

  /** Returns the number of nodes. */
  public int size() {
    return size;
  }

  /** Returns the labels, unless the nodes have none. */
  public Optional<Labels> labels() {
    return Optional.ofNullable(labels);
  }

  /** Returns the fields by which another file may name these nodes, each with an id per node. */
  public Map<String, List<String>> idFields() {
    return idFields;
  }

  /** Returns what {@link #withSpace} was given, if it is of this type. */
  public <T> Optional<T> space(Class<T> type) {
    return Optional.ofNullable(space).filter(type::isInstance).map(type::cast);
  }
}
