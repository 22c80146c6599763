package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.io.internal.array.NpyFile;
import io.github.graphspectra.io.internal.array.NumericArray;
import io.github.graphspectra.io.internal.source.FieldFiles;
import io.github.graphspectra.io.internal.source.Format;
import io.github.graphspectra.io.internal.source.Hints;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.spi.FileFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Tells the format of each file, and gathers the warnings of all. */
final class FileLoader {
  private final Hints hints;
  private final List<Notice> warnings = new ArrayList<>();

  FileLoader(Hints hints) {
    this.hints = hints;
  }

  Source source(Path file) {
    return new Source(file, warnings, hints);
  }

  Hints hints() {
    return hints;
  }

  Notices warnings() {
    return Notices.from(warnings);
  }

  /** Returns the format of another module that knows a file. None is asked about a pipe. */
  static Optional<FileFormat> plugged(Source source) {
    if (source.isStored()) {
      for (FileFormat format : ServiceLoader.load(FileFormat.class)) {
        if (source.guard(() -> format.recognizes(source))) {
          return Optional.of(format);
        }
      }
    }
    if (FieldFiles.isMatrixFolder(source.path())) {
      throw needsModule(source, "a 10x matrix");
    }
    return Optional.empty();
  }

  /**
   * Returns the built-in format of a file.
   *
   * @param known whether another module knew the file, and did not find {@code wanted} in it
   */
  static Format format(InputStream bytes, Source source, boolean known, String wanted)
      throws IOException {
    Optional<String> kind = FieldFiles.kind(bytes, source.path());
    if (kind.isPresent()) {
      throw known
          ? source.error(
              "this is " + kind.get() + ", which gives no " + wanted + ". Check the path")
          : needsModule(source, kind.get());
    }
    return Format.of(bytes, source);
  }

  static InputException needsModule(Source source, String kind) {
    if (!source.isStored()) {
      return source.error(
          "this is " + kind + ", which is not read from a pipe. Name the file itself");
    }
    boolean hasFormats = ServiceLoader.load(FileFormat.class).findFirst().isPresent();
    return source.error(
        "this is "
            + kind
            + (hasFormats
                ? ", but of no kind that is read here. The kinds that io.github.graphspectra:graphspectra-formats reads are in the manual"
                : ". To read it, add the dependency io.github.graphspectra:graphspectra-formats"));
  }

  /** Reads a .npy array, and on to the end of its file, where gzip keeps its checksum. */
  static NumericArray npy(InputStream bytes, Source source) throws IOException {
    NumericArray array = NpyFile.read(bytes, source);
    bytes.transferTo(OutputStream.nullOutputStream());
    return array;
  }
}
