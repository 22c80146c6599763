package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;

/** Images on one grid, as a file's header describes them. */
interface Volumes {
  int MOST = 1_000_000;

  VoxelGrid grid();

  /** Returns the values, with a row for each voxel and a column for each volume. */
  StoredMatrix volumes() throws IOException;

  /** Refuses more volumes than the limit. */
  static int limit(double count, InputFile file) {
    if (count > MOST) {
      throw file.error(
          "it has more than the limit of "
              + MOST
              + " volumes. Check that the file is what you meant");
    }
    return (int) count;
  }
}
