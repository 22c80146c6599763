package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.formats.internal.file.ValuesOnlyFormat;
import io.github.graphspectra.io.spi.InputFile;

/** A form of 10x Genomics' count matrices, none of which says where its spots are. */
abstract class TenXFormat extends ValuesOnlyFormat {
  @Override
  protected final InputException refusal(InputFile file) {
    return file.error(
        "it holds counts, and neither a graph nor positions",
        Remedy.of(
            "take the positions from spatial/tissue_positions.csv, and give this as the values"));
  }
}
