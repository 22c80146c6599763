package io.github.graphspectra.io;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.Categories;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.ParcelMeans;
import io.github.graphspectra.io.internal.value.ParcelNames;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The parcels of an atlas, in its order, and the nodes that lie in each. */
final class Parcellation {
  private final List<String> labels = new ArrayList<>();
  private final Set<String> background = new LinkedHashSet<>();
  private final int[] parcelOfNode;
  private final NodeSet parcels;
  private final Source source;

  /** Takes the atlas's files. The background, masked nodes and empty parcels are left out. */
  Parcellation(List<Readings> files, NodeIndex nodes) {
    source =
        Source.joining(files.stream().map(Readings::source).toList(), files.get(0).source().path());
    parcelOfNode = new int[nodes.known().size()];
    Arrays.fill(parcelOfNode, -1);
    BitSet masked = new BitSet();
    nodes.set().masked().forEach(masked::set);
    Set<Optional<Hemisphere>> sides = new HashSet<>();
    // The left comes first, as in tables of parcels that have no labels.
    for (Readings file : files.stream().sorted(Comparator.comparing(this::firstNode)).toList()) {
      Optional<Hemisphere> side = side(file, nodes.set());
      sides.add(side);
      boolean hasBothSides = nodes.set().parts().size() > 1;
      add(CategoryColumn.of(file, nodes, "region"), side.filter(any -> hasBothSides), masked);
    }
    if (labels.size() < 2) {
      throw source.error(
          "it has " + Wording.count(labels.size(), "parcel") + " beside the background",
          Remedy.of("give an atlas of several", Setting.PARCELS));
    }
    NodeSet all = NodeSet.of(labels);
    parcels = sides.size() > 1 ? all : sides.iterator().next().map(all::withHemisphere).orElse(all);
  }

  private int firstNode(Readings file) {
    return IntStream.range(0, parcelOfNode.length).filter(file::has).findFirst().orElse(0);
  }

  private Optional<Hemisphere> side(Readings file, NodeSet nodes) {
    if (nodes.parts().size() == 1) {
      return nodes.hemisphere();
    }
    List<NodeSet> covered =
        nodes.parts().stream()
            .filter(
                part ->
                    IntStream.range(nodes.startOf(part), nodes.startOf(part) + part.size())
                        .anyMatch(file::has))
            .toList();
    return covered.size() == 1 ? covered.get(0).hemisphere() : Optional.empty();
  }

  private void add(CategoryColumn column, Optional<Hemisphere> side, BitSet masked) {
    Source file = column.readings().source();
    Map<String, List<Integer>> members =
        IntStream.range(0, parcelOfNode.length)
            .filter(node -> !masked.get(node))
            .boxed()
            .collect(Collectors.groupingBy(column.names()::get));
    if (column.levels().size() > Categories.MOST
        || column.levels().stream().anyMatch(Numbers::isFraction)) {
      throw file.error(
          "it is no atlas, which has a name or a whole number for each of up to %s parcels"
              .formatted(Categories.MOST),
          Remedy.of("give each node the code of its likeliest parcel, and 0 for none"));
    }
    for (String name : column.levels()) {
      List<Integer> own = members.getOrDefault(name, List.of());
      if (own.isEmpty()) {
        continue;
      }
      if (ParcelNames.isBackground(name)) {
        background.add(name);
        continue;
      }
      boolean isBare = Hemisphere.in(name).isEmpty();
      String label =
          LabelText.canonical(side.filter(any -> isBare).map(its -> its.label(name)).orElse(name));
      if (labels.contains(label) || own.stream().anyMatch(node -> parcelOfNode[node] >= 0)) {
        throw file.error(
            "its parcel %s shares its name or some nodes with one of another file"
                .formatted(Wording.quote(name)),
            Remedy.of("give one atlas, whose parcels do not overlap", Setting.PARCELS));
      }
      own.forEach(node -> parcelOfNode[node] = labels.size());
      labels.add(label);
    }
  }

  /** Returns the atlas's line of the summary. */
  String summary() {
    return "%s: %s of %s%s"
        .formatted(
            source.name(),
            Wording.count(labels.size(), "parcel"),
            Wording.count(members().length, "node"),
            background.isEmpty()
                ? ""
                : " (left out as background: " + Wording.list(List.copyOf(background)) + ")");
  }

  NodeSet parcels() {
    return parcels;
  }

  /** Returns what stands for the atlas in messages. */
  Source source() {
    return source;
  }

  /** Returns the number of nodes in or between the parcels. */
  int nodeCount() {
    return parcelOfNode.length;
  }

  /** Returns the means of some values within the parcels, for an index that has those. */
  Readings average(Readings values, NodeIndex index) {
    return ParcelMeans.of(values, parcelOfNode, parcels, index);
  }

  /** Returns a weight of 1 between the parcels that an edge joins. */
  SparseMatrix neighbours(Graph graph) {
    Set<List<Integer>> borders = new HashSet<>();
    SparseMatrix.Builder weights = SparseMatrix.builder(parcels.size());
    graph
        .weights()
        .forEach(
            (i, j, weight) -> {
              int from = parcelOfNode[i];
              int to = parcelOfNode[j];
              if (from != to && from >= 0 && to >= 0 && borders.add(List.of(from, to))) {
                weights.add(from, to, 1);
              }
            });
    if (borders.isEmpty()) {
      throw source.error(
          "no two of its parcels touch",
          Remedy.without("give coordinates alone, to join the nearest", Setting.GRAPH));
    }
    return weights.build();
  }

  /** Returns the nodes that lie in a parcel. */
  int[] members() {
    return IntStream.range(0, parcelOfNode.length)
        .filter(node -> parcelOfNode[node] >= 0)
        .toArray();
  }

  /** Returns the mean position of each parcel, given those of its {@link #members}. */
  Positions centroids(Coordinates points) {
    int[] members = members();
    DenseMatrix centres = DenseMatrix.zeros(parcels.size(), points.axisCount());
    int[] counts = new int[parcels.size()];
    for (int member = 0; member < members.length; member++) {
      int parcel = parcelOfNode[members[member]];
      counts[parcel]++;
      for (int axis = 0; axis < points.axisCount(); axis++) {
        double step = points.get(member, axis) - centres.get(parcel, axis);
        // A parcel may lie on both sides of the 180th meridian.
        step = points.isGeographic() && axis == 0 ? Math.IEEEremainder(step, 360) : step;
        centres.set(parcel, axis, centres.get(parcel, axis) + step / counts[parcel]);
      }
    }
    source.stateUnit(points.unit());
    return new Positions(
        "centroids of parcels", parcels, centres, points.isGeographic(), List.of());
  }
}
