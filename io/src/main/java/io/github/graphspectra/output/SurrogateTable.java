package io.github.graphspectra.output;

import io.github.graphspectra.InputException;
import io.github.graphspectra.comparison.Surrogates;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.job.ScratchFile;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.output.internal.AtomicFile;
import io.github.graphspectra.output.internal.RowWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Surrogates as a table or a NumPy array, with a row for each node and a column for each surrogate.
 * They are drawn as they are written, and the heap holds only a few. Immutable.
 */
public final class SurrogateTable {
  /** A text table needs whole rows, and reads about so many values back from a scratch file. */
  private static final int VALUES_AT_ONCE = 1 << 21;

  private static final int HEADER_BYTES = 128;

  private final Surrogates surrogates;
  private final int count;
  private final long seed;
  private final Labels rows;

  private SurrogateTable(Surrogates surrogates, int count, long seed, Labels rows) {
    this.surrogates = surrogates;
    this.count = count;
    this.seed = seed;
    this.rows = rows;
  }

  /** Takes so many surrogates, from a seed. */
  public static SurrogateTable of(Surrogates surrogates, int count, long seed) {
    return new SurrogateTable(surrogates, count, seed, Labels.of(surrogates.labels()));
  }

  /** Returns them in these rows. Those of a mask, which the graph lacks, are left undefined. */
  public SurrogateTable inRows(List<String> labels) {
    Labels all = Labels.of(labels);
    for (String node : surrogates.labels()) {
      if (all.indexOf(node) < 0) {
        throw new InputException(
            "The node %s has no row; list every node of the graph".formatted(Wording.quote(node)));
      }
    }
    return new SurrogateTable(surrogates, count, seed, all);
  }

  /** Returns the table, with the columns {@code node, s1, s2} and so on. */
  public ResultTable asTable() {
    Stream<String> names = IntStream.rangeClosed(1, count).mapToObj(number -> "s" + number);
    return new ResultTable(Stream.concat(Stream.of("node"), names).toList(), this::writeRows);
  }

  /** Writes a .npy file of doubles in Fortran's order, whole or not at all. It has no labels. */
  public void writeNumpy(Path file) {
    String header =
        "\u0093NUMPY\1\0%c\0{'descr': '<f8', 'fortran_order': True, 'shape': (%s, %s)}"
            .formatted((char) (HEADER_BYTES - 10), rows.size(), count);
    String padded = header + " ".repeat(HEADER_BYTES - 1 - header.length()) + "\n";
    AtomicFile.writeBytes(
        file,
        out -> {
          out.write(padded.getBytes(StandardCharsets.ISO_8859_1));
          for (Iterator<ByteBuffer> columns = columns(); columns.hasNext(); ) {
            out.write(columns.next().array());
          }
        });
  }

  private Iterator<ByteBuffer> columns() {
    int[] rowOfNode = surrogates.labels().stream().mapToInt(rows::indexOf).toArray();
    return surrogates
        .draw(count, seed)
        .map(
            values -> {
              double[] column = new double[rows.size()];
              Arrays.fill(column, Double.NaN);
              IntStream.range(0, values.length)
                  .forEach(node -> column[rowOfNode[node]] = values[node]);
              ByteBuffer bytes = buffer(column.length);
              bytes.asDoubleBuffer().put(column);
              return bytes;
            })
        .iterator();
  }

  private static ByteBuffer buffer(int values) {
    return ByteBuffer.allocate(values * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void writeRows(RowWriter out) throws IOException {
    long ofColumn = (long) rows.size() * Double.BYTES;
    try (ScratchFile file = new ScratchFile(ofColumn * count)) {
      Iterator<ByteBuffer> columns = columns();
      for (int column = 0; column < count; column++) {
        file.write(columns.next(), column * ofColumn);
      }
      int most = Math.max(1, VALUES_AT_ONCE / count);
      for (int first = 0; first < rows.size(); first += most) {
        int height = Math.min(most, rows.size() - first);
        DoubleBuffer[] block = new DoubleBuffer[count];
        for (int column = 0; column < count; column++) {
          ByteBuffer bytes = buffer(height);
          file.read(bytes, column * ofColumn + (long) first * Double.BYTES);
          block[column] = bytes.flip().asDoubleBuffer();
        }
        for (int row = 0; row < height; row++) {
          out.text(rows.get(first + row));
          for (DoubleBuffer column : block) {
            out.number(column.get(row));
          }
          out.endRow();
        }
      }
    }
  }
}
