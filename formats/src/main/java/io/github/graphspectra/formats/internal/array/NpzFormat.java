package io.github.graphspectra.formats.internal.array;

import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.formats.internal.matrix.NumberSequence;
import io.github.graphspectra.formats.internal.matrix.SparseLayouts;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** NumPy's archives of arrays, and the sparse matrices that SciPy saves in that form. */
public final class NpzFormat extends VariablesFormat {
  private static final int NAME_LENGTH_AT = 26;
  private static final int NAME_AT = 30;

  /** Is called by the service loader. */
  public NpzFormat() {}

  /** A workbook is a zip archive too, so the name of the first entry decides. */
  @Override
  public boolean recognizes(InputFile file) {
    String start = file.start();
    if (!start.startsWith("PK\3\4") || start.length() < NAME_AT) {
      return false;
    }
    int length = start.charAt(NAME_LENGTH_AT) + (start.charAt(NAME_LENGTH_AT + 1) << 8);
    return start.startsWith(NpzArchive.SUFFIX, NAME_AT + length - NpzArchive.SUFFIX.length());
  }

  @Override
  Variables variables(InputFile file) throws IOException {
    Siblings.requireUnpacked(file);
    return NpzArchive.read(
        file,
        archive -> {
          Map<String, StoredMatrix> matrices = new LinkedHashMap<>();
          if (archive.names().containsAll(List.of("format", "shape", "data"))) {
            matrices.put(Variables.UNNAMED, archive.matrix(open -> sparse(open, file)));
            return new Variables(file, "SciPy sparse matrix", matrices);
          }
          for (String name : archive.names()) {
            if (archive.isRealMatrix(name)) {
              matrices.put(name, archive.matrix(open -> open.dense(name)));
            }
          }
          return new Variables(file, "NumPy archive", matrices);
        });
  }

  private static StoredMatrix sparse(NpzArchive archive, InputFile file) throws IOException {
    NumberSequence shape = archive.sequence("shape");
    if (shape.length() != 2) {
      throw file.error("the sparse array does not have two dimensions. Save a matrix");
    }
    String format = archive.word("format");
    if (!format.matches("csr|csc|coo|dia")) {
      throw file.error(
          "SciPy's sparse format %s is not read. Save the matrix with tocsr()"
              .formatted(Wording.shorten(format.toUpperCase(Locale.ROOT))));
    }
    SparseLayouts layouts =
        new SparseLayouts(file, shape.get(0), shape.get(1), archive.sequence("data"));
    return switch (format) {
      case "csr" -> layouts.compressedRows(archive.sequence("indptr"), archive.sequence("indices"));
      case "csc" ->
          layouts.compressedColumns(archive.sequence("indptr"), archive.sequence("indices"));
      case "coo" -> layouts.coordinates(archive.sequence("row"), archive.sequence("col"));
      default -> layouts.diagonals(archive.sequence("offsets"));
    };
  }
}
