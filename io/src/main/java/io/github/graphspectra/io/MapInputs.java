package io.github.graphspectra.io;

import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Samples;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Maps and their graph, with an account of how they were read. Immutable. */
public final class MapInputs {
  private final Graph graph;
  private final List<String> allLabels;
  private final Optional<Coordinates> coordinates;
  private final Optional<Samples> samples;
  private final List<Maps> sets;
  private final List<Map.Entry<String, String>> pairs;
  private final int maskedCount;
  private final List<String> summary;

  /** Takes three sets, of which two may be empty: the maps, the others, and the covariates. */
  MapInputs(
      Graph graph,
      List<String> allLabels,
      Optional<Coordinates> coordinates,
      Optional<Samples> samples,
      List<Maps> sets,
      List<Map.Entry<String, String>> pairs,
      int maskedCount,
      List<String> summary) {
    this.graph = graph;
    this.allLabels = allLabels;
    this.coordinates = coordinates;
    this.samples = samples;
    this.sets = List.copyOf(sets);
    this.pairs = List.copyOf(pairs);
    this.maskedCount = maskedCount;
    this.summary = List.copyOf(summary);
  }

  /** Returns the graph, without the nodes that were masked or dropped. */
  public Graph graph() {
    return graph;
  }

  /** Returns the labels of its nodes with the masked and the dropped, in the order of its file. */
  public List<String> allLabels() {
    return allLabels;
  }

  /** Returns where the graph's nodes lie, in its order, if a file says so. */
  public Optional<Coordinates> coordinates() {
    return coordinates;
  }

  /** Returns the nodes' samples, subjects and groups, if files name them. */
  public Optional<Samples> samples() {
    return samples;
  }

  /** Returns the maps. */
  public Maps maps() {
    return sets.get(0);
  }

  /** Returns the second set of maps, if there is one. It may share names with the first. */
  public Optional<Maps> with() {
    return Optional.of(sets.get(1)).filter(maps -> maps.count() > 0);
  }

  /** Returns the covariates, if there are any. */
  public Optional<Maps> given() {
    return Optional.of(sets.get(2)).filter(maps -> maps.count() > 0);
  }

  /** Returns the pairs of names among the maps, which are none unless a file lists them. */
  public List<Map.Entry<String, String>> pairs() {
    return pairs;
  }

  /** Returns how many nodes were left out because they are missing in every map. */
  public int maskedCount() {
    return maskedCount;
  }

  /** Returns a line for each file, with what was taken from it, and one for any masked nodes. */
  public List<String> summary() {
    return summary;
  }

  /** Returns what was guessed, skipped or dropped. The graph and the maps carry these too. */
  public List<String> warnings() {
    return graph.warnings();
  }
}
