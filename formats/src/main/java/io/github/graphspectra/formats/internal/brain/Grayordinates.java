package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Places the vertices and voxels of a CIFTI file on the nodes of a graph. */
final class Grayordinates {
  /** The selector that leaves out the voxels. */
  static final String CORTEX = "cortex";

  private static final String PREFIX = "CIFTI_STRUCTURE_";

  private static final int UNCONFIRMED_VERTICES = 200_000;

  private final CiftiAxis axis;
  private final InputFile file;
  private final boolean onlyCortex;
  private final List<CiftiAxis.Region> voxels;

  Grayordinates(CiftiAxis axis, InputFile file) {
    this.axis = axis;
    this.file = file;
    onlyCortex = Selectors.take(file, CORTEX);
    voxels =
        axis.regions.stream()
            .filter(region -> !onlyCortex && !region.isSurface() && region.size() > 0)
            .toList();
  }

  private static Optional<Hemisphere> side(String structure) {
    return structure.startsWith(PREFIX + "CORTEX_") ? Hemisphere.in(structure) : Optional.empty();
  }

  /** Returns the voxels, each joined to those of its own structure that share a face with it. */
  Optional<GraphData> ownVoxels() {
    if (voxels.isEmpty()) {
      return Optional.empty();
    }
    VoxelMask mask =
        VoxelMask.ofVoxels(
            axis.grid(), voxels.stream().map(axis::numbers).flatMapToInt(Arrays::stream));
    Positions centres = mask.centres();
    int[] structures = new int[centres.nodes().size()];
    for (CiftiAxis.Region region : voxels) {
      int structure = axis.kind == CiftiAxis.Kind.PARCELS ? 0 : region.index();
      Arrays.stream(axis.numbers(region))
          .forEach(voxel -> structures[mask.nodeOf(voxel)] = structure);
    }
    file.stateUnit(axis.grid().unitName());
    return Optional.of(
        new GraphData(
            "CIFTI voxels", centres.nodes(), mask.neighbours(structures), Optional.of(centres)));
  }

  /** Returns the nodes that the file has where nothing else gives any. */
  NodeSet ownNodes() {
    List<NodeSet> parts = new ArrayList<>();
    for (Hemisphere side : Hemisphere.values()) {
      surfaceOf(side)
          .ifPresent(own -> parts.add(Surface.nodes(claimedVertices(own), Optional.of(side))));
    }
    ownVoxels().map(GraphData::nodes).ifPresent(parts::add);
    return NodeSet.joining(parts);
  }

  /** Nothing but the surface can confirm this number, so a false one must not fill the memory. */
  private int claimedVertices(String structure) {
    int listed =
        axis.regions.stream()
            .filter(region -> region.structure().equals(structure))
            .mapToInt(CiftiAxis.Region::size)
            .sum();
    if (axis.vertexCount(structure) > Math.max(UNCONFIRMED_VERTICES, 2L * listed)) {
      throw file.error(
          "it lists few of the vertices that it claims",
          Remedy.of("give their surfaces", Setting.GRAPH));
    }
    return axis.vertexCount(structure);
  }

  private Optional<String> surfaceOf(Hemisphere side) {
    return axis.vertexCounts.keySet().stream()
        .filter(structure -> side(structure).equals(Optional.of(side)))
        .findFirst();
  }

  /**
   * Returns the index along the axis that belongs to each node, or -1. It returns nothing if no
   * part of the nodes is one of the file's structures.
   */
  Optional<int[]> indexOfNodes(NodeSet known) {
    int[] indices = new int[known.size()];
    Arrays.fill(indices, -1);
    Set<CiftiAxis.Region> left = new LinkedHashSet<>(axis.regions);
    for (NodeSet part : known.parts()) {
      Optional<VoxelMask> mask = part.space(VoxelMask.class);
      int start = known.startOf(part);
      for (CiftiAxis.Region region : mask.isPresent() ? voxelsFor(mask.get()) : verticesFor(part)) {
        left.remove(region);
        int[] numbers = axis.numbers(region);
        for (int at = 0; at < numbers.length; at++) {
          int node = mask.isPresent() ? mask.get().nodeOf(numbers[at]) : numbers[at];
          if (node >= 0) {
            indices[start + node] = region.index() + (axis.kind == CiftiAxis.Kind.PARCELS ? 0 : at);
          }
        }
      }
    }
    if (left.size() == axis.regions.size()) {
      return Optional.empty();
    }
    warnOfUnplaced(left);
    return Optional.of(indices);
  }

  private List<CiftiAxis.Region> voxelsFor(VoxelMask mask) {
    if (!voxels.isEmpty()) {
      axis.grid().requireSameAs(mask.grid(), file);
    }
    return voxels;
  }

  private List<CiftiAxis.Region> verticesFor(NodeSet part) {
    Optional<String> structure =
        part.labels().isPresent()
            ? Optional.empty()
            : part.hemisphere().isPresent() ? surfaceOf(part.hemisphere().get()) : fitting(part);
    if (structure.isPresent() && axis.vertexCount(structure.get()) != part.size()) {
      throw file.error(
          "its %s has %s vertices, and the surface has %s"
              .formatted(name(structure.get()), axis.vertexCount(structure.get()), part.size()),
          Remedy.of("give the surfaces that it was made on", Setting.GRAPH));
    }
    return axis.regions.stream()
        .filter(region -> region.isSurface() && structure.equals(Optional.of(region.structure())))
        .toList();
  }

  private Optional<String> fitting(NodeSet surface) {
    List<String> fitting =
        axis.vertexCounts.keySet().stream()
            .filter(structure -> axis.vertexCount(structure) == surface.size())
            .toList();
    if (fitting.size() > 1) {
      throw file.error(
          "it has both hemispheres, and the surface does not say which it is",
          Remedy.of("put lh or rh into the surface's name"),
          Remedy.of("give both surfaces", Setting.GRAPH));
    }
    return fitting.stream().findFirst();
  }

  private void warnOfUnplaced(Set<CiftiAxis.Region> regions) {
    List<String> names =
        regions.stream()
            .filter(region -> region.size() > 0 && (region.isSurface() || !onlyCortex))
            .map(region -> region.isSurface() ? name(region.structure()) : "its voxels")
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      file.warn("left out, as the graph or another file lacks them: " + Wording.list(names));
    }
  }

  private static String name(String structure) {
    return Wording.shorten(structure.replace(PREFIX, ""));
  }
}
