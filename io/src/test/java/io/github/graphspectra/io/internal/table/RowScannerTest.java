package io.github.graphspectra.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.io.internal.source.Decoding;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RowScannerTest {
  /** The buffer ends at each place in the row in turn: within quotes, and between CR and LF. */
  @Test
  void rowsSurviveEveryRefill() throws IOException {
    String row = "\"a\r\n\"\"b\"\"\", 12 \r\n";
    Source source = new Source(Path.of("text"), new ArrayList<>());
    Decoding decoding = new Decoding(source, new TextOptions(UTF_8, '.'));
    for (int shift = 0; shift < row.length(); shift++) {
      byte[] text = (" ".repeat(shift) + row.repeat(4000)).getBytes(UTF_8);
      RowScanner scanner = new RowScanner(new ByteArrayInputStream(text), (byte) ',', source);
      Set<String> seen = new HashSet<>();
      int rows = 0;
      for (; scanner.next(); rows++) {
        seen.add(
            scanner.text(0, decoding) + scanner.text(1, decoding) + (scanner.line() - 2 * rows));
      }
      assertThat(rows).isEqualTo(4000);
      assertThat(seen).containsExactly("a\r\n\"b\"121");
    }
  }
}
