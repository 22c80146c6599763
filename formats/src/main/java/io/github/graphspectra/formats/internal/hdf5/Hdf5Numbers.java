package io.github.graphspectra.formats.internal.hdf5;

import io.github.graphspectra.formats.internal.matrix.NumberSequence;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.io.internal.array.Element;
import io.github.graphspectra.matrix.SparseMatrix.EntryVisitor;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The numbers of a dataset, read one chunk at a time. jHDF's own slices would unpack a chunk anew
 * for each, and turn a chunk that the file has lost into zeros.
 */
final class Hdf5Numbers implements NumberSequence {
  private static final int UNCHUNKED_BLOCK = 16_384;

  private final DatasetBase dataset;
  private final DataType type;
  private final long length;

  private final Element element;

  private ByteBuffer block = ByteBuffer.allocate(0);
  private long from;
  private long to;

  Hdf5Numbers(DatasetBase dataset) {
    this.dataset = dataset;
    type = storedType(dataset.getDataType());
    length = dataset.getSize();
    element = element(type).orElseThrow();
  }

  static boolean canDecode(DataType declared) {
    return element(storedType(declared)).isPresent();
  }

  /** h5py stores truth values as an enumeration. */
  private static DataType storedType(DataType type) {
    return type instanceof EnumDataType truth ? truth.getBaseType() : type;
  }

  private static Optional<Element> element(DataType type) {
    if (type instanceof FixedPoint integer) {
      return Element.ofNumpy((integer.isSigned() ? "i" : "u") + type.getSize());
    }
    return type instanceof FloatingPoint ? Element.ofNumpy("f" + type.getSize()) : Optional.empty();
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public double get(long index) {
    if (index >= to) {
      load(index);
    }
    return element.get(block, (int) (index - from));
  }

  private void load(long index) {
    if (dataset instanceof ChunkedDataset chunked) {
      from = index - index % chunked.getChunkDimensions()[0];
      block = chunk(chunked, Math.toIntExact(from));
    } else if (dataset instanceof ContiguousDataset contiguous) {
      from = index;
      block = unchunked(contiguous, (int) Math.min(UNCHUNKED_BLOCK, length - from));
    } else {
      block = ordered(dataset.getDataBuffer().slice());
    }
    to = from + block.limit() / type.getSize();
  }

  private ByteBuffer unchunked(ContiguousDataset contiguous, int count) {
    if (contiguous.isEmpty()) {
      throw new HdfException(dataset.getPath() + " was never written");
    }
    long address = contiguous.getDataAddress() + from * type.getSize();
    return ordered(
        dataset
            .getHdfFile()
            .getHdfBackingStorage()
            .readBufferFromAddress(address, count * type.getSize()));
  }

  StoredMatrix matrix(int rows, int columns) {
    if (!(dataset instanceof ChunkedDataset chunked) || chunked.getChunkDimensions().length == 1) {
      return StoredMatrix.rowMajor(rows, columns, this);
    }
    int height = chunked.getChunkDimensions()[0];
    int width = chunked.getChunkDimensions()[1];
    if (height < 1 || width < 1) {
      throw new HdfException(dataset.getPath() + " has empty chunks");
    }
    return new StoredMatrix(
        rows,
        columns,
        false,
        (wantedRows, wantedColumns, visitor) -> {
          for (int top = 0; top < rows; top += Math.min(height, rows)) {
            int[] down = wanted(top, Math.min(height, rows - top), wantedRows);
            for (int left = 0;
                left < columns && down.length > 0;
                left += Math.min(width, columns)) {
              int[] across = wanted(left, Math.min(width, columns - left), wantedColumns);
              if (across.length > 0) {
                visitTile(chunk(chunked, top, left), height, width, down, across, visitor);
              }
            }
          }
        });
  }

  private static int[] wanted(int first, int count, IntPredicate wanted) {
    return IntStream.range(first, first + count).filter(wanted).toArray();
  }

  private void visitTile(
      ByteBuffer tile, int height, int width, int[] rows, int[] columns, EntryVisitor visitor) {
    for (int row : rows) {
      for (int column : columns) {
        visitor.visit(row, column, element.get(tile, row % height * width + column % width));
      }
    }
  }

  private ByteBuffer chunk(ChunkedDataset chunked, int... corner) {
    Workers.stopIfInterrupted();
    byte[] bytes = chunked.getDecompressedChunk(corner);
    int size =
        Arrays.stream(chunked.getChunkDimensions()).reduce(type.getSize(), Math::multiplyExact);
    if (bytes.length != size) {
      throw new HdfException("a chunk of " + dataset.getPath() + " has the wrong size");
    }
    return ordered(ByteBuffer.wrap(bytes));
  }

  private ByteBuffer ordered(ByteBuffer bytes) {
    return bytes.order(((OrderedDataType) type).getByteOrder());
  }
}
