package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The counts of a 10x run, with a row for each feature and a column for each barcode.
 *
 * @param ids the id of each feature, or nothing
 * @param kinds the kind of each feature, or nothing if all are genes
 */
record FeatureCounts(
    List<String> features,
    List<String> ids,
    List<String> kinds,
    List<String> barcodes,
    StoredMatrix counts) {
  private static final String GENES = "Gene Expression";

  /** Genes and antibodies are counted on different scales, so one kind is read at a time. */
  MapTable toMaps(String form, InputFile file) throws IOException {
    if (counts.rows() != features.size()
        || counts.columns() != barcodes.size()
        || (!ids.isEmpty() && ids.size() != features.size())
        || (!kinds.isEmpty() && kinds.size() != features.size())) {
      throw Blocks.damaged(
          file,
          "a matrix of %s goes with %s features and %s barcodes"
              .formatted(counts.shape(), features.size(), barcodes.size()));
    }
    String kind = chooseKind(file);
    int[] chosen =
        IntStream.range(0, features.size())
            .filter(feature -> kinds.isEmpty() || kinds.get(feature).equals(kind))
            .toArray();
    GeneNames.Naming byId = () -> Arrays.stream(chosen).mapToObj(ids::get).toList();
    return new GeneNames(
            file,
            Arrays.stream(chosen).mapToObj(features::get).toList(),
            ids.isEmpty() ? Map.of() : Map.of("features/id", byId))
        .toMaps(
            form + ", " + Wording.shorten(kind),
            Names.nodes(barcodes, "barcode", file),
            counts.transposed().select(chosen));
  }

  private String chooseKind(InputFile file) {
    List<String> present = new ArrayList<>(new LinkedHashSet<>(kinds));
    Optional<String> named = Selectors.takeOneOf(file, present);
    if (named.isPresent()) {
      return named.get();
    }
    String kind = present.isEmpty() || present.contains(GENES) ? GENES : present.get(0);
    present.remove(kind);
    if (!present.isEmpty()) {
      file.warn(
          "left out the features of kind %s. To read those, name their kind after #"
              .formatted(Wording.list(present)));
    }
    return kind;
  }
}
