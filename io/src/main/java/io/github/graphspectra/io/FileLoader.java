package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Setting;
import io.github.graphspectra.io.internal.array.NpyFile;
import io.github.graphspectra.io.internal.array.NumericArray;
import io.github.graphspectra.io.internal.source.FieldFiles;
import io.github.graphspectra.io.internal.source.Format;
import io.github.graphspectra.io.internal.source.Hints;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.Hemisphere;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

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

  List<Source> sources(List<Mention> mentions) {
    return mentions.stream().map(mention -> source(mention.path())).toList();
  }

  /** Returns a result that passes a test. A refusal or another result leaves no warnings. */
  <T> Optional<T> attempt(Supplier<T> reading, Predicate<T> passes) {
    int earlier = warnings.size();
    Optional<T> result;
    try {
      result = Optional.of(reading.get()).filter(passes);
    } catch (InputException refusal) {
      result = Optional.empty();
    }
    if (result.isEmpty()) {
      warnings.subList(earlier, warnings.size()).clear();
    }
    return result;
  }

  /** Returns whether a test runs and passes, and leaves none of its warnings. */
  boolean wouldPass(BooleanSupplier test) {
    int earlier = warnings.size();
    boolean passes = attempt(test::getAsBoolean, passed -> passed).isPresent();
    warnings.subList(earlier, warnings.size()).clear();
    return passes;
  }

  /** Returns these paths, with the files that a folder stands for in its place. */
  static List<Path> expanded(List<Path> paths, Setting role) {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      Source folder = new Source(path, new ArrayList<>());
      List<Path> contents =
          Optional.of(folder)
              .filter(any -> Files.isDirectory(folder.path()))
              .flatMap(FileLoader::plugged)
              .map(format -> folder.guard(() -> format.contents(folder, role)))
              .orElse(List.of());
      files.addAll(contents.isEmpty() ? List.of(path) : contents);
    }
    return files;
  }

  /** Returns the hemisphere that a file or its name tells. */
  static Optional<Hemisphere> hemisphere(Source file) {
    return plugged(file)
        .map(format -> file.guard(() -> format.hemisphere(file)))
        .orElseGet(() -> Hemisphere.in(file));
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
