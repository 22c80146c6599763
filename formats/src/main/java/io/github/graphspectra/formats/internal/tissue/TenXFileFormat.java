package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.formats.internal.hdf5.Hdf5File;
import io.github.graphspectra.formats.internal.hdf5.Hdf5Node;
import io.github.graphspectra.formats.internal.matrix.SparseLayouts;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The HDF5 count matrices of Cell Ranger and Space Ranger. */
public final class TenXFileFormat extends TenXFormat {
  /** Is called by the service loader. */
  public TenXFileFormat() {}

  @Override
  public boolean recognizes(InputFile file) throws IOException {
    return Hdf5File.isOne(file) && !Hdf5File.read(file, TenXFileFormat::matrices).isEmpty();
  }

  /** Since Cell Ranger 3 the group is called matrix. Before, there was one for each genome. */
  static List<String> matrices(Hdf5Node root) {
    return root.children().stream()
        .filter(name -> root.has(name + "/barcodes") && root.has(name + "/indptr"))
        .toList();
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) throws IOException {
    return Optional.of(Hdf5File.read(file, root -> counts(choose(root))).toMaps("10x HDF5", file));
  }

  private static Hdf5Node choose(Hdf5Node root) {
    List<String> genomes = matrices(root);
    return root.get(
        genomes.size() == 1
            ? genomes.get(0)
            : Selectors.takeOneOf(root.file(), genomes)
                .orElseThrow(
                    () -> Selectors.choiceError(root.file(), "it holds several genomes", genomes)));
  }

  private static FeatureCounts counts(Hdf5Node group) throws IOException {
    boolean hasKinds = group.has("features");
    String ids = hasKinds ? "features/id" : "genes";
    return new FeatureCounts(
        group.get(hasKinds ? "features/name" : "gene_names").toTexts(),
        group.has(ids) ? group.get(ids).toTexts() : List.of(),
        hasKinds ? group.get("features/feature_type").toTexts() : List.of(),
        group.get("barcodes").toTexts(),
        Hdf5File.matrix(group, TenXFileFormat::layout));
  }

  private static StoredMatrix layout(Hdf5Node group) throws IOException {
    double[] shape = group.get("shape").toDoubles();
    if (shape.length != 2) {
      throw group.damaged("does not have two dimensions");
    }
    return new SparseLayouts(group.file(), shape[0], shape[1], group.get("data").sequence())
        .compressedColumns(group.get("indptr").sequence(), group.get("indices").sequence());
  }
}
