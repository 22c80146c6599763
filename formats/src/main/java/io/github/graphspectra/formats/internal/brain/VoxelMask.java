package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The voxels of a grid that are nodes. Each is labelled by its indices from 0, as in 45_54_36. */
final class VoxelMask {
  private static final Pattern LABEL = Pattern.compile("(\\d{1,9})_(\\d{1,9})_(\\d{1,9})");

  private final VoxelGrid grid;
  private final int[] voxels;

  private VoxelMask(VoxelGrid grid, int[] voxels) {
    this.grid = grid;
    this.voxels = voxels;
  }

  /** Takes the voxels that are neither 0 nor NaN, in ascending order. */
  static VoxelMask ofVolume(StoredMatrix volume, VoxelGrid grid, InputFile file)
      throws IOException {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    VoxelMask mask = of(volume, grid, values, file);
    if (values.getMin() != values.getMax()) {
      file.warn(
          "its values run from %s to %s, and every voxel that is not 0 was taken as inside the mask"
              .formatted(Wording.number(values.getMin()), Wording.number(values.getMax())));
    }
    return mask;
  }

  /** Does the same where the values are meant to differ. */
  static VoxelMask ofAtlas(StoredMatrix volume, VoxelGrid grid, InputFile file) throws IOException {
    return of(volume, grid, new DoubleSummaryStatistics(), file);
  }

  /** Takes distinct voxels in any order. */
  static VoxelMask ofVoxels(VoxelGrid grid, IntStream voxels) {
    return new VoxelMask(grid, voxels.sorted().toArray());
  }

  private static VoxelMask of(
      StoredMatrix volume, VoxelGrid grid, DoubleSummaryStatistics values, InputFile file)
      throws IOException {
    if (volume.columns() > 1) {
      throw file.error(
          "a mask is one volume, and this has " + volume.columns(),
          Remedy.of("give it as the values, and a 3-D mask as the graph", Setting.GRAPH));
    }
    IntStream.Builder inside = IntStream.builder();
    volume.forEach(
        (voxel, column, value) -> {
          if (value != 0 && !Double.isNaN(value)) {
            inside.add(voxel);
            values.accept(value);
            Limits.NODES.check(values.getCount(), file);
          }
        });
    if (values.getCount() == 0) {
      throw file.error("the mask is empty. Give it a value other than 0 at each voxel to keep");
    }
    return new VoxelMask(grid, inside.build().toArray());
  }

  /** A graph that was read earlier, or saved as a table, has only its labels left of the mask. */
  static VoxelMask ofLabels(NodeSet nodes, VoxelGrid grid, InputFile file) {
    List<String> labels = nodes.labels().<List<String>>map(List::copyOf).orElse(List.of());
    int[] voxels =
        labels.stream()
            .mapToInt(label -> voxel(label, grid))
            .filter(voxel -> voxel >= 0)
            .distinct()
            .toArray();
    if (voxels.length == 0 || voxels.length < nodes.size()) {
      throw file.error(
          "the nodes are not voxels of its grid",
          Remedy.of("give a mask on the same grid as the graph", Setting.GRAPH));
    }
    file.warn(
        "its voxels were matched by their indices, and its affine could not be checked. Read it together with the mask");
    return new VoxelMask(grid, voxels);
  }

  private static int voxel(String label, VoxelGrid grid) {
    Matcher indices = LABEL.matcher(label);
    int voxel = 0;
    for (int axis = 0; axis < VoxelGrid.AXES; axis++) {
      if (!indices.matches() || Integer.parseInt(indices.group(axis + 1)) >= grid.side(axis)) {
        return -1;
      }
      voxel += Integer.parseInt(indices.group(axis + 1)) * grid.stride(axis);
    }
    return voxel;
  }

  VoxelGrid grid() {
    return grid;
  }

  Positions centres() {
    DenseMatrix positions = DenseMatrix.zeros(voxels.length, VoxelGrid.AXES);
    for (int node = 0; node < voxels.length; node++) {
      for (int axis = 0; axis < VoxelGrid.AXES; axis++) {
        positions.set(node, axis, grid.position(voxels[node], axis));
      }
    }
    return new Positions("centres of the mask's voxels", nodes(), positions);
  }

  NodeSet nodes() {
    List<String> labels =
        Arrays.stream(voxels)
            .mapToObj(
                voxel ->
                    grid.index(voxel, 0) + "_" + grid.index(voxel, 1) + "_" + grid.index(voxel, 2))
            .toList();
    return NodeSet.of(labels).withSpace(this);
  }

  /** Returns the node of a voxel, or a negative number. The voxels must ascend. */
  int nodeOf(int voxel) {
    return Arrays.binarySearch(voxels, voxel);
  }

  /** Joins the voxels that share a face. */
  SparseMatrix neighbours() {
    return neighbours(new int[voxels.length]);
  }

  /** Joins those that also lie in one structure, which is given for each node. */
  SparseMatrix neighbours(int[] structures) {
    SparseMatrix.Builder weights = SparseMatrix.builder(voxels.length);
    for (int node = 0; node < voxels.length; node++) {
      for (int axis = 0; axis < VoxelGrid.AXES; axis++) {
        boolean isLast = grid.index(voxels[node], axis) == grid.side(axis) - 1;
        int next = isLast ? -1 : nodeOf(voxels[node] + grid.stride(axis));
        if (next >= 0 && structures[next] == structures[node]) {
          weights.add(node, next, 1).add(next, node, 1);
        }
      }
    }
    return weights.build();
  }

  /** Returns the rows of the mask's voxels, in the order of the nodes. */
  StoredMatrix rowsOf(StoredMatrix volumes) {
    return volumes.transposed().select(voxels).transposed();
  }
}
