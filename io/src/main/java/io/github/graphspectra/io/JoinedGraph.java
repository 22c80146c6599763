package io.github.graphspectra.io;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A graph from other modules' files: two surfaces side by side, and any voxels beside them. */
record JoinedGraph(GraphData data, Source source) {
  private static final int AXES = 3;

  /** Reads some files, and adds the nodes that all the files of values bring with them. */
  static JoinedGraph of(List<Source> files, List<Source> values) {
    List<JoinedGraph> parts = files.stream().map(JoinedGraph::read).toList();
    List<JoinedGraph> surfaces = withSides(parts.stream().filter(JoinedGraph::isSurface).toList());
    List<JoinedGraph> others = parts.stream().filter(part -> !part.isSurface()).toList();
    return join(Stream.concat(apart(surfaces).stream(), others.stream()).toList())
        .withOwnNodes(values);
  }

  private static JoinedGraph read(Source file) {
    if (!file.isStored()) {
      // This names a missing file as such.
      file.start();
    }
    GraphData data =
        FileLoader.plugged(file)
            .flatMap(format -> file.guard(() -> format.graph(file)))
            .filter(JoinedGraph::liesInSpace)
            .orElseThrow(
                () ->
                    file.error(
                        "it is neither a surface nor a mask, and only those can be joined",
                        Remedy.of("put all the nodes into one file")));
    file.refuseUnusedSelector();
    return new JoinedGraph(data, file);
  }

  private static boolean liesInSpace(GraphData data) {
    return data.positions().filter(places -> places.values().columns() == AXES).isPresent();
  }

  private boolean isSurface() {
    return liesInSpace(data)
        && data.nodes().parts().stream().allMatch(part -> part.labels().isEmpty());
  }

  private DenseMatrix positions() {
    return data.positions().orElseThrow().values();
  }

  private JoinedGraph with(NodeSet nodes, DenseMatrix positions) {
    Positions places = new Positions(data.positions().orElseThrow().form(), nodes, positions);
    return new JoinedGraph(
        new GraphData(data.form(), nodes, data.weights(), Optional.of(places)), source);
  }

  /** Puts the left first. Where neither says its side, that is how they stand. */
  private static List<JoinedGraph> withSides(List<JoinedGraph> surfaces) {
    if (surfaces.size() < 2) {
      return surfaces;
    }
    List<Optional<Hemisphere>> sides =
        surfaces.stream().map(surface -> surface.data.nodes().hemisphere()).toList();
    if (surfaces.size() > 2 || (sides.get(0).isPresent() && sides.get(0).equals(sides.get(1)))) {
      throw surfaces
          .get(surfaces.size() - 1)
          .source
          .error(
              "it is a second surface of one hemisphere",
              Remedy.of("give one left and one right surface"));
    }
    boolean isReversed =
        sides.get(0).equals(Optional.of(Hemisphere.RIGHT))
            || sides.get(1).equals(Optional.of(Hemisphere.LEFT));
    if (sides.stream().allMatch(Optional::isEmpty)
        && surfaces.get(0).across().getMin() > surfaces.get(1).across().getAverage()) {
      surfaces
          .get(0)
          .source
          .warn(
              "it was taken as the left hemisphere, as it comes first, although it lies at the greater x",
              Remedy.of("put lh or rh into the surfaces' names"));
    }
    return List.of(
        surfaces.get(isReversed ? 1 : 0).on(Hemisphere.LEFT),
        surfaces.get(isReversed ? 0 : 1).on(Hemisphere.RIGHT));
  }

  private JoinedGraph on(Hemisphere side) {
    return with(data.nodes().withHemisphere(side), positions());
  }

  /** Inflated surfaces are each centred on 0, where no mirror could part them. */
  private static List<JoinedGraph> apart(List<JoinedGraph> surfaces) {
    if (surfaces.size() < 2) {
      return surfaces;
    }
    DoubleSummaryStatistics left = surfaces.get(0).across();
    DoubleSummaryStatistics right = surfaces.get(1).across();
    double overlap =
        Math.min(left.getMax(), right.getMax()) - Math.max(left.getMin(), right.getMin());
    if (!(2 * overlap > left.getMax() - left.getMin())) {
      return surfaces;
    }
    surfaces
        .get(1)
        .source
        .warn(
            "it overlaps the left surface, as an inflated one does, so the two were moved apart along x",
            Remedy.of("give white, pial or midthickness surfaces, for true wavelengths"));
    return List.of(surfaces.get(0).moved(-left.getMax()), surfaces.get(1).moved(-right.getMin()));
  }

  private DoubleSummaryStatistics across() {
    return Arrays.stream(positions().column(0)).summaryStatistics();
  }

  private JoinedGraph moved(double shift) {
    DenseMatrix moved = positions().copy();
    for (int node = 0; node < moved.rows(); node++) {
      moved.set(node, 0, moved.get(node, 0) + shift);
    }
    return with(data.nodes(), moved);
  }

  /** Nodes that only some files have would be gaps in the others. */
  JoinedGraph withOwnNodes(List<Source> values) {
    if (!isSurface()) {
      return this;
    }
    List<JoinedGraph> own = new ArrayList<>();
    for (Source file : values) {
      Optional<GraphData> nodes =
          FileLoader.plugged(file).flatMap(format -> file.guard(() -> format.ownNodes(file)));
      if (nodes.isEmpty()) {
        return this;
      }
      own.add(new JoinedGraph(nodes.get(), file));
    }
    return own.isEmpty() ? this : join(List.of(this, own.get(0)));
  }

  private static JoinedGraph join(List<JoinedGraph> parts) {
    List<Source> files = parts.stream().map(JoinedGraph::source).toList();
    Source all = Source.joining(files, files.get(0).path());
    List<NodeSet> sets =
        parts.stream().flatMap(part -> part.data.nodes().parts().stream()).toList();
    if (sets.stream().filter(set -> set.labels().isPresent()).count() > 1) {
      throw all.error("only one of them may be a mask", Remedy.of("merge the masks"));
    }
    if (files.stream().map(Source::unit).filter(unit -> !unit.isEmpty()).distinct().count() > 1) {
      throw all.error("their positions are in different units", Remedy.of("save them all in mm"));
    }
    NodeSet nodes = NodeSet.joining(sets);
    SparseMatrix.Builder weights = SparseMatrix.builder(nodes.size());
    DenseMatrix positions = DenseMatrix.zeros(nodes.size(), AXES);
    for (JoinedGraph part : parts) {
      int start = nodes.startOf(part.data.nodes().parts().get(0));
      part.data.weights().forEach((i, j, weight) -> weights.add(start + i, start + j, weight));
      for (int axis = 0; axis < AXES; axis++) {
        double[] along = part.positions().column(axis);
        System.arraycopy(along, 0, positions.data(), axis * nodes.size() + start, along.length);
      }
    }
    String form =
        String.join(" and ", parts.stream().map(part -> part.data.form()).distinct().toList());
    Positions places = new Positions("the nodes' own positions", nodes, positions);
    return new JoinedGraph(new GraphData(form, nodes, weights.build(), Optional.of(places)), all);
  }
}
