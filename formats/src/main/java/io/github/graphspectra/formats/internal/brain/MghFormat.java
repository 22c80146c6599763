package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.IOException;
import java.util.Collections;
import java.util.Optional;

/** FreeSurfer's MGH and MGZ files: volumes, or values on the vertices of a surface. */
public final class MghFormat extends VolumeFormat {
  /** Is called by the service loader. */
  public MghFormat() {
    super("MGH");
  }

  @Override
  public boolean recognizes(InputFile file) {
    return MghHeader.startsOne(file.start());
  }

  @Override
  Volumes open(InputFile file) {
    MghHeader header = new MghHeader(file);
    if (header.isLine()) {
      throw file.error(
          "it holds values on vertices, and does not say where those lie",
          Remedy.of("give their surface, such as lh.white", Setting.GRAPH));
    }
    return header;
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) throws IOException {
    MghHeader header = new MghHeader(file);
    // FreeSurfer may fold a long line of vertices into slices.
    boolean isFolded = known.labels().isEmpty() && known.size() == header.valuesOfAFrame();
    if (!header.isLine() && !isFolded) {
      return super.maps(file, known);
    }
    StoredMatrix frames = header.volumes();
    return Optional.of(
        MatrixMaps.of(
            "MGH data on vertices",
            NodeSet.unlabelled(frames.rows()),
            Collections.nCopies(frames.columns(), ""),
            frames));
  }

  @Override
  public Optional<MapTable> categories(InputFile file, NodeSet known) throws IOException {
    return new MghHeader(file).isLine() ? maps(file, known) : super.categories(file, known);
  }
}
