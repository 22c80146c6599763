package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.formats.internal.file.Siblings;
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

/** NIfTI-1 and NIfTI-2 volumes. A mask gives the nodes, and other volumes give their values. */
public final class NiftiFormat implements FileFormat {
  /** Is called by the service loader. */
  public NiftiFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    return NiftiHeader.startsOne(file.start()) || header(file) != file;
  }

  /** The image of a pair has nothing in it to be known by. */
  private static InputFile header(InputFile file) {
    return Optional.of(file)
        .filter(image -> Siblings.hasExtension(image, "img"))
        .flatMap(image -> Siblings.withExtension(image, "hdr"))
        .filter(header -> NiftiHeader.startsOne(header.start()))
        .orElse(file);
  }

  @Override
  public Optional<GraphData> graph(InputFile file) throws IOException {
    VoxelMask mask = mask(file);
    Positions centres = mask.centres();
    return Optional.of(
        new GraphData(
            "NIfTI mask of " + mask.grid(),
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
    NiftiHeader header = NiftiHeader.read(header(file));
    VoxelMask mask =
        known
            .space(VoxelMask.class)
            .orElseGet(() -> VoxelMask.ofLabels(known, header.grid(), file));
    header.grid().requireSameAs(mask.grid(), file);
    StoredMatrix volumes = header.volumes();
    return Optional.of(
        MatrixMaps.of(
            "NIfTI volumes within the mask",
            known,
            Collections.nCopies(volumes.columns(), ""),
            mask.rowsOf(volumes)));
  }

  private static VoxelMask mask(InputFile file) throws IOException {
    NiftiHeader header = NiftiHeader.read(header(file));
    return VoxelMask.ofVolume(header.volumes(), header.grid(), file);
  }
}
