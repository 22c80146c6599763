package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An atlas as a map of 1 and 0 for each of its parcels, named as categories are. */
public final class ParcelMaps {
  private ParcelMaps() {}

  /**
   * Returns the maps of those parcels that have nodes.
   *
   * @param parcelOfNode the place of each node's parcel among the names, or -1
   */
  public static MapTable of(
      String form, NodeSet nodes, List<String> names, int[] parcelOfNode, InputFile file) {
    int[] used =
        Arrays.stream(parcelOfNode).filter(parcel -> parcel >= 0).distinct().sorted().toArray();
    if (used.length == 0) {
      throw file.error(
          "none of its labels lies on the nodes. Check that this is the atlas you meant");
    }
    StoredMatrix all =
        new StoredMatrix(
            nodes.size(),
            names.size(),
            true,
            (rows, columns, visitor) ->
                IntStream.range(0, nodes.size())
                    .filter(node -> parcelOfNode[node] >= 0 && columns.test(parcelOfNode[node]))
                    .filter(rows)
                    .forEach(node -> visitor.visit(node, parcelOfNode[node], 1)));
    String title = title(file);
    List<String> maps =
        Arrays.stream(used).mapToObj(names::get).map(name -> title + "=" + name).toList();
    return MatrixMaps.of(form, nodes, Names.unique(maps, file), all.select(used));
  }

  /** Returns "aparc" for lh.aparc.annot, so that the maps of both hemispheres are one column. */
  private static String title(InputFile file) {
    String name = String.valueOf(file.path().getFileName());
    return Hemisphere.in(name)
        .map(side -> side.removeFrom(name))
        .orElse(name)
        .replaceFirst("(?i)(?<=.)\\.(annot|label(\\.gii)?|gii|\\w+\\.nii)(\\.gz)?$", "")
        .replace('=', '-');
  }

  /**
   * Takes the map of codes that the selector names, or the only one. A node lies in no parcel if
   * its code is 0 or -1, and the table lacks that.
   */
  static MapTable ofCodes(
      MapTable codes, IntFunction<SortedMap<Integer, String>> tableOfMap, InputFile file)
      throws IOException {
    List<String> choices =
        IntStream.range(0, codes.names().size())
            .mapToObj(
                map -> codes.names().get(map).isEmpty() ? "" + (map + 1) : codes.names().get(map))
            .toList();
    int map =
        Selectors.takeOneOf(file, choices)
            .map(choices::indexOf)
            .orElse(choices.size() == 1 ? 0 : -1);
    if (map < 0) {
      throw Selectors.choiceError(file, "it holds several atlases", choices);
    }
    SortedMap<Integer, String> table = tableOfMap.apply(map);
    int[] keys = table.keySet().stream().mapToInt(Integer::intValue).toArray();
    int[] parcels = new int[codes.nodes().size()];
    Arrays.fill(parcels, -1);
    codes.read(
        new int[] {map},
        (node, only, code) -> {
          int place = code == (int) code ? Arrays.binarySearch(keys, (int) code) : -1;
          if (place < 0 && code != 0 && code != -1 && !Double.isNaN(code)) {
            throw Blocks.damaged(file, "its table of labels lacks the code " + Names.of(code));
          }
          parcels[node] = Math.max(place, -1);
        });
    return of(codes.form(), codes.nodes(), List.copyOf(table.values()), parcels, file);
  }
}
