package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The voxels of a volume, numbered with the first axis fastest, and where they lie. */
final class VoxelGrid {
  static final int AXES = 3;

  /** Two grids are one if no voxel moves by more than this share of a voxel's shortest side. */
  private static final double TOLERANCE = 0.01;

  /** The length of each unit in millimetres, by its code in NIfTI. */
  private static final Map<Integer, Double> MILLIMETRES = Map.of(1, 1e3, 2, 1.0, 3, 1e-3);

  private static final Map<Integer, String> UNIT_NAMES = Map.of(1, "m", 2, "mm", 3, "µm");

  static final int IN_MILLIMETRES = 2;

  private final int[] sides;
  private final double[][] affine;
  private final int unit;

  VoxelGrid(int[] sides, double[][] affine, int unit) {
    this.unit = unit;
    this.sides = sides;
    this.affine = affine;
  }

  /** Returns the unit of the positions, or an empty string. */
  String unitName() {
    return UNIT_NAMES.getOrDefault(unit, "");
  }

  int voxelCount() {
    return stride(AXES);
  }

  int side(int axis) {
    return sides[axis];
  }

  /** Returns by how much a step along an axis changes a voxel's number. */
  int stride(int axis) {
    return axis == 0 ? 1 : sides[axis - 1] * stride(axis - 1);
  }

  int index(int voxel, int axis) {
    return voxel / stride(axis) % sides[axis];
  }

  double position(int voxel, int axis) {
    double[] row = affine[axis];
    return row[0] * index(voxel, 0) + row[1] * index(voxel, 1) + row[2] * index(voxel, 2) + row[3];
  }

  void requireSameAs(VoxelGrid mask, InputFile file) {
    String remedy = ". Resample it to the mask's grid";
    if (!Arrays.equals(sides, mask.sides)) {
      throw file.error("its grid has " + this + ", and the mask's has " + mask + remedy);
    }
    // A file that states no unit is taken to share the other's.
    double ratio =
        MILLIMETRES.getOrDefault(mask.unit, Double.NaN)
            / MILLIMETRES.getOrDefault(unit, Double.NaN);
    double scale = Double.isNaN(ratio) ? 1 : ratio;
    double shift =
        corners()
            .mapToDouble(
                voxel -> length(axis -> position(voxel, axis) - scale * mask.position(voxel, axis)))
            .max()
            .orElseThrow();
    double step =
        IntStream.range(0, AXES)
            .mapToDouble(column -> length(axis -> affine[axis][column]))
            .min()
            .orElseThrow();
    if (shift > TOLERANCE * step) {
      throw file.error(
          "its grid is not the mask's: the affines place a voxel "
              + Wording.number(shift)
              + " apart"
              + remedy);
    }
  }

  private IntStream corners() {
    return IntStream.range(0, 1 << AXES)
        .map(
            corner ->
                IntStream.range(0, AXES)
                    .map(axis -> (corner >> axis & 1) * (sides[axis] - 1) * stride(axis))
                    .sum());
  }

  private static double length(IntToDoubleFunction vector) {
    return Math.sqrt(IntStream.range(0, AXES).mapToDouble(vector).map(part -> part * part).sum());
  }

  @Override
  public String toString() {
    return sides[0] + " x " + sides[1] + " x " + sides[2] + " voxels";
  }
}
