package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Role;
import java.util.List;

/**
 * What the user has said about a graph file.
 *
 * @param weightColumn the name or number of the weights, "none", or empty to find them
 */
public record EdgeRules(
    boolean directed, boolean symmetrize, boolean sumRepeated, String weightColumn) {
  /** Returns whether weights are to be ignored. */
  boolean isUnweighted() {
    return weightColumn.equalsIgnoreCase("none");
  }

  /** Returns which of these attributes of an edge is its weight, or -1 if none is. */
  int weightAmong(List<String> attributes, Source source) {
    if (isUnweighted()) {
      return -1;
    }
    if (!weightColumn.isEmpty()) {
      for (int i = 0; i < attributes.size(); i++) {
        if (attributes.get(i).equalsIgnoreCase(weightColumn)) {
          return i;
        }
      }
      return -1;
    }
    int weight = Role.findWeight(attributes);
    if (weight < 0 && !attributes.isEmpty()) {
      source.warn(
          "edges with no attribute called weight weigh 1. To use one of "
              + Wording.list(attributes)
              + ", name it with --weight-column");
    }
    return weight;
  }
}
