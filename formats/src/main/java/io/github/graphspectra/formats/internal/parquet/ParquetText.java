package io.github.graphspectra.formats.internal.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;

/** A Parquet file as CSV, made a row at a time. */
final class ParquetText extends InputStream {
  private final ParquetFile parquet;
  private final List<ParquetColumn> columns;
  private final Iterator<RowGroup> groups;
  private final List<ChunkReader> chunks = new ArrayList<>();
  private long rowsLeft;
  private ByteBuffer line;

  private ParquetText(ParquetFile parquet) throws IOException {
    this.parquet = parquet;
    FileMetaData footer = parquet.footer();
    if (footer.getRow_groups().stream().mapToLong(RowGroup::getNum_rows).sum()
        != footer.getNum_rows()) {
      throw Blocks.damaged(parquet.file(), "its row groups do not add up to its rows");
    }
    columns = ParquetColumn.of(footer, parquet.file());
    groups = footer.getRow_groups().iterator();
    line = line(columns.stream().map(ParquetColumn::heading).map(CellText::quoted).toList());
  }

  static InputStream open(InputFile file) throws IOException {
    ParquetFile parquet = new ParquetFile(file);
    try {
      return file.unpacked(new ParquetText(parquet));
    } catch (IOException | RuntimeException e) {
      parquet.close();
      throw e;
    }
  }

  private static ByteBuffer line(List<String> cells) {
    return ByteBuffer.wrap((String.join(",", cells) + "\n").getBytes(UTF_8));
  }

  private boolean hasMore() throws IOException {
    while (!line.hasRemaining() && rowsLeft <= 0 && groups.hasNext()) {
      RowGroup group = groups.next();
      rowsLeft = group.getNum_rows();
      chunks.clear();
      for (ParquetColumn column : rowsLeft > 0 ? columns : List.<ParquetColumn>of()) {
        chunks.add(new ChunkReader(parquet, column, group));
      }
    }
    if (!line.hasRemaining() && rowsLeft > 0) {
      List<String> cells = new ArrayList<>();
      for (ChunkReader chunk : chunks) {
        cells.add(chunk.next());
      }
      line = line(cells);
      rowsLeft--;
    }
    return line.hasRemaining();
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? Byte.toUnsignedInt(line.get()) : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && hasMore()) {
      int step = Math.min(length - count, line.remaining());
      line.get(target, offset + count, step);
      count += step;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    parquet.close();
  }
}
