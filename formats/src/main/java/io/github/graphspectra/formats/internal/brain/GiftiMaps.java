package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix.EntryVisitor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The data of a GIFTI file: a map for each array, or for each column of one. */
final class GiftiMaps {
  private static final int MOST_MAPS = 1_000_000;

  private final GiftiFile gifti;
  private final InputFile file;
  private final Map<GiftiArray, Integer> firstMaps = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final int rows;

  private GiftiMaps(GiftiFile gifti, List<GiftiArray> data) {
    this.gifti = gifti;
    file = gifti.file();
    rows = data.get(0).rows(file);
    for (GiftiArray array : data) {
      int columns = array.columns(file);
      if (array.rows(file) != rows) {
        throw array.error(file, "has " + array.rows(file) + " rows, and the first has " + rows);
      }
      if (names.size() + columns > MOST_MAPS) {
        throw file.error(
            "it has more than the limit of "
                + MOST_MAPS
                + " maps. Check that the file is what you meant");
      }
      firstMaps.put(array, names.size());
      // FreeSurfer names an array by the whole path of its source.
      names.addAll(
          Collections.nCopies(
              columns, columns > 1 ? "" : array.name().replaceFirst("^\\.{0,2}/(.*/)?", "")));
    }
  }

  static MapTable of(GiftiFile gifti, NodeSet known) throws IOException {
    List<String> geometry =
        List.of(GiftiArray.VERTICES, GiftiArray.TRIANGLES, GiftiArray.VERTEX_NUMBERS);
    List<GiftiArray> data =
        gifti.arrays().stream().filter(array -> geometry.stream().noneMatch(array::is)).toList();
    if (data.isEmpty()) {
      throw gifti
          .file()
          .error(
              "it holds no data on the vertices",
              Remedy.of("give it as the graph, if it is a surface", Setting.GRAPH));
    }
    return new GiftiMaps(gifti, data).table(known);
  }

  private MapTable table(NodeSet known) throws IOException {
    Blocks.requireCredible((double) rows * names.size(), file);
    StoredMatrix matrix = new StoredMatrix(rows, names.size(), false, this::visit);
    List<String> unique = Names.unique(names, file);
    return gifti
        .only(GiftiArray.VERTEX_NUMBERS)
        .map(
            listed ->
                MatrixMaps.of(
                    "GIFTI data on listed vertices",
                    known,
                    unique,
                    matrix.withRowsAt(vertices(listed, known), known.size())))
        .orElseGet(() -> MatrixMaps.of("GIFTI data", NodeSet.unlabelled(rows), unique, matrix));
  }

  private int[] vertices(GiftiArray listed, NodeSet known) {
    int[] vertices =
        Arrays.stream(gifti.load(listed)).mapToInt(vertex -> (int) vertex).distinct().toArray();
    if (vertices.length != rows) {
      throw listed.error(file, "does not list one vertex for each of the " + rows + " values");
    }
    if (known.labels().isPresent()
        || Arrays.stream(vertices).anyMatch(vertex -> vertex < 0 || vertex >= known.size())) {
      throw Surface.neededBy(file);
    }
    return vertices;
  }

  private void visit(IntPredicate wantedRows, IntPredicate wantedMaps, EntryVisitor visitor) {
    gifti.load(
        array ->
            firstMaps.containsKey(array)
                && IntStream.range(0, array.columns(file))
                    .anyMatch(column -> wantedMaps.test(map(array, column))),
        (array, values) -> {
          int columns = values.length / rows;
          int first = map(array, 0);
          for (int at = 0; at < values.length; at++) {
            if (wantedRows.test(at / columns) && wantedMaps.test(first + at % columns)) {
              visitor.visit(at / columns, first + at % columns, values[at]);
            }
          }
        });
  }

  private int map(GiftiArray array, int column) {
    return Objects.requireNonNull(firstMaps.get(array)) + column;
  }
}
