package io.github.graphspectra.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Real data and their right answers, which are kept outside the project. */
public final class ReferenceData {
  private ReferenceData() {}

  /**
   * Returns a file such as "data/brest/edges.csv" in the folder {@code reference.dir}. Without the
   * folder the test is always skipped; with it, the file is one of the {@link Prerequisites}.
   */
  public static Path path(String name) {
    Path folder = Path.of(System.getProperty("reference.dir", ".")).normalize();
    assumeTrue(
        Files.isDirectory(folder), "no reference data in " + folder + "; see -Dreference.dir");
    Path path = folder.resolve(name);
    Prerequisites.require(Files.exists(path), path + " is absent");
    return path;
  }

  /** Returns the cells of a CSV file without quotes, the header first. */
  public static List<List<String>> table(String name) {
    try {
      return Files.readAllLines(path(name)).stream()
          .map(line -> List.of(line.split(",", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a column of numbers by its header, with NaN for an empty cell. */
  public static double[] column(String name, String header) {
    List<List<String>> table = table(name);
    int column = table.get(0).indexOf(header);
    return table.stream()
        .skip(1)
        .map(row -> row.get(column))
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }
}
