package io.github.graphspectra.formats.internal.parquet;

import io.github.graphspectra.InputException;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Wording;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.RowGroup;

/** The cells of one column in one row group, unpacked a page at a time. */
final class ChunkReader {
  private final ParquetFile parquet;
  private final ParquetColumn column;
  private final CellText text;
  private final CompressionCodec codec;
  private final ByteBuffer pages;
  private final List<String> dictionary = new ArrayList<>();
  private int cellsLeft;

  /** Gives 0 for a null. */
  private IntSupplier levels = () -> 1;

  private Supplier<String> values = () -> "";

  ChunkReader(ParquetFile parquet, ParquetColumn column, RowGroup group) throws IOException {
    this.parquet = parquet;
    this.column = column;
    text = new CellText(column.schema());
    ColumnMetaData chunk =
        column.leaf() < group.getColumnsSize()
            ? group.getColumns().get(column.leaf()).getMeta_data()
            : null;
    if (chunk == null
        || chunk.getType() != column.schema().getType()
        || chunk.getNum_values() != group.getNum_rows()) {
      throw damaged();
    }
    codec = chunk.getCodec();
    long data = chunk.getData_page_offset();
    long start =
        chunk.getDictionary_page_offset() > 0
            ? Math.min(data, chunk.getDictionary_page_offset())
            : data;
    pages = parquet.read(start, chunk.getTotal_compressed_size());
  }

  /** Returns the next cell, as CSV has it. */
  String next() throws IOException {
    try {
      while (cellsLeft <= 0) {
        readPage();
      }
      cellsLeft--;
      return levels.getAsInt() == 0 ? text.ofNull() : values.get();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // Buffers and codecs report a false length with unchecked exceptions of many kinds.
      throw damaged();
    }
  }

  private void readPage() throws IOException {
    Workers.stopIfInterrupted();
    PageHeader header = new PageHeader();
    parquet.parse(header, pages);
    ByteBuffer page = Encodings.take(pages, header.getCompressed_page_size());
    if (header.isSetCrc()) {
      CRC32 sum = new CRC32();
      sum.update(page.duplicate());
      if ((int) sum.getValue() != header.getCrc()) {
        throw damaged();
      }
    }
    int size = header.getUncompressed_page_size();
    switch (header.getType()) {
      case DICTIONARY_PAGE -> {
        ByteBuffer entries = unpack(page, size);
        Supplier<ByteBuffer> plain = Encodings.plain(entries, column.schema());
        for (int left = header.getDictionary_page_header().getNum_values(); left > 0; left--) {
          dictionary.add(text.of(plain.get()));
        }
      }
      case DATA_PAGE -> startPage(header.getData_page_header(), unpack(page, size));
      case DATA_PAGE_V2 -> startPage(header.getData_page_header_v2(), page, size);
      case INDEX_PAGE -> {}
    }
  }

  private void startPage(DataPageHeader header, ByteBuffer page) {
    if (column.mayBeNull()) {
      if (header.getDefinition_level_encoding() != Encoding.RLE) {
        throw unread(header.getDefinition_level_encoding());
      }
      levels = new RunLengths(Encodings.take(page, page.getInt()), 1);
    }
    start(header.getNum_values(), header.getEncoding(), page);
  }

  /** In the second version, the levels come before what is compressed. */
  private void startPage(DataPageHeaderV2 header, ByteBuffer page, int size) throws IOException {
    Encodings.take(page, header.getRepetition_levels_byte_length());
    ByteBuffer definitions = Encodings.take(page, header.getDefinition_levels_byte_length());
    if (column.mayBeNull()) {
      levels = new RunLengths(definitions, 1);
    }
    boolean isPacked = header.isIs_compressed() && page.hasRemaining();
    start(
        header.getNum_values(),
        header.getEncoding(),
        isPacked ? unpack(page, size - page.position()) : page);
  }

  /** A page of nulls may have no values at all, so none is looked at before it is wanted. */
  private void start(int cells, Encoding encoding, ByteBuffer data) {
    cellsLeft = cells;
    values =
        () -> {
          values = decoder(encoding, data);
          return values.get();
        };
  }

  private Supplier<String> decoder(Encoding encoding, ByteBuffer data) {
    if (encoding == Encoding.PLAIN_DICTIONARY || encoding == Encoding.RLE_DICTIONARY) {
      IntSupplier codes = new RunLengths(data, data.get());
      return () -> dictionary.get(codes.getAsInt());
    }
    Supplier<ByteBuffer> stored =
        Encodings.of(encoding, data, column.schema()).orElseThrow(() -> unread(encoding));
    return () -> text.of(stored.get());
  }

  private ByteBuffer unpack(ByteBuffer page, int size) throws IOException {
    return Codecs.unpack(codec, page, size, parquet.file()).orElseThrow(this::damaged);
  }

  private InputException unread(Encoding encoding) {
    return parquet
        .file()
        .error(
            "its encoding %s is not read. Save it again with the defaults of pyarrow"
                .formatted(encoding));
  }

  private InputException damaged() {
    return Blocks.damaged(
        parquet.file(),
        "its column " + Wording.quote(column.schema().getName()) + " cannot be unpacked");
  }
}
