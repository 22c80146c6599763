package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.time.TimeColumns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a node, a time and a value from each row. A selector names the value, or some times. */
final class LongTable {
  private LongTable() {}

  static Map<Request, Readings> read(
      Table table, NodeIndex nodes, NodeColumn labels, int time, List<Request> requests)
      throws IOException {
    Head head = labels.head();
    List<Integer> others = labels.others();
    Optional<TimeColumns> dating =
        TimeColumns.find(head, others)
            .filter(
                found ->
                    !found.columns().equals(List.of(time))
                        && others.stream()
                            .anyMatch(
                                column -> column != time && !found.columns().contains(column)));
    others.remove(Integer.valueOf(time));
    dating.ifPresent(found -> others.removeAll(found.columns()));
    table.start(head);
    Map<Integer, List<Request>> byColumn = new LinkedHashMap<>();
    for (Request request : requests) {
      byColumn
          .computeIfAbsent(
              valueColumn(table, others, labels.index(), request), first -> new ArrayList<>())
          .add(request);
    }
    int[] columns = byColumn.keySet().stream().mapToInt(Integer::intValue).toArray();
    // A range of times must not depend on the order of the rows.
    boolean sorts =
        requests.stream()
            .anyMatch(request -> request.source().selector().matches(".*(:|\\.\\.).*"));
    LongForm values = new LongForm(table, nodes, labels.index(), time, dating, columns, sorts);
    Map<Request, Readings> readings = new HashMap<>();
    for (int i = 0; i < columns.length; i++) {
      List<Request> sharing = byColumn.getOrDefault(columns[i], List.of());
      int firstSlot = i * values.times().size();
      for (Request request : sharing) {
        requireTimes(request.source(), values.times(), head, columns[i]);
      }
      String form =
          "long form, labelled by "
              + table.describe(labels.index())
              + ", with "
              + table.describe(columns[i]);
      readings.putAll(
          Choices.among(sharing, "time", values.times())
              .share(
                  form,
                  head.name(columns[i]),
                  values,
                  slot -> firstSlot + slot,
                  values.matching()));
    }
    readings.replaceAll((request, part) -> part.dated(values.dates()));
    return readings;
  }

  private static int valueColumn(Table table, List<Integer> others, int label, Request request) {
    Head head = table.head();
    Source source = request.source();
    int named = Role.VALUE.find(head.header());
    Selection selection = new Selection(source, "column", head.headings());
    int chosen = selection.find(source.selector().split("#", -1)[0]);
    ValueColumns usual =
        new ValueColumns(table, head, others, label, new Request(source, Purpose.MAPS));
    int[] columns = others.contains(named) ? new int[] {named} : usual.columns();
    if (others.contains(chosen) && (columns.length != 1 || !source.selector().matches("\\d+"))) {
      source.leaveSelector(source.selector().replaceFirst("[^#]*#?", ""));
      return chosen;
    }
    if (columns.length != 1) {
      throw source.choiceError(
          "column",
          Arrays.stream(columns)
              .mapToObj(column -> head.hasHeader() ? head.name(column) : "" + (column + 1))
              .toList());
    }
    List<String> left =
        others.stream()
            .filter(column -> column != columns[0] && !head.isText(column))
            .map(table::describe)
            .toList();
    if (!left.isEmpty()) {
      source.warn(
          "left out: "
              + Wording.list(left)
              + ". To take another column of values, name it after the file, as in FILE#a");
    }
    return columns[0];
  }

  /** A number is that of a column, and never the place of a time, which no user can see. */
  private static void requireTimes(Source source, List<String> times, Head head, int column) {
    if (!source.selector().isEmpty() && !new Selection(source, "time", times).startsWithName()) {
      if (!source.selector().equals(Integer.toString(column + 1))) {
        throw source.choiceError(
            "column of values or time",
            Stream.concat(Stream.of(head.name(column)), times.stream())
                .filter(name -> !name.isEmpty())
                .toList());
      }
      source.leaveSelector("");
    }
  }
}
