package io.github.graphspectra.formats.internal.file;

import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Files that belong together by their names, as a shapefile's do. */
public final class Siblings {
  private Siblings() {}

  /** Returns whether the name ends in this lower-case extension, before any {@code .gz}. */
  public static boolean hasExtension(InputFile file, String extension) {
    String name = file.path().toString().toLowerCase(Locale.ROOT);
    return name.endsWith("." + extension) || name.endsWith("." + extension + ".gz");
  }

  /** Returns the file beside this one with another extension, in either case, gzipped or not. */
  public static Optional<InputFile> withExtension(InputFile file, String extension) {
    String stem = stem(file).getFileName().toString();
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT), extension + ".gz")
        .map(ending -> file.path().resolveSibling(stem + "." + ending))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file::companion);
  }

  /** Returns the absolute path without its extension, which all the siblings share. */
  public static Path stem(InputFile file) {
    Path path = file.path().toAbsolutePath().normalize();
    return path.resolveSibling(
        path.getFileName().toString().replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", ""));
  }

  /** Refuses a gzipped file of a format that is read by jumping about in it. */
  public static void requireUnpacked(InputFile file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file.path())) {
      if (bytes.read() == 0x1f && bytes.read() == 0x8b) {
        throw file.error("this format cannot be read while it is gzipped. Unpack it with gunzip");
      }
    }
  }
}
