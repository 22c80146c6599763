package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.io.IOException;
import java.util.Collections;
import java.util.Optional;

/** A format of volumes. A mask gives the nodes, and other volumes give their values. */
abstract class VolumeFormat implements FileFormat {
  private final String name;

  VolumeFormat(String name) {
    this.name = name;
  }

  abstract Volumes open(InputFile file);

  @Override
  public Optional<GraphData> graph(InputFile file) throws IOException {
    VoxelMask mask = mask(file);
    Positions centres = mask.centres();
    return Optional.of(
        new GraphData(
            name + " mask of " + mask.grid(),
            centres.nodes(),
            mask.neighbours(),
            Optional.of(centres)));
  }

  @Override
  public Optional<Positions> positions(InputFile file, NodeSet known) throws IOException {
    VoxelMask mask = mask(file);
    known.space(VoxelMask.class).ifPresent(other -> mask.grid().requireSameAs(other.grid(), file));
    return Optional.of(mask.centres());
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) throws IOException {
    Volumes header = open(file);
    VoxelMask mask =
        known
            .space(VoxelMask.class)
            .orElseGet(() -> VoxelMask.ofLabels(known, header.grid(), file));
    header.grid().requireSameAs(mask.grid(), file);
    StoredMatrix volumes = header.volumes();
    return Optional.of(
        MatrixMaps.of(
            name + " volumes within the mask",
            known,
            Collections.nCopies(volumes.columns(), ""),
            mask.rowsOf(volumes)));
  }

  /** An atlas that comes without a mask is its own. */
  @Override
  public Optional<MapTable> categories(InputFile file, NodeSet known) throws IOException {
    if (known.size() > 0) {
      return maps(file, known);
    }
    Volumes header = open(file);
    return maps(file, VoxelMask.ofAtlas(header.volumes(), header.grid(), file).nodes());
  }

  private VoxelMask mask(InputFile file) throws IOException {
    Volumes header = open(file);
    file.stateUnit(header.grid().unitName());
    return VoxelMask.ofVolume(header.volumes(), header.grid(), file);
  }
}
