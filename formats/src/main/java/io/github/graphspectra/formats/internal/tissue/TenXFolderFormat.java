package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.array.MatrixMarket;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix.EntryVisitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A 10x matrix as three text files: matrix.mtx, barcodes.tsv, and features.tsv or the older
 * genes.tsv. Each may be gzipped, and all may share a prefix, as they do in GEO. Either the folder
 * or its matrix may be named.
 */
public final class TenXFolderFormat extends TenXFormat {
  /** Hidden files are none: macOS puts a ._ file beside each one that it copies to another disk. */
  private static final Pattern MATRIX = Pattern.compile("(?!\\.)(.*)matrix\\.mtx(\\.gz)?");

  private static final int NAME = 1;
  private static final int KIND = 2;

  /** Is called by the service loader. */
  public TenXFolderFormat() {}

  @Override
  public boolean recognizes(InputFile file) throws IOException {
    return Files.isDirectory(file.path())
        ? !matrices(file.path()).isEmpty()
        : isMatrix(file.path()) && beside(file.path(), "barcodes").isPresent();
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) throws IOException {
    Path matrix = Files.isDirectory(file.path()) ? onlyMatrix(file) : file.path();
    List<List<String>> barcodes = rows(file, beside(matrix, "barcodes"));
    List<List<String>> features =
        rows(file, beside(matrix, "features").or(() -> beside(matrix, "genes")));
    FeatureCounts counts =
        new FeatureCounts(
            features.stream().map(cells -> cells.get(Math.min(NAME, cells.size() - 1))).toList(),
            features.stream().map(cells -> cells.get(0)).toList(),
            features.stream()
                .filter(cells -> cells.size() > KIND)
                .map(cells -> cells.get(KIND))
                .toList(),
            barcodes.stream().map(cells -> cells.get(0)).toList(),
            matrixMarket(file.companion(matrix)));
    return Optional.of(counts.toMaps("10x matrix", file));
  }

  private static StoredMatrix matrixMarket(InputFile file) {
    MatrixMarket size = file.read(bytes -> IoParsers.matrixMarket(bytes, file));
    return new StoredMatrix(
        size.rows(),
        size.columns(),
        true,
        (wantedRows, wantedColumns, visitor) -> {
          EntryVisitor filtered =
              (row, column, count) -> {
                if (wantedRows.test(row) && wantedColumns.test(column)) {
                  visitor.visit(row, column, count);
                }
              };
          file.read(bytes -> IoParsers.matrixMarket(bytes, file).forEach(filtered));
        });
  }

  private static List<List<String>> rows(InputFile file, Optional<Path> path) {
    InputFile list =
        file.companion(
            path.orElseThrow(
                () ->
                    file.error(
                        "a 10x matrix needs barcodes.tsv and features.tsv. Put both beside it")));
    return list.read(
        bytes -> {
          List<List<String>> rows = new ArrayList<>();
          for (Table table = IoParsers.table(bytes, list, '\t'); table.next(); ) {
            rows.add(IntStream.range(0, table.extent()).mapToObj(table::text).toList());
          }
          return rows;
        });
  }

  private static Path onlyMatrix(InputFile folder) throws IOException {
    List<Path> matrices = matrices(folder.path());
    if (matrices.stream().map(TenXFolderFormat::prefix).distinct().count() > 1) {
      throw folder.error(
          "it holds several matrices. Name one of "
              + Wording.list(
                  matrices.stream().map(path -> path.getFileName().toString()).toList()));
    }
    return matrices.get(0);
  }

  /** A stray copy of the matrix, with no barcodes of its own, is passed over. */
  private static List<Path> matrices(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> matrices =
          files.filter(TenXFolderFormat::isMatrix).filter(Files::isRegularFile).sorted().toList();
      List<Path> complete =
          matrices.stream().filter(matrix -> beside(matrix, "barcodes").isPresent()).toList();
      return complete.isEmpty() ? matrices : complete;
    }
  }

  private static boolean isMatrix(Path path) {
    return MATRIX.matcher(path.getFileName().toString()).matches();
  }

  private static String prefix(Path matrix) {
    return MATRIX.matcher(matrix.getFileName().toString()).replaceFirst("$1");
  }

  private static Optional<Path> beside(Path matrix, String list) {
    return Stream.of(".tsv", ".tsv.gz")
        .map(ending -> matrix.resolveSibling(prefix(matrix) + list + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
