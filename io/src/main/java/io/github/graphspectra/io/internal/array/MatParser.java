package io.github.graphspectra.io.internal.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.graphspectra.io.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/** Collects the real matrices and the text of a MAT file of level 5, by name. */
final class MatParser {
  private static final int HEADER_BYTES = 128;
  private static final int COMPRESSED = 15;
  private static final int DEEPEST = 8;
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int CHAR = 4;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int LOGICAL_FLAG = 0x200;

  final Map<String, NumericArray> arrays = new LinkedHashMap<>();
  final Map<String, String> texts = new HashMap<>();

  /** The sizes of the arrays of numbers that are complex, or have more than two dimensions. */
  final Map<String, int[]> unreadable = new LinkedHashMap<>();

  private final Source source;

  MatParser(Source source) {
    this.source = source;
  }

  void read(InputStream bytes) throws IOException {
    ByteBuffer header = Bytes.read(bytes, HEADER_BYTES, ByteOrder.LITTLE_ENDIAN, source);
    if (ISO_8859_1.decode(header).toString().startsWith("MATLAB 7.3")) {
      throw source.error(
          "MAT v7.3 is not read. In MATLAB, load it and save it again with save('name.mat', '-v7')");
    }
    ByteOrder order =
        header.get(HEADER_BYTES - 1) == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    while (!Bytes.isAtEnd(bytes)) {
      readVariable(bytes, order, true);
    }
  }

  private void readVariable(InputStream bytes, ByteOrder order, boolean mayBePacked)
      throws IOException {
    ByteBuffer tag = Bytes.read(bytes, MatElements.TAG_BYTES, order, source);
    int type = tag.getInt();
    ByteBuffer body = Bytes.read(bytes, Integer.toUnsignedLong(tag.getInt()), order, source);
    MatElements variable = new MatElements(body, source);
    if (type == COMPRESSED && mayBePacked) {
      byte[] packed = new byte[body.limit()];
      body.get(packed);
      try (InputStream unpacked =
          source.unpacked(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
        readVariable(unpacked, order, false);
        // Only the end of the stream has the checksum.
        unpacked.transferTo(OutputStream.nullOutputStream());
      }
    } else {
      variable.require(type == MatElements.MATRIX);
      readMatrix(variable, "", 0);
    }
  }

  private void readMatrix(MatElements matrix, String path, int depth) {
    if (!matrix.hasNext() || depth > DEEPEST) {
      return;
    }
    Packed flags = matrix.nextNumbers();
    matrix.require(flags.count() > 0);
    int kind = flags.getInt(0) & 0xff;
    if (kind > LAST_NUMERIC) {
      return;
    }
    Packed size = matrix.nextNumbers();
    String name = path + matrix.nextText();
    if (size.count() != 2 || name.isEmpty() || (flags.getInt(0) & COMPLEX_FLAG) != 0) {
      if (kind >= SPARSE && size.count() > 1 && !name.isEmpty()) {
        unreadable.put(name, IntStream.range(0, size.count()).map(size::getInt).toArray());
      }
      return;
    }
    int rows = size.getInt(0);
    int columns = size.getInt(1);
    matrix.require(rows >= 0 && columns >= 0);
    if (kind == CELL) {
      for (int cell = 1; matrix.hasNext(); cell++) {
        readMatrix(matrix.nextMatrix(), name + "{" + cell + "}", depth + 1);
      }
    } else if (kind == STRUCT && rows == 1 && columns == 1) {
      readFields(matrix, name, depth);
    } else if (kind == CHAR && rows <= 1) {
      texts.put(name, matrix.hasNext() ? matrix.nextText() : "");
    } else if (kind == SPARSE) {
      arrays.put(name, sparse(matrix, rows, columns, (flags.getInt(0) & LOGICAL_FLAG) != 0));
    } else if (kind > SPARSE) {
      Packed values = matrix.nextNumbers();
      matrix.require(values.count() == (long) rows * columns);
      arrays.put(name, new DenseArray(rows, columns, values, true));
    }
  }

  private void readFields(MatElements struct, String name, int depth) {
    Packed width = struct.nextNumbers();
    struct.require(width.count() == 1 && width.getInt(0) > 0);
    String fields = struct.nextText();
    for (int at = 0; at <= fields.length() - width.getInt(0); at += width.getInt(0)) {
      String field = fields.substring(at, at + width.getInt(0)).trim();
      readMatrix(struct.nextMatrix(), name + "." + field, depth + 1);
    }
  }

  /** MATLAB tags the bytes of a logical sparse matrix as doubles. */
  private static SparseArray sparse(MatElements matrix, int rows, int columns, boolean logical) {
    Packed rowIndices = matrix.nextNumbers();
    Packed columnStarts = matrix.nextNumbers();
    Packed stored = matrix.nextNumbers();
    int entries = columnStarts.count() == 0 ? 0 : columnStarts.getInt(columnStarts.count() - 1);
    Packed values =
        logical && stored.count() < entries ? new Packed(Element.UINT8, stored.data()) : stored;
    SparseArray array = new SparseArray(rows, rowIndices, columnStarts, values::get);
    matrix.require(array.columns() == columns && array.isConsistent(values.count()));
    return array;
  }
}
