package io.github.graphspectra.formats.internal.freesurfer;

import io.github.graphspectra.formats.internal.brain.ParcelMaps;
import io.github.graphspectra.formats.internal.brain.Surface;
import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** FreeSurfer's labels, such as lh.V1.label: one parcel, or values on its vertices. */
public final class LabelFormat extends VertexValuesFormat {
  private static final Pattern START =
      Pattern.compile("#!ascii label|#.*\\R *\\d+ *\\R *\\d+([ \\t]+-?\\d+\\.\\d+){4} *\\R");
  private static final String VALUES = "values";
  private static final String FORM = "FreeSurfer label";

  /** Is called by the service loader. */
  public LabelFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    return START.matcher(file.start()).lookingAt();
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) {
    LabelFile label = read(file, known);
    int[] vertices = label.vertices();
    StoredMatrix map =
        Selectors.take(file, VALUES)
            ? StoredMatrix.ofColumns(vertices.length, List.of(row -> label.values()[row]))
                .withRowsAt(vertices, known.size())
            : StoredMatrix.ofColumns(
                known.size(), List.of(vertex -> Arrays.binarySearch(vertices, vertex) < 0 ? 0 : 1));
    return Optional.of(MatrixMaps.of(FORM, known, List.of(""), map));
  }

  @Override
  public Optional<MapTable> categories(InputFile file, NodeSet known) {
    int[] parcels = new int[known.size()];
    Arrays.fill(parcels, -1);
    Arrays.stream(read(file, known).vertices()).forEach(vertex -> parcels[vertex] = 0);
    String name = String.valueOf(Siblings.stem(file).getFileName());
    return Optional.of(ParcelMaps.of(FORM, known, List.of(name), parcels, file));
  }

  private static LabelFile read(InputFile file, NodeSet known) {
    if (known.size() == 0 || known.labels().isPresent()) {
      throw Surface.neededBy(file);
    }
    return LabelFile.read(file, known.size());
  }
}
