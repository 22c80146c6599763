package io.github.graphspectra.formats.internal.brain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.internal.array.Element;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.matrix.SparseMatrix.EntryVisitor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The header of either version of NIfTI, which have the same fields in other places and widths. */
final class NiftiHeader implements Volumes {
  private static final int EXTENSION_FLAG_BYTES = 4;
  private static final int EXTENSION_HEAD_BYTES = 8;
  private static final int SPATIAL_UNIT_BITS = 7;
  private static final int FIRST_CIFTI_INTENT = 3000;
  private static final int LAST_CIFTI_INTENT = 3099;
  private static final Map<Integer, Element> DATA_TYPES =
      Map.of(
          2,
          Element.UINT8,
          4,
          Element.INT16,
          8,
          Element.INT32,
          16,
          Element.SINGLE,
          64,
          Element.DOUBLE,
          256,
          Element.INT8,
          512,
          Element.UINT16,
          768,
          Element.UINT32,
          1024,
          Element.INT64,
          1280,
          Element.UINT64);

  /** The fields of nifti1.h and nifti2.h, with the offset and type of each in the two versions. */
  private enum HeaderField {
    DIM(40, Element.INT16, 16, Element.INT64),
    INTENT_CODE(68, Element.INT16, 504, Element.INT32),
    DATATYPE(70, Element.INT16, 12, Element.INT16),
    PIXDIM(76, Element.SINGLE, 104, Element.DOUBLE),
    VOX_OFFSET(108, Element.SINGLE, 168, Element.INT64),
    SCL_SLOPE(112, Element.SINGLE, 176, Element.DOUBLE),
    SCL_INTER(116, Element.SINGLE, 184, Element.DOUBLE),
    XYZT_UNITS(123, Element.UINT8, 500, Element.INT32),
    QFORM_CODE(252, Element.INT16, 344, Element.INT32),
    SFORM_CODE(254, Element.INT16, 348, Element.INT32),
    QUATERN(256, Element.SINGLE, 352, Element.DOUBLE),
    QOFFSET(268, Element.SINGLE, 376, Element.DOUBLE),
    SROW(280, Element.SINGLE, 400, Element.DOUBLE);

    private final int offset1;
    private final Element type1;
    private final int offset2;
    private final Element type2;

    HeaderField(int offset1, Element type1, int offset2, Element type2) {
      this.offset1 = offset1;
      this.type1 = type1;
      this.offset2 = offset2;
      this.type2 = type2;
    }
  }

  private static final int SIZE_1 = 348;
  private static final int MAGIC_AT_1 = 344;
  private static final int SIZE_2 = 540;
  private static final int MAGIC_AT_2 = 4;

  private final InputFile file;
  private final ByteBuffer bytes;
  private final boolean isVersion2;

  private NiftiHeader(InputFile file, ByteBuffer bytes) {
    this.file = file;
    this.bytes = bytes;
    isVersion2 = bytes.limit() == SIZE_2;
  }

  /** Returns whether a file starts with the size of a header, in either byte order. */
  static boolean startsOne(String start) {
    ByteBuffer first =
        ISO_8859_1.encode(start.substring(0, Math.min(start.length(), Integer.BYTES)));
    return first.limit() == Integer.BYTES
        && (isSize(first.getInt(0)) || isSize(Integer.reverseBytes(first.getInt(0))));
  }

  private static boolean isSize(int size) {
    return size == SIZE_1 || size == SIZE_2;
  }

