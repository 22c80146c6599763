package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.hdf5.Hdf5File;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.io.IOException;
import java.util.Optional;

/** AnnData's .h5ad files. It also answers for any HDF5 file that no other format claims. */
public final class AnnDataFormat implements FileFormat {
  /** Is called by the service loader. */
  public AnnDataFormat() {}

  @Override
  public boolean recognizes(InputFile file) throws IOException {
    return !file.start().startsWith("MATLAB")
        && Hdf5File.isOne(file)
        && Hdf5File.read(file, TenXFileFormat::matrices).isEmpty();
  }

  @Override
  public Optional<GraphData> graph(InputFile file) throws IOException {
    return Optional.of(Hdf5File.read(file, root -> new AnnData(root).graph()));
  }

  @Override
  public Optional<Positions> positions(InputFile file, NodeSet known) throws IOException {
    return Hdf5File.read(file, root -> new AnnData(root).positions());
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) throws IOException {
    return Optional.of(Hdf5File.read(file, root -> new AnnData(root).maps()));
  }
}
