package io.github.graphspectra.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns a sheet of an .xlsx workbook into CSV with a line for each row, for the table reader. */
public final class Workbook {
  private static final int MOST_ROWS = 1 << 20;

  private final Source source;
  private final char decimalMark;
  private final ByteArrayOutputStream csv = new ByteArrayOutputStream();
  private int lines;
  private int width;

  private Workbook(Source source, char decimalMark) {
    this.source = source;
    this.decimalMark = decimalMark;
  }

  /** Opens the sheet that the path names, or else the only one with anything in it. */
  public static Table open(InputStream bytes, Source source, TextOptions options)
      throws IOException {
    byte[] packed = bytes.readAllBytes();
    Workbook workbook = new Workbook(source, options.decimalMark());
    try {
      workbook.checkArchive(packed);
      workbook.copySheet(packed);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library reports damage with unchecked exceptions of many kinds.
      throw source.error("the workbook is damaged. Save it again, or export it as CSV", e);
    }
    InputStream text = new ByteArrayInputStream(workbook.csv.toByteArray());
    return Table.open(text, source, new TextOptions(UTF_8, '\0'), ',');
  }

  /** The sizes that an archive states may be false, so it is unpacked once just to be measured. */
  private void checkArchive(byte[] packed) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get()) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw source.error(
            "this archive is not an .xlsx workbook. Unpack it, or export the data as CSV");
      }
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        CRC32 sum = new CRC32();
        try (InputStream part =
            new CheckedInputStream(source.unpacked(zip.getInputStream(entry)), sum)) {
          part.transferTo(OutputStream.nullOutputStream());
        }
        if (sum.getValue() != entry.getCrc()) {
          throw new IOException("wrong checksum");
        }
      }
    }
  }

  private void copySheet(byte[] packed) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(packed));
        var rows = choose(book).openStream()) {
      rows.forEach(row -> append(row.getRowNum(), row.stream().map(this::text).toList()));
    }
  }

  private Sheet choose(ReadableWorkbook book) throws IOException {
    List<Sheet> filled = new ArrayList<>();
    List<Sheet> numeric = new ArrayList<>();
    for (Sheet sheet : book.getSheets().toList()) {
      if (sheet.getName().equalsIgnoreCase(source.selector())) {
        return sheet;
      }
      if (sheet.getVisibility() == SheetVisibility.VISIBLE
          && has(sheet, cell -> !cell.getText().isEmpty())) {
        filled.add(sheet);
        if (has(sheet, cell -> Numbers.isNumber(cell.getText()))) {
          numeric.add(sheet);
        }
      }
    }
    List<Sheet> fitting = numeric.size() == 1 ? numeric : filled;
    if (fitting.size() != 1 || !source.selector().isEmpty()) {
      throw source.choiceError("sheet", filled.stream().map(Sheet::getName).toList());
    }
    if (filled.size() > 1) {
      source.warn(
          "read the sheet "
              + Wording.quote(fitting.get(0).getName())
              + ", the only one with numbers");
    }
    return fitting.get(0);
  }

  private static boolean has(Sheet sheet, Predicate<Cell> wanted) throws IOException {
    try (var rows = sheet.openStream()) {
      return rows.anyMatch(row -> row.stream().filter(Objects::nonNull).anyMatch(wanted));
    }
  }

  private void append(int number, List<String> cells) {
    if (number > MOST_ROWS) {
      throw source.error("it has more rows than a sheet can. Save it again");
    }
    width = Math.max(width, cells.size());
    String skipped = "\n".repeat(Math.max(0, number - 1 - lines));
    String padding = ",".repeat(width - cells.size());
    byte[] line = (skipped + String.join(",", cells) + padding + "\n").getBytes(UTF_8);
    source.countUnpacked(line.length);
    csv.writeBytes(line);
    lines += skipped.length() + 1;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return number.toString();
    }
    String text = cell.getText();
    if (cell.getType() == CellType.FORMULA && text.isEmpty() && cell.getValue() == null) {
      text = "=" + cell.getFormula();
    }
    // A number typed as text may have a decimal comma, which the numbers around it have not.
    double withComma = text.indexOf(',') < 0 ? Double.NaN : Numbers.parse(text, ',');
    if (!Double.isNaN(withComma)
        && (decimalMark == ',' || Double.isNaN(Numbers.parse(text, '.')))) {
      return Double.toString(withComma);
    }
    String line = text.replace('\n', ' ').replace('\r', ' ').replace('\0', ' ');
    return line.startsWith("# ") ? line : '"' + line.replace("\"", "\"\"") + '"';
  }
}
