package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.internal.array.Element;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** The header of FreeSurfer's MGH files, which are big-endian. */
final class MghHeader implements Volumes {
  private static final int BYTES = 284;
  private static final int VERSION = 1;
  private static final int SIDES_AT = 4;
  private static final int FRAMES_AT = 16;
  private static final int TYPE_AT = 20;
  private static final int IS_PLACED_AT = 28;
  private static final int SPACING_AT = 30;
  private static final int DIRECTIONS_AT = 42;
  private static final int CENTRE_AT = 78;
  private static final int LAST_TYPE = 12;
  private static final Map<Integer, Element> TYPES =
      Map.of(
          0,
          Element.UINT8,
          1,
          Element.INT32,
          3,
          Element.SINGLE,
          4,
          Element.INT16,
          10,
          Element.UINT16);

  /** The direction of each axis of a volume that states none, which is coronal. */
  private static final double[] CORONAL = {-1, 0, 0, 0, 0, -1, 0, 1, 0};

  private final InputFile file;
  private final ByteBuffer bytes;

  MghHeader(InputFile file) {
    this.file = file;
    bytes = file.read(stream -> Blocks.read(stream, BYTES, ByteOrder.BIG_ENDIAN));
  }

  /** The format has no mark, but a version, four sizes and a type. */
  static boolean startsOne(String start) {
    int[] fields = Blocks.firstIntegers(start, 6);
    return fields.length == 6
        && fields[0] == VERSION
        && Arrays.stream(fields, 1, 5).allMatch(side -> side > 0)
        && fields[5] >= 0
        && fields[5] <= LAST_TYPE;
  }

  private int side(int axis) {
    return bytes.getInt(SIDES_AT + axis * Integer.BYTES);
  }

  int valuesOfAFrame() {
    return Limits.VALUES.check((long) ((double) side(0) * side(1) * side(2)), file);
  }

  /** Returns whether the values lie along one axis, as those of vertices do. */
  boolean isLine() {
    return IntStream.range(0, VoxelGrid.AXES).anyMatch(axis -> side(axis) == valuesOfAFrame());
  }

  @Override
  public VoxelGrid grid() {
    valuesOfAFrame();
    boolean isPlaced = bytes.getShort(IS_PLACED_AT) > 0;
    double[][] affine = new double[VoxelGrid.AXES][VoxelGrid.AXES + 1];
    for (int axis = 0; axis < VoxelGrid.AXES; axis++) {
      affine[axis][VoxelGrid.AXES] = isPlaced ? number(CENTRE_AT, axis) : 0;
      for (int column = 0; column < VoxelGrid.AXES; column++) {
        int entry = VoxelGrid.AXES * column + axis;
        affine[axis][column] =
            isPlaced ? number(DIRECTIONS_AT, entry) * number(SPACING_AT, column) : CORONAL[entry];
        affine[axis][VoxelGrid.AXES] -= affine[axis][column] * side(column) / 2;
      }
      if (!Double.isFinite(affine[axis][VoxelGrid.AXES])) {
        throw Blocks.damaged(file, "its affine is not finite");
      }
    }
    return new VoxelGrid(new int[] {side(0), side(1), side(2)}, affine, VoxelGrid.IN_MILLIMETRES);
  }

  private double number(int offset, int index) {
    return bytes.getFloat(offset + index * Float.BYTES);
  }

  @Override
  public StoredMatrix volumes() throws IOException {
    Element element = TYPES.get(bytes.getInt(TYPE_AT));
    if (element == null) {
      throw file.error(
          "its data type, %s, is not read. Convert it with mri_convert -odt float"
              .formatted(bytes.getInt(TYPE_AT)));
    }
    int frames = Volumes.limit(bytes.getInt(FRAMES_AT), file);
    return StoredMatrix.inFile(file, BYTES, frames, valuesOfAFrame(), element, ByteOrder.BIG_ENDIAN)
        .transposed();
  }
}
