package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.internal.table.TimeText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the pairs of columns that may hold the two ends of an edge. */
final class EndColumns {
  /** Words in which the names of the two ends differ. */
  private static final Map<String, List<String>> PARTNERS =
      Map.of(
          "from", List.of("to"),
          "source", List.of("target"),
          "src", List.of("dst", "tgt"),
          "start", List.of("end"),
          "origin", List.of("destination", "dest"),
          "1", List.of("2"),
          "a", List.of("b"),
          "i", List.of("j"));

  private static final int SEARCHED_COLUMNS = 100;

  private EndColumns() {}

  /** Returns the columns that --edge-columns gives. */
  static Optional<int[]> chosen(Selection columns, Source source) {
    Optional<int[]> ends =
        source
            .use(Hint.EDGE_COLUMNS)
            .map(
                names ->
                    Arrays.stream(names)
                        .mapToInt(name -> columns.require(name, Setting.EDGE_COLUMNS))
                        .toArray());
    if (ends.isPresent() && ends.get()[0] == ends.get()[1]) {
      throw source.error(
          "one column is named for both ends of the edges",
          Remedy.of("name two", Setting.EDGE_COLUMNS));
    }
    return ends;
  }

  /** Returns the likeliest pair, by name or else by place, and then any others. */
  static List<List<Integer>> of(Head head) {
    int from = Role.SOURCE.find(head.header());
    int to = Role.TARGET.find(head.header());
    int first = startsWithRowNumbers(head) ? 1 : 0;
    List<List<Integer>> twins = head.width() > 2 ? twins(head) : List.of();
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    if (from >= 0 && to >= 0) {
      pairs.add(List.of(from, to));
    } else if (twins.stream().noneMatch(pair -> pair.contains(first) || pair.contains(first + 1))) {
      pairs.add(List.of(first, first + 1));
    }
    pairs.addAll(twins);
    return List.copyOf(pairs);
  }

  private static boolean startsWithRowNumbers(Head head) {
    boolean namedId = Role.key(head.name(0)).equals("id") && Head.isCounter(head.column(0));
    return head.width() > 2 && (head.hasIndexColumn() || (namedId && head.width() > 3));
  }

  /** Returns the pairs of labels whose names differ in one word, as name_1 and name_2 do. */
  private static List<List<Integer>> twins(Head head) {
    List<List<String>> names =
        head.header().stream()
            .limit(SEARCHED_COLUMNS)
            .map(name -> Role.words(name.replaceFirst("(?<=\\D)([12])$", " $1")))
            .toList();
    List<List<Integer>> twins = new ArrayList<>();
    for (int from = 0; from < names.size(); from++) {
      List<String> words = names.get(from);
      for (int word = 0; word < words.size() && holdsLabels(head, from, words); word++) {
        for (String partner : PARTNERS.getOrDefault(words.get(word), List.of())) {
          List<String> other = new ArrayList<>(words);
          other.set(word, partner);
          if (names.contains(other)) {
            twins.add(List.of(from, names.indexOf(other)));
          }
        }
      }
    }
    return twins;
  }

  private static boolean holdsLabels(Head head, int column, List<String> words) {
    return head.isText(column)
        ? head.column(column).stream().noneMatch(TimeText::isDate)
        : Role.SOURCE.fits(head.name(column))
            || words.stream()
                .anyMatch(
                    word -> Role.NODE.fits(word) || Role.namesCode(word) || word.equals("index"));
  }
}
