package io.github.graphspectra.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An .xlsx workbook, whose sheets are read as tables. */
public final class Workbook {
  /** A cell that holds a date as text, which the library refuses. */
  private static final Pattern ISO_DATE_CELL =
      Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,200}?\\bt=[\"'])d(?=[\"'])");

  private final Source source;
  private final byte[] packed;
  private boolean hasStyles;

  /** Reads the bytes of a workbook. */
  public Workbook(InputStream bytes, Source source) throws IOException {
    this.source = source;
    byte[] given = bytes.readAllBytes();
    packed = unlessDamaged(() -> checked(given));
  }

  private <T> T unlessDamaged(Source.FileWork<T> work) throws IOException {
    try {
      return work.run();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library reports damage with unchecked exceptions of many kinds.
      throw source.error("the workbook is damaged. Save it again, or export it as CSV", e);
    }
  }

  /** The sizes that an archive states may be false, so it is unpacked once just to be measured. */
  private byte[] checked(byte[] archive) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(archive)).get()) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw source.error(
            "this archive is not an .xlsx workbook. Unpack it, or export the data as CSV");
      }
      hasStyles = zip.getEntry("xl/styles.xml") != null;
      boolean hasIsoDates = false;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        CRC32 sum = new CRC32();
        try (InputStream part =
            new CheckedInputStream(source.unpacked(zip.getInputStream(entry)), sum)) {
          hasIsoDates |= mentionsIsoDates(part);
        }
        if (sum.getValue() != entry.getCrc()) {
          throw new IOException("wrong checksum");
        }
      }
      return hasIsoDates ? withDatesAsText(zip) : archive;
    }
  }

  private static boolean mentionsIsoDates(InputStream part) throws IOException {
    boolean found = false;
    String text = "";
    for (byte[] block = part.readNBytes(1 << 16);
        block.length > 0;
        block = part.readNBytes(1 << 16)) {
      text = text.substring(Math.max(0, text.length() - 4)) + new String(block, ISO_8859_1);
      found |= text.contains("t=\"d\"") || text.contains("t='d'");
    }
    return found;
  }

  private static byte[] withDatesAsText(ZipFile zip) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(archive)) {
      out.setLevel(1);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(
              ISO_DATE_CELL
                  .matcher(new String(part.readAllBytes(), ISO_8859_1))
                  .replaceAll("$1str")
                  .getBytes(ISO_8859_1));
        }
      }
    }
    return archive.toByteArray();
  }

  private ReadableWorkbook open() throws IOException {
    return new ReadableWorkbook(
        new ByteArrayInputStream(packed), new ReadingOptions(hasStyles, false));
  }

  /** Returns the sheet that a mention of the file names, or else the only one with numbers. */
  public String sheet(Source mention) throws IOException {
    String name =
        unlessDamaged(
            () -> {
              try (ReadableWorkbook book = open()) {
                Optional<String> named =
                    Selection.takePart(mention, book.getSheets().map(Sheet::getName).toList());
                return named.isPresent() ? named.get() : guess(book, mention);
              }
            });
    mention.notePart("sheet " + Wording.shorten(name));
    return name;
  }

  private static String guess(ReadableWorkbook book, Source mention) throws IOException {
    List<String> filled = new ArrayList<>();
    List<String> numeric = new ArrayList<>();
    for (Sheet sheet : book.getSheets().toList()) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE
          && has(sheet, cell -> !cell.getText().isEmpty())) {
        filled.add(sheet.getName());
        if (has(sheet, cell -> Numbers.isNumber(cell.getText()))) {
          numeric.add(sheet.getName());
        }
      }
    }
    List<String> fitting = numeric.size() == 1 ? numeric : filled;
    if (fitting.size() != 1) {
      throw mention.choiceError("sheet", filled);
    }
    if (filled.size() > 1) {
      mention.warn(
          "read the sheet " + Wording.quote(fitting.get(0)) + ", the only one with numbers");
    }
    return fitting.get(0);
  }

  private static boolean has(Sheet sheet, Predicate<Cell> wanted) throws IOException {
    try (var rows = sheet.openStream()) {
      return rows.anyMatch(row -> row.stream().filter(Objects::nonNull).anyMatch(wanted));
    }
  }

  /** Returns a sheet as a table, whose faults are laid to this mention of the file. */
  public Table table(String sheet, Source mention) throws IOException {
    InputStream csv =
        unlessDamaged(
            () -> {
              try (ReadableWorkbook book = open();
                  var rows = book.findSheet(sheet).orElseThrow().openStream()) {
                SheetText text = new SheetText(source, book.isDate1904());
                rows.forEach(text::append);
                return text.bytes();
              }
            });
    return Table.open(csv, mention, new TextOptions(UTF_8, '\0'), ',');
  }
}
