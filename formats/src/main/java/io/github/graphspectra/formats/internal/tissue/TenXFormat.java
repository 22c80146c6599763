package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.util.Optional;

/** A form of 10x Genomics' count matrices, none of which says where its spots are. */
abstract class TenXFormat implements FileFormat {
  @Override
  public final Optional<GraphData> graph(InputFile file) {
    throw onlyCounts(file);
  }

  @Override
  public final Optional<Positions> positions(InputFile file, NodeSet known) {
    throw onlyCounts(file);
  }

  private static InputException onlyCounts(InputFile file) {
    return file.error(
        "it holds counts, and neither a graph nor positions",
        Remedy.of(
            "take the positions from spatial/tissue_positions.csv, and give this as the values"));
  }
}
