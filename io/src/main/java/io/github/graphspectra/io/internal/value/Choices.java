package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What each mention of a table takes from it. Places are those of the table's columns, or of its
 * rows where the nodes are in columns.
 */
final class Choices {
  private final List<Request> requests;
  private final String kind;
  private final List<String> names;
  private final Map<Request, int[]> chosen = new HashMap<>();
  private final List<Request> takingAll = new ArrayList<>();
  private final Map<Request, ValueColumns> guessed = new LinkedHashMap<>();

  /** The places that the file offers as maps, and over which a node's counts are totalled. */
  private int[] offered = {};

  private Choices(List<Request> requests, String kind, List<String> names) {
    this.requests = requests;
    this.kind = kind;
    this.names = names;
  }

  /** Chooses among things that all hold values. */
  static Choices among(List<Request> requests, String kind, List<String> names) {
    Choices choices = new Choices(requests, kind, names);
    for (Request request : requests) {
      if (request.source().selector().isEmpty()) {
        choices.takingAll.add(request);
      }
      choices.chosen.put(request, new Selection(request.source(), kind, names).take());
    }
    choices.offered = IntStream.range(0, names.size()).toArray();
    return choices;
  }

  /** Chooses among the columns of a table, whose labels are in the column {@code label}, or -1. */
  static Choices ofColumns(
      List<Request> requests, Table table, List<Integer> candidates, int label) {
    Head head = table.head();
    Choices choices = new Choices(requests, "column", head.headings());
    for (Request request : requests) {
      if (request.source().selector().isEmpty()) {
        choices.guess(request, new ValueColumns(table, head, candidates, label, request));
      } else {
        choices.select(request, label, table);
      }
    }
    choices.settleGuesses();
    Request asMaps = new Request(table.source(), Purpose.MAPS);
    boolean forMaps =
        requests.stream()
            .anyMatch(
                request ->
                    request.purpose() == Purpose.MAPS || request.purpose() == Purpose.COVARIATES);
    choices.offered =
        forMaps ? new ValueColumns(table, head, candidates, label, asMaps).columns() : new int[0];
    return choices;
  }

  /** Keeps ids and positions from the mentions that take all of a table known only by its names. */
  void leaveOutDescriptions() {
    List<Integer> positions = Axes.positions(names);
    IntPredicate isId =
        place -> Role.namesCode(names.get(place)) || Role.INDEX.fits(names.get(place));
    for (Request request : takingAll) {
      IntPredicate isLeft =
          request.purpose() == Purpose.POSITIONS
              ? isId.or(
                  place ->
                      !positions.isEmpty()
                          && !positions.contains(place)
                          && !Axes.isHeight(names.get(place)))
              : isId.or(Axes.globe(names)::contains);
      List<String> left = Arrays.stream(of(request)).filter(isLeft).mapToObj(names::get).toList();
      if (!left.isEmpty() && left.size() < names.size()) {
        chosen.put(request, Arrays.stream(of(request)).filter(isLeft.negate()).toArray());
        request
            .source()
            .warn(
                "left out by their names: "
                    + Wording.list(left)
                    + ". To choose columns, name them after the file, as in FILE#a,b");
      }
    }
  }

  private void guess(Request request, ValueColumns columns) {
    if (columns.columns().length == 0) {
      throw request
          .source()
          .error(
              "no column holds numbers",
              Remedy.of("give a label and then a value for each node"),
              Remedies.NAME_LABELS,
              Remedies.STATE_LAYOUT);
    }
    guessed.put(request, columns);
    chosen.put(request, columns.columns());
  }

  private void select(Request request, int label, Table table) {
    int[] columns =
        Arrays.stream(new Selection(request.source(), kind, names).take())
            .filter(column -> column != label)
            .toArray();
    if (columns.length == 0) {
      throw request
          .source()
          .error(
              table.describe(label) + " holds the labels",
              Remedy.of("choose another"),
              Remedies.NAME_LABELS,
              Remedies.MATCH_BY_ORDER);
    }
    chosen.put(request, columns);
  }

