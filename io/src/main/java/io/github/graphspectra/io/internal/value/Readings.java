package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The values that were taken from one file, matched to the nodes of a {@link NodeIndex}. */
public final class Readings {
  private final Source source;
  private final Provenance provenance;
  private final List<Heading> headings;
  private final int[] slots;
  private final RecordValues cells;
  private final Matching matching;

  Readings(
      Source source,
      Provenance provenance,
      List<Heading> headings,
      RecordValues cells,
      Matching matching) {
    this.source = source;
    this.provenance = provenance;
    this.headings = headings;
    this.cells = cells;
    this.matching = matching;
    slots = headings.stream().mapToInt(Heading::slot).toArray();
  }

  /** Returns r1, r2 and so on, for realizations that have no names. */
  public static List<String> numberedNames(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> "r" + number).toList();
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Returns what is known of the values beside their numbers. */
  public Provenance provenance() {
    return provenance;
  }

  /** Returns the file's line of the summary: how many things it gave, and how it was read. */
  public String summary(int count, String noun) {
    return source.name()
        + ": "
        + Wording.count(count, noun)
        + " ("
        + source.account(provenance.form())
        + ")";
  }

  /** Returns the realizations or maps. */
  public List<Heading> headings() {
    return headings;
  }

  /** Returns the name of each realization, or r1, r2 and so on if the file has none. */
  public List<String> names() {
    List<String> names = headings.stream().map(Heading::name).toList();
    return names.stream().allMatch(String::isEmpty) ? numberedNames(names.size()) : names;
  }

  /** Returns what may tell the time of each realization: its date, its name, or nothing. */
  public List<String> times() {
    return headings.stream().map(Heading::time).toList();
  }

  /** Returns these values with the date of each realization that the file offers. */
  Readings dated(List<String> dates) {
    return new Readings(
        source,
        provenance,
        headings.stream().map(one -> one.at(dates.get(one.number() - 1))).toList(),
        cells,
        matching);
  }

  /** Returns what the file calls the quantity, or its only realization. */
  public Optional<String> title() {
    boolean isAlone = provenance.quantity().isEmpty() && headings.size() == 1;
    return Optional.of(isAlone ? headings.get(0).name() : provenance.quantity())
        .filter(name -> !name.isEmpty());
  }

  /** Returns whether labels matched the values to the nodes, and not their order. */
  public boolean isLabelled() {
    return matching.byLabel();
  }

  /** Returns whether the file mentions a node. */
  public boolean has(int node) {
    return record(node) >= 0;
  }

  /** Returns the place of a node among those of the file, or -1. */
  public int record(int node) {
    return matching.record(node);
  }

  /** Returns a value, or NaN. */
  public double get(int node, int realization) {
    return has(node) ? ofRecord(record(node), realization) : Double.NaN;
  }

  /** Returns the value of the node at this place in the file, or NaN. */
  public double ofRecord(int record, int realization) {
    return cells.get(record, slots[realization]);
  }

  /**
   * Returns the same, given the record's place in the {@link #support}, or else the record again.
   */
  public double ofRecord(int record, int map, int entry) {
    return cells.get(record, slots[map], entry);
  }

  /** Returns false if a map is known to lack no value of any record. */
  public boolean mayHaveGaps(int map) {
    return cells.mayHaveGaps(slots[map]);
  }

  /** Returns whether a node's value is missing because it is the user's no-data value. */
  public boolean isNoData(int node, int map) {
    return has(node) && isNoDataAt(record(node), map);
  }

  /** Returns the records outside which a map is 0, if it is kept sparse. */
  public Optional<int[]> support(int map) {
    return cells.support(slots[map]);
  }

  /** Returns whether the values stay in the file until they are asked for. */
  public boolean isDeferred() {
    return cells.deferred().isPresent();
  }

  /** Returns how many values are stored for a map, if that may be fewer than one for each node. */
  public Optional<Integer> entries(int map) {
    return cells
        .deferred()
        .map(file -> file.entries(slots[map]))
        .or(() -> support(map).map(records -> records.length));
  }

  /** Loads deferred maps in one pass, which would otherwise take several. */
  public void load(int[] maps) {
    cells.deferred().ifPresent(file -> file.load(Arrays.stream(maps).map(map -> slots[map])));
  }

  /** Returns a row for each of these nodes and a column for each of these realizations. */
  public DenseMatrix toMatrix(int[] nodes, int[] realizations) {
    Limits.VALUES.check((long) nodes.length * realizations.length, source);
    DenseMatrix matrix = DenseMatrix.zeros(nodes.length, realizations.length);
    for (int row = 0; row < nodes.length; row++) {
      for (int column = 0; column < realizations.length; column++) {
        matrix.set(row, column, get(nodes[row], realizations[column]));
      }
    }
    return matrix;
  }

  /** Returns these realizations of the values. */
  public Readings inOrder(int[] realizations) {
    return new Readings(
        source,
        provenance,
        Arrays.stream(realizations).mapToObj(headings::get).toList(),
        cells,
        matching);
  }

  /** Returns the same file with other maps. */
  Readings with(List<Heading> others, UnaryOperator<RecordValues> values) {
    return new Readings(source, provenance, others, values.apply(cells), matching);
  }

  /** Returns these values for another index, in which the nodes of theirs start at some place. */
  public Readings moved(NodeIndex from, NodeIndex to, int start) {
    int own = from.known().size();
    int[] nodes = IntStream.range(0, from.size()).map(node -> start + node).toArray();
    for (int node = own; node < nodes.length; node++) {
      String label = from.label(node);
      nodes[node] =
          to.addStranger(
              own == to.known().size()
                  ? label
                  : from.set().hemisphere().map(side -> side.label(label)).orElse(label));
    }
    int[] records = new int[to.size()];
    Arrays.fill(records, -1);
    IntStream.range(0, nodes.length).forEach(node -> records[nodes[node]] = record(node));
    return new Readings(
        source, provenance, headings, cells, new Matching(records, matching.byLabel()));
  }

  /** Returns how many records the file has, up to the last that is a node's. */
  public int recordCount() {
    return matching.records().max().orElse(-1) + 1;
  }

  /** Returns where in the file a value stands. */
  String place(int record, int map) {
    return cells.place(record, slots[map]);
  }

  /** Returns whether a record's value is missing because it is the user's no-data value. */
  boolean isNoDataAt(int record, int map) {
    return cells.isNoData(record, slots[map]);
  }

  /** Returns whether the no-data value was met in values of which these are the means. */
  public boolean hidesNoData() {
    return cells.hidesNoData();
  }

  /** Returns these values with the last node moved to the front. */
  public Readings withLastNodeFirst() {
    return new Readings(source, provenance, headings, cells, matching.withLastNodeFirst());
  }

  /** Returns these counts as they are once each record's total is made the usual one. */
  Readings scaledBy(double[] totals) {
    source.use(Hint.NORMALIZE_COUNTS);
    return new Readings(
        source,
        provenance.scaled(),
        headings,
        new ScaledCounts(cells, totals, provenance.offered(), source),
        matching);
  }

  /** Returns the error for a gap. */
  public InputException errorAt(int node, int realization, Notice notice) {
    return source.errorAt(place(record(node), realization), notice);
  }
}
