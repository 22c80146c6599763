package io.github.graphspectra.io.internal.array;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.io.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DenseArrayTest {
  private static final int ROWS = 500;
  private static final int COLUMNS = 21;

  @Test
  void visitsALargeArrayByColumnsThoughItsRowsLieTogether() throws IOException {
    ByteBuffer file = ByteBuffer.allocate(ROWS * COLUMNS * Double.BYTES);
    List<String> expected = new ArrayList<>();
    for (int column = 0; column < COLUMNS; column++) {
      for (int row = column % 2; row < ROWS; row += 2) {
        double value = 1 + row * COLUMNS + column;
        file.putDouble((row * COLUMNS + column) * Double.BYTES, value);
        expected.add(row + " " + column + " " + value);
      }
    }
    Source source = new Source(Path.of("maps.npy"), new ArrayList<>());
    ByteBuffer read =
        Bytes.read(new ByteArrayInputStream(file.array()), file.limit(), file.order(), source);

    List<String> visited = new ArrayList<>();
    new DenseArray(ROWS, COLUMNS, new Packed(Element.DOUBLE, read), false)
        .forEachNonZero((row, column, value) -> visited.add(row + " " + column + " " + value));
    assertThat(visited).isEqualTo(expected);
  }
}
