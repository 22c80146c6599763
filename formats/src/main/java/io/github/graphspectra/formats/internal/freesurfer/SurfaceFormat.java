package io.github.graphspectra.formats.internal.freesurfer;

import io.github.graphspectra.formats.internal.brain.Surface;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.FormatRemedies;
import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.io.internal.array.Element;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** FreeSurfer's surfaces of triangles, such as lh.white. All its numbers are big-endian. */
public final class SurfaceFormat implements FileFormat {
  private static final String MAGIC = "\u00ff\u00ff\u00fe";

  /** Is called by the service loader. */
  public SurfaceFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    return file.start().startsWith(MAGIC);
  }

  @Override
  public Optional<GraphData> graph(InputFile file) {
    return Optional.of(file.read(bytes -> read(bytes, file)));
  }

  @Override
  public Optional<Positions> positions(InputFile file, NodeSet known) {
    return graph(file).flatMap(GraphData::positions);
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) {
    throw file.error("it is a surface, and holds no values", FormatRemedies.AS_GRAPH);
  }

  private static GraphData read(InputStream bytes, InputFile file) throws IOException {
    // Who made it, and then an empty line.
    int endOfComment = file.start().indexOf('\n');
    if (endOfComment < 0) {
      throw new EOFException();
    }
    bytes.skipNBytes(endOfComment + (file.start().startsWith("\n", endOfComment + 1) ? 2 : 1));
    DataInputStream in = new DataInputStream(bytes);
    int count = in.readInt();
    int triangles = in.readInt();
    if (count <= 0 || triangles < 0) {
      throw Blocks.damaged(file, "its numbers of vertices and triangles are not valid");
    }
    double[] points = Blocks.numbers(in, (long) Surface.CORNERS * count, Element.SINGLE, file);
    double[] corners = Blocks.numbers(in, (long) Surface.CORNERS * triangles, Element.INT32, file);
    Blocks.drain(in);
    if (!Surface.areVertices(corners, count)) {
      throw Blocks.damaged(file, "a triangle names a vertex that is not among the " + count);
    }
    NodeSet nodes = Surface.nodes(count, Hemisphere.in(file));
    String form = "FreeSurfer surface";
    Optional<InputFile> cortex =
        Selectors.take(file, "all") ? Optional.empty() : SubjectFolderFormat.cortexLabel(file);
    if (cortex.isPresent()) {
      BitSet wall = new BitSet();
      wall.set(0, count);
      Arrays.stream(LabelFile.read(cortex.get(), count).vertices()).forEach(wall::clear);
      nodes = nodes.withMasked(wall);
      form += ", within cortex.label";
    }
    return new GraphData(
        form,
        nodes,
        Surface.sides(corners, count),
        Optional.of(Surface.vertices(form, points, nodes, file)));
  }
}
