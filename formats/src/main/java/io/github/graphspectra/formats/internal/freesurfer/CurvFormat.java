package io.github.graphspectra.formats.internal.freesurfer;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.internal.array.Element;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** FreeSurfer's files with a value for each vertex, such as lh.thickness and lh.curv. */
public final class CurvFormat extends VertexValuesFormat {
  private static final String MAGIC = "\u00ff\u00ff\u00ff";

  /** The old form has two counts of three bytes, and then hundredths as 16-bit integers. */
  private static final int OLD_HEADER_BYTES = 6;

  private static final double OLD_SCALE = 100;

  /** Is called by the service loader. */
  public CurvFormat() {}

  @Override
  public boolean recognizes(InputFile file) throws IOException {
    return file.start().startsWith(MAGIC) || oldCount(file) > 0;
  }

  /** The old form has no mark, but its size follows from its start. */
  private static int oldCount(InputFile file) throws IOException {
    int[] first = Blocks.firstIntegers(file.start(), 1);
    int count = first.length == 0 ? 0 : first[0] >>> Byte.SIZE;
    return file.start().indexOf('\0') >= 0
            && Hemisphere.in(file).isPresent()
            && Files.size(file.path()) == OLD_HEADER_BYTES + (long) Short.BYTES * count
        ? count
        : 0;
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) {
    double[] values =
        file.read(
            bytes -> file.start().startsWith(MAGIC) ? read(bytes, file) : readOld(bytes, file));
    // All of the name counts, as what follows its dot is no extension.
    String name = String.valueOf(file.path().getFileName()).replaceFirst("\\.gz$", "");
    return Optional.of(
        MatrixMaps.of(
            "FreeSurfer values on vertices",
            NodeSet.unlabelled(values.length),
            List.of(name),
            StoredMatrix.ofColumns(values.length, List.of(vertex -> values[vertex]))));
  }

  private static double[] read(InputStream bytes, InputFile file) throws IOException {
    DataInputStream in = new DataInputStream(bytes);
    in.skipNBytes(MAGIC.length());
    int count = in.readInt();
    in.skipNBytes(Integer.BYTES);
    if (count <= 0 || in.readInt() != 1) {
      throw file.error(
          "it does not have one value for each vertex. If it is an old surface of quadrangles, convert it with mris_convert");
    }
    double[] values = Blocks.numbers(in, count, Element.SINGLE, file);
    Blocks.drain(in);
    return values;
  }

  private static double[] readOld(InputStream bytes, InputFile file) throws IOException {
    bytes.skipNBytes(OLD_HEADER_BYTES);
    return Arrays.stream(Blocks.numbers(bytes, oldCount(file), Element.INT16, file))
        .map(value -> value / OLD_SCALE)
        .toArray();
  }
}
