package io.github.graphspectra.io.internal.list;

import io.github.graphspectra.internal.nodes.LabelOrder;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A column of names, each of which stands for a category. */
public final class Categories {
  /** Each becomes a map, so more are surely ids. */
  public static final int MOST = 10_000;

  /** "None" is no gap, as it may well be a treatment. */
  private static final Set<String> GAPS = Set.of("", "NA", "N/A", "NaN", "nan", "<NA>");

  private final String name;
  private final List<String> levels = new ArrayList<>();
  private final Map<String, Integer> codeOfLevel = new HashMap<>();
  private final IntList codes = new IntList();

  /** Starts a column with no rows. */
  public Categories(String name) {
    this.name = name;
  }

  /** Returns a whole column. */
  public static Categories of(String name, List<String> cells) {
    Categories column = new Categories(name);
    cells.forEach(column::add);
    return column;
  }

  /** Adds a row. */
  public void add(String cell) {
    if (!GAPS.contains(cell) && codeOfLevel.putIfAbsent(cell, levels.size()) == null) {
      levels.add(cell);
    }
    codes.add(codeOfLevel.getOrDefault(cell, -1));
  }

  /** Returns the column's name. */
  public String name() {
    return name;
  }

  /** Returns the categories, in the order of their codes. */
  public List<String> levels() {
    return levels;
  }

  /** Returns the number of rows. */
  public int size() {
    return codes.size();
  }

  /** Returns a row's category, or −1 for a gap. */
  public int code(int row) {
    return codes.get(row);
  }

  /** Returns the codes in the order of their names, and refuses too many to be maps. */
  public int[] sortedCodes(InputFile file) {
    if (levels.size() > MOST) {
      throw file.error(
          "%s has more than the limit of %s categories. Name another column"
              .formatted(Wording.quote(name), MOST));
    }
    if (levels.isEmpty()) {
      throw file.error(Wording.quote(name) + " has only missing values. Name another column");
    }
    return levels.stream().sorted(LabelOrder.NATURAL).mapToInt(levels::indexOf).toArray();
  }

  /** Returns the name of a category's map, as in "type=a". */
  public String mapName(int code) {
    return name + "=" + levels.get(code);
  }

  /** Returns that map's value in a row: 1, 0, or NaN for a gap. */
  public double indicator(int row, int code) {
    return code(row) < 0 ? Double.NaN : code(row) == code ? 1 : 0;
  }
}
