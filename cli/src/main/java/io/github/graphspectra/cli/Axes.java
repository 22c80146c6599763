package io.github.graphspectra.cli;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.io.NodeTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A table's columns as axes: longitude first and latitude second, if its header names both. */
final class Axes {
  private static final String LONGITUDE = "(?i)(.*[ _.-])?(lo?ng?|longitude)([ _.(-].*)?";
  private static final String LATITUDE = "(?i)(.*[ _.-])?(lat|latitude)([ _.(-].*)?";

  private final NodeTable table;
  private final List<Integer> columns;

  Axes(NodeTable table) {
    this.table = table;
    List<String> names = table.columnNames();
    int longitude = find(names, LONGITUDE);
    int latitude = find(names, LATITUDE);
    List<Integer> leading =
        longitude < 0 || latitude < 0 ? List.of() : List.of(latitude, longitude);
    columns =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingInt(column -> -leading.indexOf(column)))
            .toList();
  }

  Coordinates coordinates() {
    double[][] rows = Arrays.stream(table.toRows()).map(this::ordered).toArray(double[][]::new);
    return Coordinates.of(table.labels(), rows);
  }

  List<String> names() {
    return columns.stream().map(table.columnNames()::get).toList();
  }

  /** Returns a value for each column of the table in the order of the axes. */
  double[] ordered(double[] byColumn) {
    return columns.stream().mapToDouble(column -> byColumn[column]).toArray();
  }

  private static int find(List<String> names, String pattern) {
    return IntStream.range(0, names.size())
        .filter(column -> names.get(column).matches(pattern))
        .findFirst()
        .orElse(-1);
  }
}
