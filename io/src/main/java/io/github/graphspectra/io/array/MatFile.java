package io.github.graphspectra.io.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.graphspectra.io.table.Source;
import io.github.graphspectra.wording.Wording;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.InflaterInputStream;

/**
 * The real matrices and the text of a MAT file of level 5, which MATLAB writes with -v6 and -v7.
 * What lies within a structure or a cell array is named as MATLAB would: {@code G.W}, {@code
 * info{2}}.
 */
public final class MatFile {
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

  private final Source source;
  private final Map<String, NumericArray> arrays = new LinkedHashMap<>();
  private final Map<String, String> texts = new HashMap<>();

  private MatFile(Source source) {
    this.source = source;
  }

  /** Reads a file. */
  public static MatFile read(Path file) {
    Source source = new Source(file, new ArrayList<>());
    return source.read(bytes -> read(bytes, source));
  }

  /** Reads the bytes of a file. */
  public static MatFile read(InputStream bytes, Source source) throws IOException {
    ByteBuffer header = Bytes.read(bytes, HEADER_BYTES, ByteOrder.LITTLE_ENDIAN, source);
    if (ISO_8859_1.decode(header).toString().startsWith("MATLAB 7.3")) {
      throw source.error(
          "MAT v7.3 is not read. In MATLAB, load it and save it again with save('name.mat', '-v7')");
    }
    ByteOrder order =
        header.get(HEADER_BYTES - 1) == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    MatFile file = new MatFile(source);
    while (!Bytes.isAtEnd(bytes)) {
      file.readVariable(bytes, order, true);
    }
    return file;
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
    if (kind > LAST_NUMERIC || (flags.getInt(0) & COMPLEX_FLAG) != 0) {
      return;
    }
    Packed size = matrix.nextNumbers();
    String name = path + matrix.nextText();
    if (size.count() != 2 || name.isEmpty()) {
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

  /** MATLAB tags the bytes of a logical sparse matrix as doubles, but they are all true anyway. */
  private static SparseArray sparse(MatElements matrix, int rows, int columns, boolean logical) {
    Packed rowIndices = matrix.nextNumbers();
    Packed columnStarts = matrix.nextNumbers();
    Packed values = matrix.nextNumbers();
    SparseArray array =
        new SparseArray(rows, rowIndices, columnStarts, logical ? entry -> 1 : values::get);
    matrix.require(
        array.columns() == columns
            && array.isConsistent(logical ? Integer.MAX_VALUE : values.count()));
    return array;
  }

  /** Returns the matrix of this name. */
  public NumericArray array(String name) {
    NumericArray array = arrays.get(name);
    if (array == null) {
      throw source.error("it has no real matrix " + Wording.quote(name) + holdings());
    }
    return array;
  }

  /** Returns the text in a cell of a cell array, such as {@code info{2}{7}}. */
  public String text(String name) {
    String text = texts.get(name);
    if (text == null) {
      throw source.error("it has no text " + Wording.quote(name));
    }
    return text;
  }

  /** Returns the variable that the path names, or else the only square one. */
  public NumericArray adjacency() {
    return choose("is square", array -> array.rows() == array.columns() && array.rows() > 1);
  }

  /**
   * Returns the variable that the path names, or else the only dense one with a row or a column for
   * each of {@code nodes} nodes. With 0 nodes, any size will do.
   */
  public NumericArray values(int nodes) {
    if (nodes == 0 && !source.part().isEmpty() && array(source.part()) instanceof SparseArray) {
      throw source.error("the variable is sparse. Save it with full()");
    }
    return choose(
        nodes == 0 ? "is dense" : "is dense with " + nodes + " rows or columns",
        array ->
            array instanceof DenseArray
                && (nodes == 0 || array.rows() == nodes || array.columns() == nodes));
  }

  private NumericArray choose(String need, Predicate<NumericArray> fits) {
    if (!source.part().isEmpty()) {
      return array(source.part());
    }
    List<String> names = arrays.keySet().stream().filter(name -> fits.test(array(name))).toList();
    if (names.isEmpty()) {
      throw source.error("no real matrix in it " + need + holdings());
    }
    if (names.size() > 1) {
      throw source.choiceError("variable", names);
    }
    if (arrays.size() > 1) {
      source.warn(
          "read the variable " + Wording.shorten(names.get(0)) + ", the only one that " + need);
    }
    return array(names.get(0));
  }

  private String holdings() {
    List<String> shapes = new ArrayList<>();
    arrays.forEach((name, array) -> shapes.add(name + " (" + array.shape() + ")"));
    return shapes.isEmpty()
        ? ". Save a real matrix, not a table, a graph object or a complex array"
        : ". It holds " + Wording.list(shapes) + "; name one after the file, as in data.mat#A";
  }
}
