package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.io.internal.list.Categories;
import io.github.graphspectra.io.internal.list.DoubleList;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One attribute of every feature of a layer: numbers, unless some feature has text. */
final class Field {
  private final String name;
  private final DoubleList numbers = new DoubleList();
  private final Map<Integer, String> texts = new HashMap<>();

  /** The spelling of numbers with more digits than a double holds, as the ids of H3 and S2 have. */
  private final Map<Integer, String> longNumbers = new HashMap<>();

  private boolean hasNumber;

  Field(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  /** Rows come in ascending order, and those that are passed over are missing. */
  void set(int row, double number) {
    while (numbers.size() < row) {
      numbers.add(Double.NaN);
    }
    numbers.add(number);
    hasNumber |= !Double.isNaN(number);
  }

  void set(int row, double number, Supplier<String> spelling) {
    set(row, number);
    if (Math.abs(number) >= 0x1p53) {
      longNumbers.put(row, LabelText.canonical(spelling.get()));
    }
  }

  void set(int row, String text) {
    if (!text.isBlank()) {
      texts.put(row, LabelText.canonical(text));
    }
  }

  /** Text such as NA may stand for a missing number. */
  boolean isNumeric() {
    return hasNumber && texts.values().stream().allMatch(Numbers::isMissing);
  }

  /** Returns a field of text as categories. */
  Categories categories(int rows) {
    return Categories.of(
        name,
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    texts.getOrDefault(row, Double.isNaN(number(row)) ? "" : Names.of(number(row))))
            .toList());
  }

  double number(int row) {
    return row < numbers.size() ? numbers.get(row) : Double.NaN;
  }

  /** Returns the values as ids, if each row has its own and no number has a fraction. */
  Optional<List<String>> ids(int rows) {
    Set<String> ids = new LinkedHashSet<>();
    for (int row = 0; row < rows; row++) {
      String id = texts.get(row);
      if (id == null && number(row) % 1 == 0) {
        id = longNumbers.getOrDefault(row, Names.of(number(row)));
      }
      if (id == null || !ids.add(id)) {
        return Optional.empty();
      }
    }
    return Optional.of(List.copyOf(ids));
  }
}