  static NiftiHeader read(InputFile file) {
    ByteBuffer bytes = ISO_8859_1.encode(file.start());
    bytes.order(isSize(bytes.getInt(0)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (bytes.limit() < bytes.getInt(0)) {
      throw file.error("the file ends too early. Copy or export it again");
    }
    NiftiHeader header = new NiftiHeader(file, bytes.limit(bytes.getInt(0)));
    if (!header.magic().matches(header.isVersion2 ? "n[+i]2" : "n[+i]1")) {
      throw file.error(
          "it lacks NIfTI's mark, as the older Analyze format does, which is not read. Save it as .nii");
    }
    return header;
  }

  /** Returns whether a file starts with a header whose intent is one of CIFTI's. */
  static boolean startsCifti(String start) {
    ByteBuffer bytes = ISO_8859_1.encode(start.substring(0, Math.min(start.length(), SIZE_2)));
    if (bytes.limit() < SIZE_2 || !start.startsWith("n+2", MAGIC_AT_2) || !startsOne(start)) {
      return false;
    }
    bytes.order(isSize(bytes.getInt(0)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int intent = bytes.getInt(HeaderField.INTENT_CODE.offset2);
    return intent >= FIRST_CIFTI_INTENT && intent <= LAST_CIFTI_INTENT;
  }

  /** Returns the content of the first extension with this code. */
  Optional<byte[]> extension(int code) {
    long end = offset();
    return file.read(
        stream -> {
          long at = (long) bytes.limit() + EXTENSION_FLAG_BYTES;
          stream.skipNBytes(at);
          while (at + EXTENSION_HEAD_BYTES <= end) {
            ByteBuffer head = Blocks.read(stream, EXTENSION_HEAD_BYTES, bytes.order());
            int size = head.getInt();
            at += size;
            if (size < EXTENSION_HEAD_BYTES || at > end) {
              throw Blocks.damaged(file, "an extension of its header has a false size");
            }
            byte[] content = stream.readNBytes(size - EXTENSION_HEAD_BYTES);
            if (head.getInt() == code) {
              return Optional.of(content);
            }
          }
          return Optional.empty();
        });
  }

  /** The sform is preferred, then the qform, and then the voxels' sizes alone. */
  @Override
  public VoxelGrid grid() {
    int[] sides = {side(1), side(2), side(3)};
    Limits.VALUES.check((long) ((double) sides[0] * sides[1] * sides[2]), file);
    double[][] affine = new double[3][4];
    double[][] rotation = rotation();
    for (int axis = 0; axis < 3; axis++) {
      for (int column = 0; column < 4; column++) {
        affine[axis][column] =
            get(HeaderField.SFORM_CODE, 0) > 0
                ? get(HeaderField.SROW, 4 * axis + column)
                : qform(rotation, axis, column);
        if (!Double.isFinite(affine[axis][column])) {
          throw Blocks.damaged(file, "its affine is not finite");
        }
      }
    }
    return new VoxelGrid(sides, affine, (int) get(HeaderField.XYZT_UNITS, 0) & SPATIAL_UNIT_BITS);
  }

  private double qform(double[][] rotation, int axis, int column) {
    boolean isSet = get(HeaderField.QFORM_CODE, 0) > 0;
    if (column == 3) {
      return isSet ? get(HeaderField.QOFFSET, axis) : 0;
    }
    double step =
        get(HeaderField.PIXDIM, column + 1) == 0
            ? 1
            : Math.abs(get(HeaderField.PIXDIM, column + 1));
    if (!isSet) {
      return axis == column ? step : 0;
    }
    boolean isMirrored = column == 2 && get(HeaderField.PIXDIM, 0) < 0;
    return rotation[axis][column] * (isMirrored ? -step : step);
  }

  /** The header leaves out the first part of a unit quaternion. */
  private double[][] rotation() {
    double b = get(HeaderField.QUATERN, 0);
    double c = get(HeaderField.QUATERN, 1);
    double d = get(HeaderField.QUATERN, 2);
    double a = Math.sqrt(Math.max(0, 1 - b * b - c * c - d * d));
    return new double[][] {
      {a * a + b * b - c * c - d * d, 2 * (b * c - a * d), 2 * (b * d + a * c)},
      {2 * (b * c + a * d), a * a + c * c - b * b - d * d, 2 * (c * d - a * b)},
      {2 * (b * d - a * c), 2 * (c * d + a * b), a * a + d * d - b * b - c * c}
    };
  }

  @Override
  public StoredMatrix volumes() throws IOException {
    double count = IntStream.rangeClosed(4, 7).mapToDouble(this::side).reduce(1, (a, b) -> a * b);
    return values(Volumes.limit(count, file), grid().voxelCount()).transposed();
  }

  /** Returns the scaled values, of which the file has one row after another. */
  StoredMatrix values(int rows, int columns) throws IOException {
    StoredMatrix stored =
        StoredMatrix.inFile(image(), offset(), rows, columns, element(), bytes.order());
    return stored.withScan(
        (wantedRows, wantedColumns, visitor) ->
            stored.scan().visit(wantedRows, wantedColumns, scaled(visitor)));
  }

  private EntryVisitor scaled(EntryVisitor visitor) {
    double slope = get(HeaderField.SCL_SLOPE, 0);
    double intercept = get(HeaderField.SCL_INTER, 0);
    if (slope == 0 || !Double.isFinite(slope)) {
      return visitor;
    }
    double shift = Double.isFinite(intercept) ? intercept : 0;
    return (volume, voxel, value) -> visitor.visit(volume, voxel, slope * value + shift);
  }

  private Element element() {
    int code = (int) get(HeaderField.DATATYPE, 0);
    Element element = DATA_TYPES.get(code);
    if (element == null) {
      throw file.error(
          "its data type, " + code + ", is not one of real numbers. Save it as float32");
    }
    return element;
  }

  private InputFile image() {
    return isSingleFile()
        ? file
        : Siblings.withExtension(file, "img")
            .orElseThrow(
                () ->
                    file.error(
                        "its values are in an .img file, which is missing. Put that beside it"));
  }

  private long offset() {
    double offset = get(HeaderField.VOX_OFFSET, 0);
    if (!(offset >= 0 && offset <= Integer.MAX_VALUE)) {
      throw Blocks.damaged(file, "its values are said to start at " + offset);
    }
    return Math.max((long) offset, isSingleFile() ? bytes.limit() + EXTENSION_FLAG_BYTES : 0);
  }

  int side(int dimension) {
    double rank = get(HeaderField.DIM, 0);
    double side = dimension <= rank ? get(HeaderField.DIM, dimension) : 1;
    if (rank < 1 || rank > 7 || side < 1) {
      throw Blocks.damaged(file, "its dimensions are not valid");
    }
    return Limits.VALUES.check((long) side, file);
  }

  private boolean isSingleFile() {
    return magic().contains("+");
  }

  private String magic() {
    return ISO_8859_1.decode(bytes.slice(isVersion2 ? MAGIC_AT_2 : MAGIC_AT_1, 3)).toString();
  }

  private double get(HeaderField field, int index) {
    int offset = isVersion2 ? field.offset2 : field.offset1;
    ByteBuffer items = bytes.slice(offset, bytes.limit() - offset).order(bytes.order());
    return (isVersion2 ? field.type2 : field.type1).get(items, index);
  }
}
