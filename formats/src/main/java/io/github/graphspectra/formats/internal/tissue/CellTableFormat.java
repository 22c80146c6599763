package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.util.Optional;

/**
 * The tables of CosMx, MERSCOPE and Xenium. Counts are read here, and stay sparse. For all else it
 * tells the reader of tables what labels and places a cell.
 */
public final class CellTableFormat implements FileFormat {
  /** Is called by the service loader. */
  public CellTableFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    return CellTable.of(file).isPresent();
  }

  @Override
  public Optional<Positions> positions(InputFile file, NodeSet known) {
    CellTable table = CellTable.of(file).orElseThrow();
    if (table.hasPositions() && file.selector().isEmpty()) {
      file.stateUnit(table.instrument().unit);
      file.leaveSelector(String.join(",", table.axes()));
    }
    return Optional.empty();
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) {
    CellTable table = CellTable.of(file).orElseThrow();
    if (table.hasPositions() || (known.size() > 0 && table.key().size() > 1)) {
      file.stateLabelColumns(table.key());
    }
    return known.labels().isEmpty() || table.hasPositions() || !table.isAsWritten()
        ? Optional.empty()
        : CellCounts.read(table, known.labels().get(), file);
  }
}
