package io.github.graphspectra.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.graphspectra.matrix.DenseMatrix;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** Writes test data in each form, with other libraries' writers for MAT and xlsx. */
final class Exports {
  private Exports() {}

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Writes rows in a random dialect: delimiter, decimal mark, quotes, line ending and encoding. */
  static byte[] text(List<List<Object>> rows, Random random) throws IOException {
    String delimiter = pick(random, ",", ";", "\t", " ", "|");
    char mark = delimiter.equals(";") && rows.get(0).size() > 1 && random.nextBoolean() ? ',' : '.';
    String ending = pick(random, "\n", "\r\n", "\r");
    StringBuilder text =
        new StringBuilder(pick(random, "", "# a comment" + ending, "Title" + ending + ending));
    for (List<Object> row : rows) {
      StringJoiner line = new StringJoiner(delimiter, "", ending);
      for (Object cell : row) {
        line.add(cell instanceof String label ? quoted(label) : cell.toString().replace('.', mark));
      }
      text.append(line);
    }
    return encode(text.toString(), random);
  }

  private static String quoted(String label) {
    return label.matches("\\p{L}\\w*") ? label : '"' + label.replace("\"", "\"\"") + '"';
  }

  static byte[] encode(String text, Random random) throws IOException {
    String encoding = pick(random, "UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE");
    boolean marked = !encoding.equals("UTF-8") || random.nextBoolean();
    byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(encoding);
    return random.nextInt(4) == 0 ? gzip(bytes) : bytes;
  }

  @SafeVarargs
  static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  static byte[] npy(double[][] values, boolean fortran) {
    DenseMatrix matrix = DenseMatrix.ofRows(values);
    double[] data = fortran ? matrix.data() : matrix.transposed().data();
    ByteBuffer bytes =
        ByteBuffer.allocate(data.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(data);
    String order = fortran ? "True" : "False";
    return npy(
        "{'descr': '<f8', 'fortran_order': "
            + order
            + ", 'shape': ("
            + matrix.rows()
            + ", "
            + matrix.columns()
            + "), }",
        bytes.array());
  }

  static byte[] npy(String header, byte[] data) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1));
    out.writeBytes(data);
    return out.toByteArray();
  }

  static byte[] mat(Map<String, double[][]> variables, boolean compressed) throws IOException {
    var file = Mat5.newMatFile();
    variables.forEach(
        (name, values) -> {
          Matrix matrix = Mat5.newMatrix(values.length, values[0].length);
          for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values[row].length; column++) {
              matrix.setDouble(row, column, values[row][column]);
            }
          }
          file.addArray(name, matrix);
        });
    ByteBuffer bytes = ByteBuffer.allocate((int) file.getUncompressedSerializedSize() + 1024);
    Mat5.newWriter(Sinks.wrap(bytes)).setDeflateLevel(compressed ? 1 : 0).writeMat(file);
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  static byte[] xlsx(Map<String, List<List<Object>>> sheets) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "Test", "1.0")) {
      sheets.forEach((name, rows) -> fill(book.newWorksheet(name), rows));
    }
    return out.toByteArray();
  }

  private static void fill(Worksheet sheet, List<List<Object>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Object cell = rows.get(row).get(column);
        if (cell instanceof Number number) {
          sheet.value(row, column, number);
        } else {
          sheet.value(row, column, cell.toString());
        }
      }
    }
  }

  /**
   * No writer at hand stores a false. MATLAB tags the bytes as doubles (9), and others as bytes
   * (2).
   */
  static byte[] logicalSparseMat(int typeOfValues) {
    ByteBuffer mat = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    mat.put(("MATLAB 5.0" + " ".repeat(114) + "\0\1IM").getBytes(ISO_8859_1));
    // A logical sparse 3 x 3 matrix "A" stores (2,1), (1,2), (3,2) and (2,3), the last two as
    // false.
    IntStream.of(14, 104, 6, 8, 0x205, 4, 5, 8, 3, 3, 0x10001, 'A').forEach(mat::putInt);
    IntStream.of(5, 16, 1, 0, 2, 1, 5, 16, 0, 1, 3, 4, typeOfValues, 4, 0x0101, 0)
        .forEach(mat::putInt);
    return Arrays.copyOf(mat.array(), mat.position());
  }
}
