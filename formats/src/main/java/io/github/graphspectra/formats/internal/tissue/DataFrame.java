package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.hdf5.Hdf5Node;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.Categories;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A table of an open .h5ad file, such as obs. Since version 0.7 of AnnData it is a group with an
 * array for each column, and before that it was one array of records.
 */
final class DataFrame {
  private final Hdf5Node node;
  private final String indexName;
  private final List<String> columnNames;

  private DataFrame(Hdf5Node node, List<String> names) {
    this.node = node;
    if (names.isEmpty()) {
      throw node.damaged("has no names for its rows");
    }
    indexName = names.get(0);
    columnNames = names.subList(1, names.size());
  }

  static DataFrame of(Hdf5Node node) {
    List<String> names = new ArrayList<>(node.attribute("_index"));
    if (!names.isEmpty()) {
      names.addAll(node.attribute("column-order"));
    }
    return new DataFrame(node, node.isGroup() ? names : node.children());
  }

  List<String> index() throws IOException {
    return texts(indexName);
  }

  /** Returns the columns of text, each under its path. */
  Map<String, GeneNames.Naming> textColumns() {
    Map<String, GeneNames.Naming> columns = new LinkedHashMap<>();
    for (String name : columnNames) {
      if (categories(name)
          .or(() -> node.find(name))
          .filter(part -> unmasked(part).isText())
          .isPresent()) {
        columns.put("var/" + name, () -> texts(name));
      }
    }
    return columns;
  }

  /** Returns a column as text, with an empty string for each gap. */
  private List<String> texts(String name) throws IOException {
    Optional<Hdf5Node> categories = categories(name);
    if (categories.isEmpty()) {
      Hdf5Node column = node.get(name);
      List<String> texts = unmasked(column).toTexts();
      IntPredicate isGap = gaps(column, texts.size());
      return IntStream.range(0, texts.size())
          .mapToObj(row -> isGap.test(row) ? "" : texts.get(row))
          .toList();
    }
    double[] codes = values(name);
    List<String> levels = levels(categories.get(), codes);
    return Arrays.stream(codes).mapToObj(code -> code >= 0 ? levels.get((int) code) : "").toList();
  }

  boolean has(String column) {
    return columnNames.contains(column);
  }

  /** Returns those columns that may name samples, whether as text or as numbers. */
  Map<String, List<String>> sampleColumns(int rows) throws IOException {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (String name : columnNames) {
      if (node.file().mayNameSamples(name)) {
        List<String> cells =
            isNumeric(name)
                ? Arrays.stream(values(name)).mapToObj(Double::toString).toList()
                : texts(name);
        requireRows(name, cells.size(), rows);
        columns.put(name, cells);
      }
    }
    return columns;
  }

  /** Returns the columns of numbers. */
  NamedColumns numbers() throws IOException {
    return columns(columnNames.stream().filter(this::isNumeric).toList());
  }

  /**
   * Returns the columns that the selector lists by name. For any other selector, returns all that
   * it could choose from: the numbers, and after them the categories.
   */
  NamedColumns select(InputFile file) throws IOException {
    if (file.selector().isEmpty()) {
      return numbers();
    }
    String selector = file.selector().replaceAll("([,:])obs/", "$1");
    List<String> listed =
        columnNames.contains(selector) ? List.of(selector) : List.of(selector.split(",", -1));
    boolean isList = columnNames.containsAll(listed) && Names.repeats(listed).isEmpty();
    file.leaveSelector(isList ? "" : selector);
    if (isList) {
      return columns(listed);
    }
    List<String> offered = new ArrayList<>(columnNames.stream().filter(this::isNumeric).toList());
    for (String name : columnNames) {
      Optional<Hdf5Node> categories = categories(name);
      if (categories.isPresent() && areFew(categories.get())) {
        offered.add(name);
      }
    }
    return columns(offered);
  }

  private static boolean areFew(Hdf5Node categories) throws IOException {
    return Arrays.stream(unmasked(categories).shape())
        .allMatch(length -> length <= Categories.MOST);
  }

  /** A category's code is no measure, so each category becomes a map of 1 and 0. */
  private NamedColumns columns(List<String> chosen) throws IOException {
    int rows = index().size();
    List<String> names = new ArrayList<>();
    List<IntToDoubleFunction> columns = new ArrayList<>();
    for (String name : chosen) {
      Optional<Hdf5Node> categories = categories(name);
      if (categories.isEmpty() && unmasked(node.get(name)).isText()) {
        Categories texts = Categories.of(name, texts(name));
        requireRows(name, texts.size(), rows);
        for (int code : texts.sortedCodes(node.file())) {
          names.add(texts.mapName(code));
          columns.add(row -> texts.indicator(row, code));
        }
        continue;
      }
      if (categories.isPresent() && !areFew(categories.get())) {
        throw node.file()
            .error(
                "%s has more than the limit of %s categories. Name another column"
                    .formatted(Wording.quote(name), Categories.MOST));
      }
      double[] values = values(name);
      requireRows(name, values.length, rows);
      if (categories.isEmpty()) {
        names.add(name);
        columns.add(row -> values[row]);
      } else {
        List<String> levels = levels(categories.get(), values);
        for (int code : IntStream.range(0, levels.size()).toArray()) {
          names.add(name + "=" + levels.get(code));
          columns.add(row -> values[row] < 0 ? Double.NaN : values[row] == code ? 1 : 0);
        }
      }
    }
    return new NamedColumns(names, StoredMatrix.ofColumns(rows, columns));
  }

  private void requireRows(String name, int count, int rows) {
    if (count != rows) {
      throw node.damaged(
          "has %s values of %s for %s rows".formatted(count, Wording.quote(name), rows));
    }
  }

  private static List<String> levels(Hdf5Node categories, double[] codes) throws IOException {
    List<String> levels = unmasked(categories).toTexts();
    if (Arrays.stream(codes).anyMatch(code -> code >= levels.size())) {
      throw categories.damaged("lacks a category that is in use");
    }
    return levels;
  }

  /** Version 0.8 keeps them with the codes, 0.7 beside the columns, and older ones in uns. */
  private Optional<Hdf5Node> categories(String name) {
    return node.isGroup()
        ? node.find(name + "/categories").or(() -> node.find("__categories/" + name))
        : node.root().find("uns/" + name + "_categories");
  }

  private boolean isNumeric(String name) {
    return categories(name).isEmpty()
        && node.find(name).filter(column -> unmasked(column).isNumeric()).isPresent();
  }

  /** Returns a column's numbers or codes. */
  private double[] values(String name) throws IOException {
    Hdf5Node column = node.get(name);
    double[] values = column.find("codes").orElse(unmasked(column)).toDoubles();
    IntPredicate isGap = gaps(column, values.length);
    Arrays.setAll(values, row -> isGap.test(row) ? Double.NaN : values[row]);
    return values;
  }

  /** A nullable column is a group of its values and a mask over its gaps. */
  private static Hdf5Node unmasked(Hdf5Node column) {
    return column.find("values").orElse(column);
  }

  private static IntPredicate gaps(Hdf5Node column, int rows) throws IOException {
    double[] mask = column.has("mask") ? column.get("mask").toDoubles() : new double[rows];
    if (mask.length != rows) {
      throw column.damaged("has a mask of another length than its values");
    }
    return row -> mask[row] != 0;
  }
}
