package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.hdf5.Hdf5Node;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of an open .h5ad file, such as obs. Since version 0.7 of AnnData it is a group with an
 * array for each column, and before that it was one array of records.
 */
final class DataFrame {
  private static final int MOST_CATEGORIES = 10_000;

  private final Hdf5Node node;
  private final Map<String, Object> records;
  private final String indexName;
  private final List<String> columnNames;

  private DataFrame(Hdf5Node node, Map<String, Object> records, List<String> names) {
    this.node = node;
    this.records = records;
    if (names.isEmpty()) {
      throw node.damaged("has no rows, or no names for them");
    }
    indexName = names.get(0);
    columnNames = names.subList(1, names.size());
  }

  static DataFrame of(Hdf5Node node) {
    if (!node.isGroup()) {
      Map<String, Object> records = node.toFields();
      return new DataFrame(node, records, List.copyOf(records.keySet()));
    }
    List<String> names = new ArrayList<>(node.attribute("_index"));
    if (!names.isEmpty()) {
      names.addAll(node.attribute("column-order"));
    }
    return new DataFrame(node, Map.of(), names);
  }

  List<String> index() throws IOException {
    Object field = records.get(indexName);
    if (field != null) {
      return Hdf5Node.items(field);
    }
    Hdf5Node index = node.get(indexName);
    Optional<Hdf5Node> categories = categories(indexName);
    if (categories.isEmpty()) {
      return texts(index);
    }
    List<String> names = texts(categories.get());
    return Arrays.stream(values(indexName)).mapToObj(code -> names.get((int) code)).toList();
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
    Stream<String> categorical =
        columnNames.stream().filter(name -> categories(name).filter(DataFrame::areFew).isPresent());
    return columns(
        Stream.concat(columnNames.stream().filter(this::isNumeric), categorical).toList());
  }

  private static boolean areFew(Hdf5Node categories) {
    return Arrays.stream(categories.find("values").orElse(categories).shape())
        .allMatch(length -> length <= MOST_CATEGORIES);
  }

  /** A category's code is no measure, so each category becomes a map of 1 and 0. */
  private NamedColumns columns(List<String> chosen) throws IOException {
    int rows = index().size();
    List<String> names = new ArrayList<>();
    List<IntToDoubleFunction> columns = new ArrayList<>();
    for (String name : chosen) {
      Optional<Hdf5Node> categories = categories(name);
      if (categories.isEmpty() && !isNumeric(name)) {
        throw node.file()
            .error(Wording.quote(name) + " holds text. Name a column of numbers or categories");
      }
      double[] values = values(name);
      if (values.length != rows) {
        throw node.damaged(
            "has %s values of %s for %s rows".formatted(values.length, Wording.quote(name), rows));
      }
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

  private static List<String> levels(Hdf5Node categories, double[] codes) throws IOException {
    List<String> levels = texts(categories);
    if (Arrays.stream(codes).anyMatch(code -> code >= levels.size())) {
      throw categories.damaged("lacks a category that is in use");
    }
    if (!areFew(categories)) {
      throw categories
          .file()
          .error(
              "%s has more than the limit of %s categories. Name another column"
                  .formatted(Wording.quote(categories.path()), MOST_CATEGORIES));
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
    if (categories(name).isPresent()) {
      return false;
    }
    Object field = records.get(name);
    return field == null
        ? node.find(name + "/values")
            .or(() -> node.find(name))
            .filter(Hdf5Node::isNumeric)
            .isPresent()
        : Hdf5Node.items(field).stream().allMatch(item -> item.matches("TRUE|FALSE"))
            || (!(field instanceof String[]) && !Array.get(field, 0).getClass().isArray());
  }

  /** Returns a column's numbers or codes. A nullable column has a mask over its gaps. */
  private double[] values(String name) throws IOException {
    Object field = records.get(name);
    if (field != null) {
      return IntStream.range(0, Array.getLength(field))
          .mapToObj(row -> Array.get(field, row))
          .mapToDouble(
              item ->
                  item instanceof Number number
                      ? number.doubleValue()
                      : item.equals("TRUE") ? 1 : 0)
          .toArray();
    }
    Hdf5Node column = node.get(name);
    if (!column.has("mask")) {
      return column.find("codes").orElse(column).toDoubles();
    }
    double[] values = column.get("values").toDoubles();
    double[] mask = column.get("mask").toDoubles();
    Arrays.setAll(values, row -> mask[row] == 0 ? values[row] : Double.NaN);
    return values;
  }

  private static List<String> texts(Hdf5Node column) throws IOException {
    return column.find("values").orElse(column).toTexts();
  }
}