  /** The coordinates and covariates in a table are not among its maps, nor a covariate a height. */
  private void settleGuesses() {
    Set<Integer> heights = takenFor(Purpose.COVARIATES, Purpose.MAPS, Purpose.SIGNALS);
    heights.removeIf(column -> !Axes.isHeight(names.get(column)) || !isSelected(column));
    leaveOut(Purpose.POSITIONS, heights);
    leaveOut(Purpose.MAPS, takenFor(Purpose.POSITIONS, Purpose.COVARIATES));
    Set<Integer> taken = takenFor(Purpose.values());
    guessed.forEach((request, columns) -> columns.warn(request.source(), taken));
  }

  private boolean isSelected(int column) {
    return requests.stream()
        .anyMatch(
            request ->
                !guessed.containsKey(request)
                    && Arrays.stream(of(request)).anyMatch(its -> its == column));
  }

  private void leaveOut(Purpose purpose, Set<Integer> taken) {
    guessed.forEach(
        (request, columns) -> {
          if (request.purpose() == purpose) {
            columns.leaveTaken(taken);
            chosen.put(request, columns.columns());
          }
        });
  }

  private Set<Integer> takenFor(Purpose... purposes) {
    return requests.stream()
        .filter(request -> List.of(purposes).contains(request.purpose()))
        .flatMap(request -> Arrays.stream(of(request)).boxed())
        .collect(Collectors.toSet());
  }

  int[] of(Request request) {
    return Objects.requireNonNull(chosen.get(request));
  }

  /** Returns the places that any mention takes, ascending. */
  int[] taken() {
    return takenFor(Purpose.values()).stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /** Returns the places that must be read, ascending. */
  int[] needed() {
    return IntStream.concat(Arrays.stream(taken()), Arrays.stream(totalled()))
        .distinct()
        .sorted()
        .toArray();
  }

  private int[] totalled() {
    Set<Integer> others = takenFor(Purpose.POSITIONS, Purpose.COVARIATES);
    return requests.stream().anyMatch(Request::scalesCounts)
        ? Arrays.stream(offered).filter(place -> !others.contains(place)).toArray()
        : new int[0];
  }

  List<Heading> headings(Request request, IntUnaryOperator slotOfPlace) {
    return Arrays.stream(of(request))
        .mapToObj(place -> new Heading(names.get(place), place + 1, slotOfPlace.applyAsInt(place)))
        .toList();
  }

  /** Returns "values from columns jan, feb". */
  String describe(Request request) {
    List<String> taken =
        headings(request, place -> place).stream().map(Heading::nameOrNumber).toList();
    return "values from " + kind + (taken.size() == 1 ? " " : "s ") + Wording.list(taken);
  }

  /** Hands each mention its part of what was read. */
  Map<Request, Readings> share(
      String form,
      String quantity,
      RecordValues cells,
      IntUnaryOperator slotOfPlace,
      Matching matching) {
    Map<Request, Readings> shares = new HashMap<>();
    int[] slots = Arrays.stream(totalled()).map(slotOfPlace).toArray();
    for (Request request : requests) {
      Provenance provenance =
          new Provenance(form + "; " + describe(request), quantity, offered.length);
      RecordValues values =
          NoData.of(request).map(code -> code.mask(cells, slot -> true)).orElse(cells);
      Readings readings =
          new Readings(
              request.source(), provenance, headings(request, slotOfPlace), values, matching);
      boolean scales = request.scalesCounts() && slots.length > 1;
      shares.put(request, scales ? readings.scaledBy(totals(values, slots, matching)) : readings);
    }
    return shares;
  }

  private static double[] totals(RecordValues cells, int[] slots, Matching matching) {
    double[] totals = new double[matching.records().max().orElse(-1) + 1];
    matching
        .records()
        .filter(record -> record >= 0)
        .forEach(
            record ->
                totals[record] =
                    Arrays.stream(slots)
                        .mapToDouble(slot -> cells.get(record, slot))
                        .filter(Double::isFinite)
                        .sum());
    return totals;
  }
}
