package io.github.graphspectra.io.spi;

import io.github.graphspectra.graph.Labels;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The nodes of a file in its own order, with what another file must agree on. Immutable. */
public final class NodeSet {
  private final int size;
  private final @Nullable Labels labels;
  private final Map<String, List<String>> idFields;
  private final @Nullable Object space;

  private NodeSet(
      int size,
      @Nullable Labels labels,
      Map<String, List<String>> idFields,
      @Nullable Object space) {
    this.size = size;
    this.labels = labels;
    this.idFields = idFields;
    this.space = space;
  }

  /** Returns nodes that are known only by their order, as the rows of a matrix are. */
  public static NodeSet unlabelled(int size) {
    return new NodeSet(size, null, Map.of(), null);
  }

  /** Returns nodes with these labels, which must be distinct. */
  public static NodeSet of(List<String> labels) {
    return new NodeSet(labels.size(), Labels.of(labels), Map.of(), null);
  }

  /** Returns these nodes with one more named field, whose distinct ids are in their order. */
  public NodeSet withIdField(String name, List<String> ids) {
    if (ids.size() != size) {
      throw new IllegalArgumentException(ids.size() + " ids were given for " + size + " nodes");
    }
    Map<String, List<String>> more = new LinkedHashMap<>(idFields);
    more.put(name, List.copyOf(ids));
    return new NodeSet(size, labels, Collections.unmodifiableMap(more), space);
  }

  /** Returns these nodes with something that only their format understands, such as a grid. */
  public NodeSet withSpace(Object space) {
    return new NodeSet(size, labels, idFields, space);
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
