package io.github.graphspectra.io;

import java.util.List;
import java.util.stream.IntStream;

/** Puts longitude first and latitude second, where a header names both. */
final class Axes {
  private static final String LONGITUDE = "(?i)(.*[ _.-])?(lo?ng?|longitude)([ _.(-].*)?";
  private static final String LATITUDE = "(?i)(.*[ _.-])?(lat|latitude)([ _.(-].*)?";

  private Axes() {}

  /** Returns the column of each axis. */
  static int[] order(List<String> names) {
    int longitude = find(names, LONGITUDE);
    int latitude = find(names, LATITUDE);
    IntStream columns = IntStream.range(0, names.size());
    if (longitude < 0 || latitude < 0 || longitude == latitude) {
      return columns.toArray();
    }
    IntStream others = columns.filter(column -> column != longitude && column != latitude);
    return IntStream.concat(IntStream.of(longitude, latitude), others).toArray();
  }

  private static int find(List<String> names, String pattern) {
    return IntStream.range(0, names.size())
        .filter(column -> names.get(column).matches(pattern))
        .findFirst()
        .orElse(-1);
  }
}
