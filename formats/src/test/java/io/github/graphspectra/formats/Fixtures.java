package io.github.graphspectra.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The files that {@code src/test/python/make_fixtures.py} writes, and what it puts in them. */
final class Fixtures {
  static final double[][] COUNTS = table(12, 5, (i, j) -> (3 * i + j * j) % 4 * (j + 1));
  static final double[][] RING = table(12, 12, (i, j) -> i == (j + 11) % 12 ? i + 1 : 0);
  static final double[][] XY = table(12, 2, (i, j) -> 10 * i + j);

  private Fixtures() {}

  static Path path(String name) {
    return Path.of("src/test/resources/" + name);
  }

  static double[][] table(int rows, int columns, IntBinaryOperator entry) {
    return IntStream.range(0, rows)
        .mapToObj(
            i -> IntStream.range(0, columns).mapToDouble(j -> entry.applyAsInt(i, j)).toArray())
        .toArray(double[][]::new);
  }

  static double[][] columns(double[][] table, int... chosen) {
    return Arrays.stream(table)
        .map(row -> Arrays.stream(chosen).mapToDouble(column -> row[column]).toArray())
        .toArray(double[][]::new);
  }
}
