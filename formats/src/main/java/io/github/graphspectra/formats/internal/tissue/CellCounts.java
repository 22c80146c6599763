package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** CosMx's exprMat_file.csv and MERSCOPE's cell_by_gene.csv: a row for each cell. */
final class CellCounts {
  /** CosMx gives this number to the transcripts of a field of view that lie in no cell. */
  private static final String NO_CELL = "0";

  private static final Pattern DESCRIPTION = Pattern.compile("(?i)fov|cell(_id)?|slide(_id)?");

  private final InputFile file;
  private final List<String> header;
  private final List<Integer> key;

  private CellCounts(CellTable kind, List<String> header, InputFile file) {
    this.file = file;
    this.header = header;
    key =
        kind.instrument() == CellTable.Instrument.COSMX
            ? kind.key().stream().map(header::indexOf).toList()
            : List.of(0);
  }

  /** Returns nothing where more is asked of the file than its genes, by its own labels. */
  static Optional<MapTable> read(CellTable kind, Labels known, InputFile file) {
    List<List<String>> top = file.read(bytes -> firstRows(IoParsers.table(bytes, file, ',')));
    if (top.size() < 2 || top.get(0).size() != top.get(1).size()) {
      return Optional.empty();
    }
    CellCounts counts = new CellCounts(kind, top.get(0), file);
    int[] probes = counts.probes();
    int[] genes = Arrays.stream(probes).filter(column -> !counts.isControl(column)).toArray();
    List<String> names = Arrays.stream(genes).mapToObj(counts.header::get).toList();
    if (genes.length == 0
        || counts.key.contains(-1)
        || !Arrays.stream(probes).mapToObj(top.get(1)::get).allMatch(Numbers::isNumber)
        || !counts.wantsOnly(names)) {
      return Optional.empty();
    }
    List<String> cells = new ArrayList<>();
    counts.scan((table, row) -> cells.add(counts.label(table)));
    if (cells.stream().noneMatch(known::contains)) {
      return Optional.empty();
    }
    List<String> controls =
        Arrays.stream(probes).filter(counts::isControl).mapToObj(counts.header::get).toList();
    if (!controls.isEmpty()) {
      file.warn("left out as control probes: " + Wording.list(controls));
    }
    return Optional.of(
        MatrixMaps.ofCounts(
            kind.instrument().title + " counts",
            Names.nodes(cells, "cell", file),
            Names.unique(names, file),
            counts.matrix(cells.size()).select(genes)));
  }

  private static List<List<String>> firstRows(Table table) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    while (rows.size() < 2 && table.next()) {
      rows.add(IntStream.range(0, table.extent()).mapToObj(table::text).toList());
    }
    return rows;
  }

  private int[] probes() {
    return IntStream.range(0, header.size())
        .filter(column -> !key.contains(column) && !header.get(column).isEmpty())
        .filter(column -> !DESCRIPTION.matcher(header.get(column)).matches())
        .toArray();
  }

  private boolean isControl(int column) {
    return Role.namesControlProbe(header.get(column));
  }

  private boolean wantsOnly(List<String> genes) {
    boolean hasOtherLabels =
        file.labelColumn()
            .filter(name -> header.contains(name) && !key.equals(List.of(header.indexOf(name))))
            .isPresent();
    return !hasOtherLabels
        && (file.selector().isEmpty()
            || new HashSet<>(genes).containsAll(List.of(file.selector().split(",", -1))));
  }

  private String label(Table table) {
    return String.join("_", key.stream().map(table::label).toList());
  }

  private StoredMatrix matrix(int cells) {
    return new StoredMatrix(
        cells,
        header.size(),
        true,
        (wantedRows, wantedColumns, visitor) -> {
          int[] columns = IntStream.range(0, header.size()).filter(wantedColumns).toArray();
          scan(
              (table, row) -> {
                for (int at = wantedRows.test(row) ? 0 : columns.length;
                    at < columns.length;
                    at++) {
                  double count = table.number(columns[at]);
                  if (count != 0) {
                    visitor.visit(row, columns[at], count);
                  }
                }
              });
        });
  }

  /** Goes through the rows of cells, and numbers them. */
  private void scan(ObjIntConsumer<Table> visitor) {
    file.read(
        bytes -> {
          Table table = IoParsers.table(bytes, file, ',');
          table.next();
          int row = 0;
          while (table.next()) {
            if (table.size() < header.size() || table.extent() > header.size()) {
              throw table.error(
                  "expected the header's "
                      + header.size()
                      + " columns. Copy or export the file again");
            }
            if (key.size() == 1 || !table.text(key.get(1)).equals(NO_CELL)) {
              visitor.accept(table, row++);
            }
          }
          return row;
        });
  }
}
