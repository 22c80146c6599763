package io.github.graphspectra.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognizes the files that the module of formats reads, for the error where it does not. */
public final class FieldFiles {
  private static final int PEEKED_BYTES = 4096;

  private FieldFiles() {}

  /**
   * Returns the name of the format of a stream that supports {@code mark}, and leaves it unread.
   */
  public static Optional<String> kind(InputStream bytes, Path file) throws IOException {
    String start = Format.peek(bytes, PEEKED_BYTES);
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String kind =
        start.indexOf('\0') < 0 && !start.matches("(?s)(MATLAB|PAR1\\x15|\\xff\\xff).*")
            ? ofText(start.stripLeading(), name)
            : ofBinary(start, name);
    return kind.isEmpty() ? Optional.empty() : Optional.of(kind);
  }

  private static String ofBinary(String start, String name) {
    if (start.startsWith("MATLAB 7.3 MAT")) {
      return "MAT v7.3 (MATLAB writes the older form with save -v7)";
    }
    if (start.startsWith("\u0089HDF")) {
      return "HDF5";
    }
    if (start.startsWith("PK\3\4")
        && start.length() > 30
        && start.startsWith(".npy", 26 + start.charAt(26))) {
      return "a NumPy archive";
    }
    if (start.startsWith("n+1\0", 344)
        || start.startsWith("ni1\0", 344)
        || start.startsWith("n+2\0", 4)) {
      return "NIfTI or CIFTI";
    }
    if (start.startsWith("\0\0'\n")) {
      return "a shapefile";
    }
    if (start.startsWith("PAR1\025")) {
      return "Parquet";
    }
    if (start.startsWith("SQLite format 3\0") && start.startsWith("GP", 68)) {
      return "a GeoPackage";
    }
    if (start.matches("(?s)\\xff\\xff[\\xfe\\xff].*") || name.matches(".*\\.(annot|mg[hz])")) {
      return "a file of FreeSurfer";
    }
    return name.endsWith(".dbf") ? "a dBase table" : "";
  }

  private static String ofText(String start, String name) {
    if (start.startsWith("<") && start.contains("<GIFTI")) {
      return "GIFTI";
    }
    if (start.startsWith("#!ascii label")) {
      return "a file of FreeSurfer";
    }
    if (start.startsWith("{") && start.contains("\"Feature")) {
      return "GeoJSON";
    }
    boolean hasCountOnTop =
        start
            .lines()
            .limit(1)
            .anyMatch(line -> line.strip().matches("\\d+|0\\s+\\d+\\s+\\S.*\\s\\S+"));
    return hasCountOnTop && (name.endsWith(".gal") || name.endsWith(".gwt"))
        ? "a file of spatial weights"
        : "";
  }

  /** Returns whether a stream starts as Visium's positions do, whose columns are not all axes. */
  public static boolean isVisium(InputStream bytes) throws IOException {
    String start = Format.peek(bytes, PEEKED_BYTES);
    return Pattern.compile("barcode,in_tissue,|[ACGT]{8,}-\\d+,[01](,[-\\d.]+){4}\\R")
        .matcher(start)
        .lookingAt();
  }

  /** Returns whether a folder holds a 10x matrix. */
  public static boolean isMatrixFolder(Path folder) {
    return Files.isDirectory(folder)
        && (Files.exists(folder.resolve("matrix.mtx"))
            || Files.exists(folder.resolve("matrix.mtx.gz")));
  }
}
