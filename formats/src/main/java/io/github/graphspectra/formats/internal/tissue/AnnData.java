package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.FormatRemedies;
import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.formats.internal.hdf5.Hdf5File;
import io.github.graphspectra.formats.internal.hdf5.Hdf5Node;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.NumberSequence;
import io.github.graphspectra.formats.internal.matrix.SparseLayouts;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.Categories;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of an open .h5ad file, among which the selector chooses. */
final class AnnData {
  private static final String FORM = "AnnData ";
  private static final String GRAPH = "obsp/spatial_connectivities";
  private static final List<String> OLD_GRAPHS = List.of("obsp/connectivities", "obsp/distances");
  private static final List<String> POSITIONS = List.of("obsm/spatial", "obsm/X_spatial");
  private static final int MOST_AXES = 3;

  private final Hdf5Node root;
  private final InputFile file;
  private final DataFrame obs;
  private final NodeSet cells;

  AnnData(Hdf5Node root) throws IOException {
    this.root = root;
    file = root.file();
    if (!root.has("obs") || !root.has("var") || root.has("mod")) {
      throw file.error(otherFormat(root));
    }
    obs = DataFrame.of(root.get("obs"));
    cells = cells(obs.index());
  }

  private static String otherFormat(Hdf5Node root) {
    if (root.has("matrix") && root.has("row_attrs")) {
      return "this is a Loom file, which is not read. Save it as .h5ad";
    }
    if (root.has("assays") && root.has("cell.names")) {
      return "this is an h5Seurat file, which is not read. Convert it to .h5ad";
    }
    return root.has("mod")
        ? "this is a MuData file, which is not read. Save one modality as .h5ad"
        : "this HDF5 file is not from AnnData, 10x Genomics or MATLAB. Save its arrays as .npz or CSV";
  }

  private NodeSet cells(List<String> names) {
    if (names.contains("")) {
      file.warn(
          "some cells have no name, so all are known by their order. Fill in obs_names to keep the names");
      return NodeSet.unlabelled(names.size());
    }
    List<String> repeats = Names.repeats(names);
    if (repeats.isEmpty()) {
      return Names.nodes(names, "name", file);
    }
    file.warn(
        "cells share names (%s), so they are known by their order. Call obs_names_make_unique() to keep the names"
            .formatted(Wording.list(repeats)));
    return NodeSet.unlabelled(names.size());
  }

  GraphData graph() throws IOException {
    List<String> graphs =
        Stream.concat(
                parts("obsp").stream(), OLD_GRAPHS.stream().filter(name -> root.has(stored(name))))
            .distinct()
            .toList();
    Optional<String> chosen =
        file.selector().isEmpty()
            ? Optional.of(GRAPH).filter(graphs::contains)
            : Selectors.takeOneOf(file, graphs);
    Optional<String> spatial = POSITIONS.stream().filter(embeddings()::contains).findFirst();
    if (graphs.isEmpty()) {
      String problem = "it holds no graph in obsp";
      throw spatial.isPresent()
          ? file.error(problem, FormatRemedies.AS_COORDINATES, FormatRemedies.JOIN_NEAREST)
          : file.error(problem, Remedy.of("save it with one"));
    }
    String missing = file.selector().isEmpty() ? GRAPH : Wording.quote(file.selector());
    String path =
        chosen.orElseThrow(() -> Selectors.choiceError(file, "it has no graph " + missing, graphs));
    if (path.endsWith("distances") && !file.holdsDistances()) {
      file.warn(
          "its distances were read as weights, so far cells count most",
          Remedy.of("read them as distances", Setting.DISTANCES));
    }
    SparseMatrix weights = matrix(stored(path), cells.size()).toWeights(file);
    return new GraphData(
        FORM + path,
        cells,
        weights,
        spatial.isEmpty() ? Optional.empty() : Optional.of(positions(spatial.get())));
  }

  /** Gives nothing where the selector names columns, which then serve as the axes. */
  Optional<Positions> positions() throws IOException {
    List<String> embeddings = embeddings();
    if (file.selector().isEmpty()) {
      Optional<String> spatial = POSITIONS.stream().filter(embeddings::contains).findFirst();
      String problem = "it has no obsm/spatial";
      return Optional.of(
          positions(spatial.orElseThrow(() -> Selectors.choiceError(file, problem, embeddings))));
    }
    String path = file.selector();
    return embeddings.contains(path) && Selectors.take(file, path)
        ? Optional.of(positions(path))
        : Optional.empty();
  }

  private Positions positions(String path) throws IOException {
    StoredMatrix axes = embedding(path).values();
    if (axes.columns() > MOST_AXES && POSITIONS.contains(path)) {
      file.warn("%s has %s columns, and each was read as an axis".formatted(path, axes.columns()));
    }
    Limits.VALUES.check((long) axes.rows() * axes.columns(), file);
    DenseMatrix points = axes.toDense();
    if (POSITIONS.contains(path)) {
      checkSamples(points);
    }
    return new Positions(FORM + path, cells, points);
  }

