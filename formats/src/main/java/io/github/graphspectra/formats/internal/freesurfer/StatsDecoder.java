package io.github.graphspectra.formats.internal.freesurfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.TableDecoder;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;

/** FreeSurfer's tables of parcels, such as lh.aparc.stats, whose header is in a comment. */
public final class StatsDecoder implements TableDecoder {
  private static final String HEADER = "# ColHeaders ";

  /** Is called by the service loader. */
  public StatsDecoder() {}

  @Override
  public boolean recognizes(InputFile file) {
    return file.start().startsWith("#") && file.start().contains("\n" + HEADER);
  }

  @Override
  public InputStream open(InputFile file) {
    String text = file.read(bytes -> new String(bytes.readAllBytes(), UTF_8));
    if (!text.endsWith("\n")) {
      throw Blocks.damaged(file, "its last line is cut off");
    }
    // Empty lines keep the numbers of the others.
    List<String> lines =
        text.lines()
            .map(line -> line.startsWith(HEADER) ? line.substring(HEADER.length()) : line)
            .map(line -> line.startsWith("#") ? "" : line.strip().replaceAll("\\s+", "\t"))
            .toList();
    return new ByteArrayInputStream(String.join("\n", lines).getBytes(UTF_8));
  }
}
