package io.github.graphspectra.cli.exchange;

import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads a matrix with the labels of its rows and the names of its columns, which NumPy's formats
 * lack. The packages carry their own command line, so the form may change with any version.
 *
 * <p>All numbers are little-endian. A file holds, in this order:
 *
 * <ol>
 *   <li>{@code GraphSpectra exchange} and a zero byte;
 *   <li>seven 32-bit integers: the rows, the columns, the layout (0 by rows, 1 by columns, 2
 *       sparse, 3 a data frame by columns), the number of sparse entries, the {@link Labelling} of
 *       the rows, whether the values may be counts, and the number of a frame's columns of text;
 *   <li>the labels, if any, and the names, each in UTF-8 and ended by a zero byte;
 *   <li>for each column of text, its place from 0 as a 32-bit integer, and then its cells;
 *   <li>if sparse, the row of each entry and then the column of each, as 32-bit integers from 0;
 *   <li>the values of the other columns as doubles, with NaN for a gap.
 * </ol>
 *
 * <p>Labels in a file of the same name with the ending {@code .labels} take the place of its own.
 * They may be followed by others, for the case that none of the first is a node.
 */
public final class ExchangeFormat implements FileFormat {
  /** Is called by the service loader. */
  public ExchangeFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    return file.start().startsWith(ExchangeTable.MAGIC);
  }

  @Override
  public Optional<GraphData> graph(InputFile file) {
    ExchangeTable table = new ExchangeTable(file);
    int size = table.nodes().size();
    if (table.names().size() != size) {
      throw file.error(
          "an adjacency matrix is square, but this is %s x %s. Give a list of edges as a data frame"
              .formatted(size, table.names().size()));
    }
    SparseMatrix.Builder weights = SparseMatrix.builder(size);
    table.read(
        IntStream.range(0, size).toArray(),
        (row, column, weight) -> {
          if (!Double.isFinite(weight)) {
            throw file.error(
                "the weight in row %s, column %s is %s. Make it 0 where there is no edge"
                    .formatted(row + 1, column + 1, weight));
          }
          if (weight != 0) {
            weights.add(row, column, weight);
          }
        });
    return Optional.of(
        new GraphData(table.form(), table.nodes(), weights.build(), Optional.empty()));
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) {
    return Optional.of(new ExchangeTable(file, known));
  }
}
