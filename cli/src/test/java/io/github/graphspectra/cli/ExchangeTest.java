package io.github.graphspectra.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeTest {
  private static final int[] NO_INDICES = {};
  private static final String KNN = "knn --k 1 --coordinates ";

  @TempDir Path folder;

  @Test
  void everyLayoutReadsAsTheTableDoes() throws IOException {
    Shell shell = new Shell(folder);
    shell.write("table.csv", "node,x,y\nc,0,1\né,2,0\na,3,7\n");
    write("rows.txt", 0, NO_INDICES, 0, 1, 2, 0, 3, 7);
    write("columns.txt", 1, NO_INDICES, 0, 2, 3, 1, 0, 7);
    write("sparse.txt", 2, new int[] {2, 0, 1, 2, 1, 1, 0, 0}, 7, 1, 2, 3);
    String edges = shell.succeed(KNN + "table.csv").out();
    for (String file : new String[] {"rows.txt", "columns.txt", "sparse.txt"}) {
      assertThat(shell.succeed(KNN + file).out()).as(file).isEqualTo(edges);
    }
  }

  @Test
  void aDamagedFileIsRefused() throws IOException {
    Shell shell = new Shell(folder);
    write("short.txt", 0, NO_INDICES, 0, 1, 2);
    write("beyond.txt", 2, new int[] {3, 0}, 1);
    assertThat(shell.refusal(KNN + "short.txt")).contains("ends too early");
    assertThat(shell.refusal(KNN + "beyond.txt")).contains("do not fit together");
    assertThat(shell.refusal("analyze --graph short.txt --x short.txt")).contains("3 x 2");
  }

  private void write(String name, int layout, int[] indices, double... values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("GraphSpectra exchange\0".getBytes(UTF_8));
    bytes.putInt(3).putInt(2).putInt(layout).putInt(indices.length / 2);
    bytes.putInt(4).putInt(0).putInt(0);
    bytes.put("c\0é\0a\0x\0y\0".getBytes(UTF_8));
    Arrays.stream(indices).forEach(bytes::putInt);
    Arrays.stream(values).forEach(bytes::putDouble);
    byte[] written = new byte[bytes.flip().remaining()];
    bytes.get(written);
    Files.write(folder.resolve(name), written);
  }
}
