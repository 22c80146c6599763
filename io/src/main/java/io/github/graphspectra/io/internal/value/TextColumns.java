package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.Categories;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.StackedSamples;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The columns of a table that are read as {@link Categories}, beside its numbers. */
final class TextColumns {
  /** The map of one category. Its slot is below 0, apart from those of the numbers. */
  private record Indicator(int column, Categories categories, int code) {}

  private final Table table;
  private final Map<Integer, Categories> columns = new TreeMap<>();
  private final List<Indicator> indicators = new ArrayList<>();
  private final IntList lines = new IntList();

  TextColumns(Table table) {
    this.table = table;
  }

  void include(int column) {
    String name = table.head().name(column);
    columns.putIfAbsent(
        column, new Categories(name.isEmpty() ? Integer.toString(column + 1) : name));
  }

  Set<Integer> columns() {
    return columns.keySet();
  }

  /** Adds the table's present row. */
  void add() {
    if (!columns.isEmpty()) {
      columns.forEach((column, categories) -> categories.add(LabelText.read(table.text(column))));
      lines.add(table.line());
    }
  }

  /** Warns if some of these columns name samples that lie on top of each other. */
  void checkSamples(Source source, RecordValues cells, List<Heading> axes) {
    List<Categories> naming =
        columns.values().stream()
            .filter(column -> StackedSamples.mayBeNamedBy(column.name(), source))
            .toList();
    if (!naming.isEmpty() && lines.size() > 0) {
      DenseMatrix positions = DenseMatrix.zeros(lines.size(), axes.size());
      for (int axis = 0; axis < axes.size(); axis++) {
        for (int row = 0; row < lines.size(); row++) {
          positions.set(row, axis, cells.get(row, axes.get(axis).slot()));
        }
      }
      StackedSamples.check(source, naming, positions);
    }
  }

  /** Returns a map for each of some categories of a column, or for all if none is wanted. */
  List<Heading> headings(int column, List<String> wanted, Source source) {
    Categories categories = Objects.requireNonNull(columns.get(column));
    int[] codes =
        wanted.isEmpty()
            ? categories.sortedCodes(source)
            : wanted.stream().mapToInt(level -> code(categories, level, source)).toArray();
    List<Heading> headings = new ArrayList<>();
    for (int code : codes) {
      indicators.add(new Indicator(column, categories, code));
      headings.add(new Heading(categories.mapName(code), column + 1, -indicators.size()));
    }
    return headings;
  }

  private static int code(Categories categories, String level, Source source) {
    if (!categories.levels().contains(level)) {
      throw source.error(
          "%s has no category %s. Give one of %s"
              .formatted(
                  Wording.quote(categories.name()),
                  Wording.quote(level),
                  Wording.list(categories.levels())));
    }
    return categories.levels().indexOf(level);
  }

  /** Returns the values of these maps, beside the numbers. */
  RecordValues beside(RecordValues numbers) {
    return new RecordValues() {
      @Override
      public double get(int record, int slot) {
        return slot >= 0
            ? numbers.get(record, slot)
            : at(slot).categories.indicator(record, at(slot).code);
      }

      @Override
      public boolean isNoData(int record, int slot) {
        return slot >= 0 && numbers.isNoData(record, slot);
      }

      @Override
      public String place(int record, int slot) {
        return slot >= 0
            ? numbers.place(record, slot)
            : "line " + lines.get(record) + ", " + table.describe(at(slot).column);
      }

      @Override
      public Optional<int[]> support(int slot) {
        return slot >= 0
            ? numbers.support(slot)
            : Optional.of(
                IntStream.range(0, lines.size()).filter(row -> get(row, slot) != 0).toArray());
      }
    };
  }

  private Indicator at(int slot) {
    return indicators.get(-slot - 1);
  }
}
