package io.github.graphspectra.formats.internal.file;

import io.github.graphspectra.InputException;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.util.Optional;

/** A format that holds values on nodes, and neither their graph nor their positions. */
public abstract class ValuesOnlyFormat implements FileFormat {
  @Override
  public final Optional<GraphData> graph(InputFile file) {
    throw refusal(file);
  }

  @Override
  public final Optional<Positions> positions(InputFile file, NodeSet known) {
    throw refusal(file);
  }

  /** Returns the error for a file that is given as a graph or as positions. */
  protected abstract InputException refusal(InputFile file);
}
