package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.file.FormatRemedies;
import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.DenseMatrix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Space Ranger's tissue_positions.csv or .parquet, and the older tissue_positions_list.csv with no
 * header.
 */
public final class VisiumPositionsFormat implements FileFormat {
  private static final String HEADER =
      "barcode,in_tissue,array_row,array_col,pxl_row_in_fullres,pxl_col_in_fullres";
  private static final Pattern FIRST_LINE =
      Pattern.compile(
          "(\u00ef\u00bb\u00bf)?(" + HEADER + "|[ACGT]{8,}-\\d+,[01](,[-+.\\de]+){4})(\\R|$)");
  private static final int IN_TISSUE = 1;
  private static final int PIXEL_ROW = 4;
  private static final int PIXEL_COLUMN = 5;

  /** Is called by the service loader. */
  public VisiumPositionsFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    return FIRST_LINE.matcher(file.start().replace("\"", "")).lookingAt();
  }

  @Override
  public Optional<GraphData> graph(InputFile file) {
    throw file.error(
        "it holds the positions of spots, not a graph",
        FormatRemedies.AS_COORDINATES,
        FormatRemedies.JOIN_NEAREST);
  }

  /** A selector names other columns, and the file is then a table like any other. */
  @Override
  public Optional<Positions> positions(InputFile file, NodeSet known) {
    return file.selector().isEmpty()
        ? Optional.of(file.read(bytes -> spots(IoParsers.table(bytes, file, ','), file)))
        : Optional.empty();
  }

  private static Positions spots(Table table, InputFile file) throws IOException {
    List<String> barcodes = new ArrayList<>();
    List<double[]> pixels = new ArrayList<>();
    int spots = 0;
    while (table.next()) {
      if (spots == 0 && table.text(0).equals("barcode")) {
        continue;
      }
      if (table.extent() != PIXEL_COLUMN + 1 || !table.text(IN_TISSUE).matches("[01]")) {
        throw table.error("expected " + HEADER + ". Copy or export the file again");
      }
      spots++;
      if (table.natural(IN_TISSUE) == 1) {
        barcodes.add(table.text(0));
        pixels.add(new double[] {table.number(PIXEL_COLUMN), table.number(PIXEL_ROW)});
      }
    }
    if (barcodes.isEmpty()) {
      throw file.error("no spot lies in the tissue. Check the column in_tissue");
    }
    file.stateUnit("px");
    return new Positions(
        "Visium pixel positions of the %s of %s spots in the tissue"
            .formatted(barcodes.size(), spots),
        Names.nodes(barcodes, "barcode", file),
        DenseMatrix.ofRows(pixels.toArray(double[][]::new)));
  }
}
