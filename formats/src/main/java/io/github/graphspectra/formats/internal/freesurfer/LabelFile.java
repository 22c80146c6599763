package io.github.graphspectra.formats.internal.freesurfer;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;

/** Some vertices of a surface, each with a value: a comment, a count, and a line for each. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record LabelFile(int[] vertices, double[] values) {
  /** The vertex, its x, y and z, and its value. */
  private static final int COLUMNS = 5;

  /** Reads a label on a surface of so many vertices. */
  static LabelFile read(InputFile file, int surface) {
    return file.read(bytes -> read(IoParsers.table(bytes, file, ' '), surface, file));
  }

  private static LabelFile read(Table table, int surface, InputFile file) throws IOException {
    long promised = table.next() && table.extent() == 1 ? table.natural(0) : -1;
    SortedMap<Integer, Double> listed = new TreeMap<>();
    int lines = 0;
    for (; table.next(); lines++) {
      long vertex = table.natural(0);
      if (table.text(0).equals("-1")) {
        throw table.error("it is a label of voxels. Put it on the surface with mri_label2label");
      }
      if (table.extent() != COLUMNS || vertex < 0) {
        throw table.error("expected a vertex, x, y, z and a value. Copy or export the file again");
      }
      if (vertex >= surface) {
        throw table.error(
            "the surface has no vertex %s among its %s. Check that they belong together"
                .formatted(vertex, surface));
      }
      listed.put((int) vertex, table.number(COLUMNS - 1));
    }
    if (lines != promised || lines == 0) {
      throw Blocks.damaged(file, "it does not list as many vertices as it promises, or none");
    }
    return new LabelFile(
        listed.keySet().stream().mapToInt(Integer::intValue).toArray(),
        listed.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
