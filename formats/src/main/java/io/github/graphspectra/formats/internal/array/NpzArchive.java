package io.github.graphspectra.formats.internal.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.formats.internal.matrix.NumberSequence;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.formats.internal.matrix.StreamedNumbers;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.array.NpyHeader;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** An open .npz file, whose arrays are streamed and never held whole. */
final class NpzArchive {
  static final String SUFFIX = ".npy";

  private static final int LONGEST_WORD_ENTRY = 1024;

  private final InputFile file;
  private final ZipFile zip;
  private final Map<ZipEntry, CheckedInputStream> opened = new LinkedHashMap<>();

  private NpzArchive(InputFile file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  @FunctionalInterface
  interface ArchiveReading<T> {
    T from(NpzArchive archive) throws IOException;
  }

  static <T> T read(InputFile file, ArchiveReading<T> reading) {
    return file.read(
        unused -> {
          try (ZipFile zip = new ZipFile(file.path().toFile())) {
            return reading.from(new NpzArchive(file, zip));
          }
        });
  }

  List<String> names() {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.endsWith(SUFFIX))
        .map(name -> name.substring(0, name.length() - SUFFIX.length()))
        .toList();
  }

  /** Returns a matrix that outlives this archive: each pass opens the file again. */
  StoredMatrix matrix(ArchiveReading<StoredMatrix> layout) throws IOException {
    return layout
        .from(this)
        .withScan(
            (rows, columns, visitor) ->
                read(
                    file,
                    archive -> {
                      layout.from(archive).scan().visit(rows, columns, visitor);
                      return archive.verifyChecksums();
                    }));
  }

  boolean isRealMatrix(String name) throws IOException {
    return IoParsers.npyHeader(open(name), file).isRealMatrix();
  }

  StoredMatrix dense(String name) throws IOException {
    InputStream bytes = open(name);
    NpyHeader header = IoParsers.npyHeader(bytes, file);
    NumberSequence values = values(name, header, bytes);
    return header.isColumnMajor()
        ? StoredMatrix.rowMajor(header.columns(), header.rows(), values).transposed()
        : StoredMatrix.rowMajor(header.rows(), header.columns(), values);
  }

  NumberSequence sequence(String name) throws IOException {
    InputStream bytes = open(name);
    NpyHeader header = IoParsers.npyHeader(bytes, file);
    if (header.isColumnMajor()) {
      throw file.error("the sparse matrix is in Fortran's order. Save it with tocsr()");
    }
    return values(name, header, bytes);
  }

  private NumberSequence values(String name, NpyHeader header, InputStream bytes)
      throws IOException {
    long length = (long) header.rows() * header.columns();
    Blocks.requireCredible((double) length * header.element().bytes(), file);
    if (length > entry(name).getSize() / header.element().bytes()) {
      throw Blocks.damaged(file, Wording.quote(name) + " is shorter than its shape says");
    }
    return new StreamedNumbers(bytes, header.element(), header.order(), length);
  }

  /** Returns a single string of ASCII, which NumPy stores in one or four bytes a letter. */
  String word(String name) throws IOException {
    InputStream bytes = open(name);
    IoParsers.npyHeader(bytes, file);
    return new String(bytes.readNBytes(LONGEST_WORD_ENTRY), ISO_8859_1).replace("\0", "");
  }

  private InputStream open(String name) throws IOException {
    ZipEntry entry = entry(name);
    InputStream bytes = zip.getInputStream(entry);
    CheckedInputStream checked = new CheckedInputStream(file.unpacked(bytes), new CRC32());
    opened.put(entry, checked);
    return checked;
  }

  private ZipEntry entry(String name) {
    ZipEntry entry = zip.getEntry(name + SUFFIX);
    if (entry == null) {
      throw Blocks.damaged(file, "it lacks the array " + Wording.quote(name));
    }
    return entry;
  }

  /** {@link ZipFile} checks none itself. */
  private NpzArchive verifyChecksums() throws IOException {
    for (Map.Entry<ZipEntry, CheckedInputStream> array : opened.entrySet()) {
      Blocks.drain(array.getValue());
      if (array.getValue().getChecksum().getValue() != array.getKey().getCrc()) {
        throw Blocks.damaged(file, Wording.quote(array.getKey().getName()) + " fails its checksum");
      }
    }
    return this;
  }
}
