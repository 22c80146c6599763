package io.github.graphspectra.formats.internal.array;

import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.IOException;
import java.util.Optional;

/** A format whose files hold named matrices and nothing else. */
abstract class VariablesFormat implements FileFormat {
  abstract Variables variables(InputFile file) throws IOException;

  @Override
  public final Optional<GraphData> graph(InputFile file) throws IOException {
    return Optional.of(variables(file).graph());
  }

  @Override
  public final Optional<MapTable> maps(InputFile file, NodeSet known) throws IOException {
    return Optional.of(variables(file).maps(known.size()));
  }
}
