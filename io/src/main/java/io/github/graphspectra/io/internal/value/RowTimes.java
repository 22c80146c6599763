package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.time.Timeline;
import io.github.graphspectra.io.internal.time.Timelines;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The time of each row of a long table. Times are numbered as they first appear. */
final class RowTimes {
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final IntList ofRow = new IntList();

  void add(String name) {
    ofRow.add(numbers.computeIfAbsent(name, unseen -> numbers.size()));
  }

  int of(int row) {
    return ofRow.get(row);
  }

  List<String> names() {
    return List.copyOf(numbers.keySet());
  }

  /** Returns whether any node has two rows at one time. */
  boolean repeats(IntList nodeOfRow) {
    long[] cells =
        IntStream.range(0, ofRow.size())
            .mapToLong(row -> (long) nodeOfRow.get(row) * numbers.size() + of(row))
            .sorted()
            .toArray();
    return IntStream.range(1, cells.length).anyMatch(i -> cells[i] == cells[i - 1]);
  }

  /**
   * Returns these times with one name for each instant, which nodes in different zones spell
   * differently.
   *
   * @param sorts whether jumbled times are to be put in order
   */
  RowTimes settled(boolean sorts) {
    List<String> names = names();
    Optional<Timeline> line = Timelines.best(names).filter(Timeline::isTime);
    if (line.isEmpty()) {
      return this;
    }
    List<BigDecimal> times = line.get().times();
    Map<BigDecimal, Integer> firstAt = new TreeMap<>();
    int[] first = new int[names.size()];
    Arrays.setAll(
        first,
        time ->
            line.get().isDated() ? firstAt.computeIfAbsent(times.get(time), unseen -> time) : time);
    RowTimes settled = new RowTimes();
    if (sorts && line.get().isJumbled()) {
      Arrays.stream(line.get().order())
          .forEach(
              time -> settled.numbers.putIfAbsent(names.get(first[time]), settled.numbers.size()));
    } else if (!line.get().isDated() || firstAt.size() == names.size()) {
      return this;
    }
    IntStream.range(0, ofRow.size()).forEach(row -> settled.add(names.get(first[of(row)])));
    return settled;
  }
}
