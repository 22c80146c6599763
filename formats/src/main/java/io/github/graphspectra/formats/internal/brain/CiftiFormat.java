package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** CIFTI-2: maps, series and atlases on grayordinates or parcels, and matrices between parcels. */
public final class CiftiFormat implements FileFormat {
  private static final String FORM = "CIFTI grayordinates";

  /** Is called by the service loader. */
  public CiftiFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    return NiftiHeader.startsCifti(file.start());
  }

  @Override
  public Optional<GraphData> graph(InputFile file) throws IOException {
    CiftiFile cifti = CiftiFile.read(file);
    if (cifti.isParcellated() && cifti.maps().kind == CiftiAxis.Kind.PARCELS) {
      if (!cifti.maps().names.equals(cifti.nodes().names)) {
        throw file.error("its rows and its columns are of different parcels. Give a square matrix");
      }
      return Optional.of(
          new GraphData(
              "CIFTI matrix of parcels",
              parcels(cifti, file),
              cifti.values().toWeights(file),
              Optional.empty()));
    }
    return Optional.of(voxels(cifti, file));
  }

  @Override
  public Optional<Positions> positions(InputFile file, NodeSet known) throws IOException {
    return voxels(CiftiFile.read(file), file).positions();
  }

  private static GraphData voxels(CiftiFile cifti, InputFile file) {
    return new Grayordinates(cifti.nodes(), file)
        .ownVoxels()
        .orElseThrow(
            () ->
                file.error(
                    "it does not say where its vertices lie",
                    Remedy.of("give the left and the right surface", Setting.GRAPH)));
  }

  @Override
  public Optional<GraphData> ownNodes(InputFile file) throws IOException {
    return new Grayordinates(CiftiFile.read(file).nodes(), file).ownVoxels();
  }

  @Override
  public boolean holdsOwnAtlas(InputFile file) throws IOException {
    return CiftiFile.read(file).isParcellated();
  }

  @Override
  public boolean findsItsParts() {
    return true;
  }

  /** Its structures say where it lies, whatever its name. */
  @Override
  public Optional<Hemisphere> hemisphere(InputFile file) {
    return Optional.empty();
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) throws IOException {
    CiftiFile cifti = CiftiFile.read(file);
    List<String> names = Names.unique(cifti.names(), file);
    MapTable values =
        cifti.isParcellated()
            ? MatrixMaps.of("CIFTI parcels", parcels(cifti, file), names, cifti.values())
            : dense(cifti, names, known, file);
    return Optional.of(
        cifti.maps().kind == CiftiAxis.Kind.LABELS
            ? ParcelMaps.ofCodes(values, cifti.maps().labelTables::get, file)
            : values);
  }

  @Override
  public Optional<MapTable> categories(InputFile file, NodeSet known) throws IOException {
    CiftiFile cifti = CiftiFile.read(file);
    if (!cifti.isParcellated()) {
      return maps(file, known);
    }
    Grayordinates own = new Grayordinates(cifti.nodes(), file);
    NodeSet nodes = known.size() == 0 ? own.ownNodes() : known;
    int[] parcels = own.indexOfNodes(nodes).orElseThrow(() -> unplaced(file));
    return Optional.of(ParcelMaps.of("CIFTI parcels", nodes, cifti.nodes().names, parcels, file));
  }

  private static NodeSet parcels(CiftiFile cifti, InputFile file) {
    return Names.nodes(cifti.nodes().names, "parcel's name", file);
  }

  private static MapTable dense(
      CiftiFile cifti, List<String> names, NodeSet known, InputFile file) {
    Grayordinates own = new Grayordinates(cifti.nodes(), file);
    NodeSet nodes = known.size() == 0 ? own.ownNodes() : known;
    Optional<int[]> indices = own.indexOfNodes(nodes);
    if (indices.isEmpty()) {
      if (known.size() != cifti.values().rows()) {
        throw unplaced(file);
      }
      return MatrixMaps.of("CIFTI rows", NodeSet.unlabelled(known.size()), names, cifti.values());
    }
    int[] placed =
        IntStream.range(0, nodes.size()).filter(node -> indices.get()[node] >= 0).toArray();
    StoredMatrix rows =
        cifti
            .values()
            .transposed()
            .select(Arrays.stream(placed).map(node -> indices.get()[node]).toArray())
            .transposed();
    // A file of one hemisphere has no word on the other, whose file it can then be joined to.
    for (NodeSet part : nodes.parts()) {
      int start = nodes.startOf(part);
      int end = start + part.size();
      if (part != nodes && Arrays.stream(placed).allMatch(node -> node >= start && node < end)) {
        return MatrixMaps.of(
            FORM,
            NodeSet.of(nodes.labels().orElseThrow().subList(start, end)),
            names,
            rows.withRowsAt(
                Arrays.stream(placed).map(node -> node - start).toArray(), part.size()));
      }
    }
    return MatrixMaps.of(FORM, nodes, names, rows.withRowsAt(placed, nodes.size()));
  }

  private static InputException unplaced(InputFile file) {
    return file.error(
        "the nodes are none of its surfaces or voxels",
        Remedy.of("give the left and the right surface that it was made on", Setting.GRAPH));
  }
}