  /** Without a column that tells Visium's libraries apart, their overlap cannot be seen. */
  private void checkSamples(DenseMatrix points) throws IOException {
    Map<String, List<String>> columns = obs.sampleColumns(cells.size());
    List<String> libraries =
        root.find("uns/spatial").map(Hdf5Node::children).orElse(List.of()).stream()
            .filter(name -> root.get("uns/spatial/" + name).isGroup())
            .toList();
    if (!file.checkSamples(columns, points)
        && libraries.size() > 1
        && columns.values().stream()
            .noneMatch(cells -> libraries.containsAll(Categories.of("", cells).levels()))) {
      file.warn(
          "it holds several sections (%s), whose positions may overlap"
              .formatted(Wording.list(libraries)),
          Remedy.of("name the column of obs that tells them apart", Setting.SAMPLES),
          Remedy.of("save each in a file of its own"));
    }
  }

  MapTable maps() throws IOException {
    if (Selectors.take(file, "obs") || namesOnlyAColumn(file.selector())) {
      return table("obs", obs.select(file));
    }
    Optional<String> embedding = Selectors.takeOneOf(file, embeddings());
    if (embedding.isPresent()) {
      return table(embedding.get(), embedding(embedding.get()));
    }
    List<String> layers = new ArrayList<>(parts("layers"));
    if (root.has("raw/X") || root.has("raw.X")) {
      layers.add("raw/X");
    }
    String layer = Selectors.takeOneOf(file, layers).orElse("X");
    if (file.selector().matches("(?s)(layers|raw|obsm|obsp)/.*") || !root.has(stored(layer))) {
      String missing = file.selector().contains("/") ? Wording.quote(file.selector()) : layer;
      layers.addAll(embeddings());
      throw Selectors.choiceError(file, "it has no maps in " + missing, layers);
    }
    return genes(layer);
  }

  private boolean namesOnlyAColumn(String name) throws IOException {
    return obs.has(name)
        && !name.equals("X")
        && !DataFrame.of(root.get("var")).index().contains(name);
  }

  private MapTable genes(String layer) throws IOException {
    String var = stored(layer.equals("raw/X") ? "raw/var" : "var");
    DataFrame table = DataFrame.of(root.get(var));
    List<String> genes = table.index();
    if (layer.equals("X") && !genes.contains(file.selector())) {
      Selectors.take(file, "X");
    }
    return new GeneNames(file, genes, table.textColumns())
        .toMaps(FORM + layer, cells, matrix(stored(layer), genes.size()));
  }

  /** Before version 0.7, the parts of raw lay in the root, and the graphs in uns. */
  private String stored(String path) {
    String old = path.replaceFirst("^raw/", "raw.").replaceFirst("^obsp/", "uns/neighbors/");
    return root.has(path) || !root.has(old) ? path : old;
  }

  private List<String> parts(String group) {
    List<String> names = root.find(group).map(Hdf5Node::children).orElse(List.of());
    return names.stream().map(name -> group + "/" + name).toList();
  }

  private List<String> embeddings() {
    return parts("obsm");
  }

  private NamedColumns embedding(String path) throws IOException {
    Hdf5Node node = root.get(path);
    return node.attribute("_index").isEmpty()
        ? NamedColumns.unnamed(requireCells(path, Hdf5File.matrix(node, AnnData::layout)))
        : DataFrame.of(node).numbers();
  }

  private MapTable table(String path, NamedColumns columns) {
    return MatrixMaps.of(FORM + path, cells, columns.names(), requireCells(path, columns.values()));
  }

  private StoredMatrix matrix(String path, int columns) throws IOException {
    StoredMatrix matrix = requireCells(path, Hdf5File.matrix(root.get(path), AnnData::layout));
    if (matrix.columns() != columns) {
      throw root.get(path).damaged("has " + matrix.columns() + " columns, not " + columns);
    }
    return matrix;
  }

  private StoredMatrix requireCells(String path, StoredMatrix matrix) {
    if (matrix.rows() != cells.size()) {
      throw Blocks.damaged(
          file,
          "%s has %s rows for %s cells"
              .formatted(Wording.quote(path), matrix.rows(), cells.size()));
    }
    return matrix;
  }

  /** The attributes that start with h5sparse are those of versions before 0.7. */
  private static StoredMatrix layout(Hdf5Node node) throws IOException {
    if (!node.isGroup()) {
      return node.dense();
    }
    boolean isOld = node.attribute("encoding-type").isEmpty();
    String kind = String.join("", node.attribute(isOld ? "h5sparse_format" : "encoding-type"));
    List<String> shape = node.attribute(isOld ? "h5sparse_shape" : "shape");
    if (!kind.matches("cs[rc](_matrix)?") || shape.size() != 2) {
      throw node.file()
          .error(Wording.quote(node.path()) + " is not a dense, CSR or CSC matrix. Name another");
    }
    SparseLayouts layouts =
        new SparseLayouts(
            node.file(),
            Numbers.parse(shape.get(0)),
            Numbers.parse(shape.get(1)),
            node.get("data").sequence());
    NumberSequence starts = node.get("indptr").sequence();
    NumberSequence indices = node.get("indices").sequence();
    return kind.startsWith("csr")
        ? layouts.compressedRows(starts, indices)
        : layouts.compressedColumns(starts, indices);
  }
}
