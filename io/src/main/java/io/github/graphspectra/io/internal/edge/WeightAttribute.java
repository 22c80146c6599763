package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the weight among the attributes of each edge, and counts the edges that lack it. */
final class WeightAttribute {
  private final Source source;
  private final boolean unweighted;
  private final boolean distances;
  private final Optional<String> chosen;
  private final Set<String> others = new LinkedHashSet<>();
  private String name = "";
  private int lacking;

  WeightAttribute(Source source) {
    this.source = source;
    unweighted = source.use(Hint.UNWEIGHTED).isPresent();
    distances = source.peek(Hint.DISTANCES).isPresent();
    chosen = source.use(Hint.WEIGHT_COLUMN);
  }

  /** Returns the weight of an edge, which is 1 if it has none. */
  double of(Map<String, String> attributes) {
    List<String> keys = new ArrayList<>(attributes.keySet());
    keys.removeIf(key -> chosen.isEmpty() && (Role.NODE.fits(key) || Role.INDEX.fits(key)));
    Optional<String> key = unweighted ? Optional.empty() : find(keys);
    for (String other : keys) {
      if (chosen.isEmpty()
          && !unweighted
          && !other.equals(key.orElse(""))
          && Numbers.isNumber(attributes.getOrDefault(other, ""))) {
        others.add(other);
      }
    }
    name = key.orElse(name);
    lacking += key.isEmpty() ? 1 : 0;
    return key.map(attributes::get).map(Numbers::parse).orElse(1.0);
  }

  private Optional<String> find(List<String> keys) {
    if (chosen.isPresent()) {
      return keys.stream().filter(chosen.get()::equalsIgnoreCase).findFirst();
    }
    int weight = Role.findWeight(keys);
    return keys.stream()
        .filter(key -> distances && Distances.areNamed(key))
        .findFirst()
        .or(() -> weight < 0 ? Optional.empty() : Optional.of(keys.get(weight)));
  }

  /** Says what was taken and what was left, once every edge is read. */
  void finish(Edges edges) {
    if (name.isEmpty() && chosen.isPresent()) {
      throw source.error(
          "no edge has the attribute " + Wording.quote(chosen.get()),
          Remedy.of("name another", Setting.WEIGHT_COLUMN));
    }
    edges.weighedBy("attribute", name, name.isEmpty() ? "" : Wording.quote(name));
    if (!name.isEmpty() && lacking > 0) {
      String problem = Wording.count(lacking, "edge") + " without " + Wording.quote(name);
      if (distances) {
        throw source.error("there is no distance for " + problem + ". Give every edge one");
      }
      source.warn(
          "the weight 1 was given to " + problem,
          Remedy.of("give every edge its weight"),
          Remedies.NO_WEIGHTS);
    }
    if (!others.isEmpty()) {
      source.warn(
          (name.isEmpty()
              ? "edges with no attribute called weight weigh 1"
              : "the weight is " + Wording.quote(name)),
          Remedy.of(
              "name one of " + Wording.list(List.copyOf(others)) + " to use it",
              Setting.WEIGHT_COLUMN));
    }
  }
}
