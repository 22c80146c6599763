package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.internal.list.Categories;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * The attribute table of a layer, with a row for each feature.
 *
 * @param layer what tells this layer from others: the path that its files share
 */
record Attributes(Path layer, int rows, List<Field> fields) {
  /** Returns the fields that have another value in every row. */
  Map<String, List<String>> idFields() {
    Map<String, List<String>> ids = new LinkedHashMap<>();
    fields.forEach(field -> field.ids(rows).ifPresent(values -> ids.put(field.name(), values)));
    return ids;
  }

  /** Returns the features, labelled by the field that the selector names, or else numbered. */
  NodeSet nodes(InputFile file) {
    Map<String, List<String>> ids = idFields();
    NodeSet nodes =
        Selectors.takeOneOf(file, ids.keySet())
            .map(ids::get)
            .map(NodeSet::of)
            .orElse(NodeSet.unlabelled(rows));
    if (!file.selector().isEmpty()) {
      throw Selectors.choiceError(
          file, "no field of that name has an id for each feature", List.copyOf(ids.keySet()));
    }
    for (Map.Entry<String, List<String>> field : ids.entrySet()) {
      nodes = nodes.withIdField(field.getKey(), field.getValue());
    }
    return nodes.withSpace(layer);
  }

  /** The field with the labels is no map. One that two layers share may well be a count. */
  MapTable toMaps(String format, NodeSet known, InputFile file) {
    RowMatch match = new IdSearch(this, known, file).match();
    List<Field> numeric =
        fields.stream()
            .filter(Field::isNumeric)
            .filter(
                field -> known.space(Path.class).isPresent() || !field.name().equals(match.field()))
            .toList();
    List<String> names = new ArrayList<>(numeric.stream().map(Field::name).toList());
    List<IntToDoubleFunction> columns = new ArrayList<>();
    numeric.forEach(field -> columns.add(match.arrange(field::number)));
    for (Field field : fields) {
      if (!field.isNumeric()) {
        takeCategories(field, file)
            .forEach(
                (name, map) -> {
                  names.add(name);
                  columns.add(match.arrange(map));
                });
      }
    }
    if (names.isEmpty()) {
      throw file.error(
          "none of its fields holds numbers. Give the field that you need a numeric type");
    }
    return MatrixMaps.of(
        format + " attributes" + match.describe(),
        match.nodes(),
        Names.unique(names, file),
        StoredMatrix.ofColumns(match.nodes().size(), columns));
  }

  /** Returns the maps of a field of text if the selector names it, and names them there instead. */
  private Map<String, IntToDoubleFunction> takeCategories(Field field, InputFile file) {
    List<String> items = new ArrayList<>(List.of(file.selector().split(",", -1)));
    Map<String, IntToDoubleFunction> maps = new LinkedHashMap<>();
    if (items.stream().anyMatch(item -> (item + "=").startsWith(field.name() + "="))) {
      Categories categories = field.categories(rows);
      for (int code : categories.sortedCodes(file)) {
        maps.put(categories.mapName(code), row -> categories.indicator(row, code));
      }
      items.replaceAll(item -> item.equals(field.name()) ? String.join(",", maps.keySet()) : item);
      file.leaveSelector(String.join(",", items));
    }
    return maps;
  }
}
