package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.StackedSamples;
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
import java.util.Optional;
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

  private final Map<Request, CategoryChoice> categories = new HashMap<>();

  /** None unless the places are a table's columns. */
  private Optional<TextColumns> texts = Optional.empty();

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
      if (request.purpose() == Purpose.CATEGORIES) {
        choices.selectNames(request, candidates, label, table);
      } else if (request.source().selector().isEmpty()) {
        choices.guess(request, new ValueColumns(table, head, candidates, label, request));
      } else {
        if (request.isOfMaps()) {
          choices.categories.put(request, CategoryChoice.take(request.source(), head));
        }
        choices.select(request, label, table);
      }
    }
    choices.prepareTexts(table, candidates);
    choices.settleGuesses();
    Request asMaps = new Request(table.source(), Purpose.MAPS);
    boolean forMaps = requests.stream().anyMatch(Request::isOfMaps);
    choices.offered =
        forMaps ? new ValueColumns(table, head, candidates, label, asMaps).columns() : new int[0];
    return choices;
  }

  /** Keeps ids and positions from the mentions that take all of a table known only by its names. */
  void leaveOutDescriptions() {
    List<Integer> positions = Axes.positions(names);
    IntPredicate isId =
        place ->
            !names.get(place).contains("=")
                && (Role.namesCode(names.get(place)) || Role.INDEX.fits(names.get(place)));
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

  private void selectNames(Request request, List<Integer> candidates, int label, Table table) {
    if (request.source().selector().isEmpty()) {
      chosen.put(request, candidates.stream().mapToInt(Integer::intValue).toArray());
    } else {
      select(request, label, table);
    }
    if (of(request).length != 1) {
      throw request.source().error("name one of its columns after the file, as in FILE#sample");
    }
    categories.put(request, CategoryChoice.of(of(request)[0]));
  }

  /** Positions are read with any columns that may name samples, to see whether those overlap. */
  private void prepareTexts(Table table, List<Integer> candidates) {
    TextColumns columns = new TextColumns(table);
    categories.values().forEach(choice -> choice.columns().forEach(columns::include));
    if (requests.stream().anyMatch(request -> request.purpose() == Purpose.POSITIONS)) {
      candidates.stream()
          .filter(column -> StackedSamples.mayBeNamedBy(names.get(column), table.source()))
          .forEach(columns::include);
    }
    texts = Optional.of(columns);
  }

  /** Reads the text of the table's present row. */
  void readTexts() {
    texts.ifPresent(TextColumns::add);
  }

  /** Returns whether some mention takes a column as categories. */
  boolean hasCategories() {
    return categories.values().stream().anyMatch(choice -> !choice.columns().isEmpty());
  }

  private IntStream numbersOf(Request request) {
    Set<Integer> ofText = categories.getOrDefault(request, CategoryChoice.NONE).columns();
    return Arrays.stream(of(request)).filter(place -> !ofText.contains(place));
  }

  /** The coordinates and covariates in a table are not among its maps, nor a covariate a height. */
  private void settleGuesses() {
    Set<Integer> noAxes = takenFor(Purpose.COVARIATES, Purpose.MAPS, Purpose.SIGNALS);
    noAxes.removeIf(column -> !Axes.isHeight(names.get(column)) || !isSelected(column));
    noAxes.addAll(takenFor(Purpose.CATEGORIES));
    leaveOut(Purpose.POSITIONS, noAxes);
    leaveOut(Purpose.COVARIATES, takenFor(Purpose.CATEGORIES));
    leaveOut(Purpose.MAPS, takenFor(Purpose.POSITIONS, Purpose.COVARIATES, Purpose.CATEGORIES));
    Set<Integer> taken = takenFor(Purpose.values());
    texts.ifPresent(columns -> taken.addAll(columns.columns()));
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

  /** Returns the places that any mention takes as numbers, ascending. */
  int[] taken() {
    return requests.stream().flatMapToInt(this::numbersOf).distinct().sorted().toArray();
  }

  /** Returns the places that must be read, ascending. */
  int[] needed() {
    return IntStream.concat(Arrays.stream(taken()), Arrays.stream(totalled()))
        .distinct()
        .sorted()
        .toArray();
  }

  private int[] totalled() {
    Set<Integer> others = takenFor(Purpose.POSITIONS, Purpose.COVARIATES, Purpose.CATEGORIES);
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
      if (request.scalesCounts() && slots.length > 1 && numbersOf(request).findAny().isPresent()) {
        readings = readings.scaledBy(totals(values, slots, matching));
      }
      shares.put(
          request, texts.isPresent() ? withTexts(request, readings, cells, texts.get()) : readings);
    }
    return shares;
  }

  private Readings withTexts(
      Request request, Readings readings, RecordValues cells, TextColumns columns) {
    if (request.purpose() == Purpose.POSITIONS) {
      columns.checkSamples(request.source(), cells, readings.headings());
    }
    CategoryChoice choice = categories.getOrDefault(request, CategoryChoice.NONE);
    return choice.columns().isEmpty() ? readings : choice.expand(readings, columns);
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
