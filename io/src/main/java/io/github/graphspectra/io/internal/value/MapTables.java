package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.DenseMatrix;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes values from arrays, and from the tables and positions that other modules read. */
public final class MapTables {
  private MapTables() {}

  /**
   * Loads what these mentions choose from a table.
   *
   * @param orientation where the nodes are if the table has no labels. Unless that is open, any
   *     labels are passed over
   * @param quantity the name of the whole array, or an empty string
   */
  public static Map<Request, Readings> read(
      MapTable given,
      String quantity,
      Unlabelled orientation,
      NodeIndex nodes,
      List<Request> requests)
      throws IOException {
    Source source = requests.get(0).source();
    if (given.nodes().size() == 0 || given.names().isEmpty()) {
      throw source.error("it holds no values. Save it again with its values");
    }
    if (given.transposed().isPresent()
        && nodes.size() > 0
        && !Unlabelled.fits(given.nodes().size(), nodes)
        && !Unlabelled.fits(given.names().size(), nodes)) {
      throw source.error(
          "it needs a row or a column for each of the %s nodes, but it has %s and %s. Check that the files belong together"
              .formatted(
                  nodes.known().size(),
                  Wording.count(given.nodes().size(), "row"),
                  Wording.count(given.names().size(), "column")));
    }
    boolean transposed =
        given.transposed().isPresent()
            && !orientation.isInRows(given.nodes().size(), given.names().size(), nodes, source);
    MapTable table = transposed ? given.transposed().orElseThrow() : given;
    Matching matching = match(table.nodes(), orientation, nodes, source);
    boolean isArray = given.transposed().isPresent();
    Choices choices =
        Choices.among(requests, isArray ? (transposed ? "row" : "column") : "map", table.names());
    if (!table.mayHoldCounts()) {
      choices.leaveOutDescriptions();
    }
    int[] maps = choices.taken();
    RecordValues cells =
        requests.stream().anyMatch(Request::isDeferred)
            ? new DeferredMaps(table, maps, transposed, source)
            : new StoredMaps(table, maps, transposed, source);
    boolean holdsCounts = table.mayHoldCounts() && table.names().size() > 1;
    Optional<Request> scaling = requests.stream().filter(Request::scalesCounts).findFirst();
    double[] totals = holdsCounts && scaling.isPresent() ? totals(table, scaling.get()) : null;
    String form = isArray ? table.form() + ", " + Unlabelled.form(!transposed) : table.form();
    int offered = table.names().size();

    Map<Request, Readings> shares = new HashMap<>();
    for (Request request : requests) {
      Provenance provenance =
          new Provenance(
              offered == 1 && table.names().get(0).isEmpty()
                  ? form
                  : form + "; " + choices.describe(request),
              quantity,
              offered,
              holdsCounts,
              Optional.empty());
      List<Heading> headings = choices.headings(request, map -> Arrays.binarySearch(maps, map));
      RecordValues values =
          NoData.of(request)
              .map(code -> code.mask(cells, measures(table, maps, cells)::get))
              .orElse(cells);
      Readings readings = new Readings(request.source(), provenance, headings, values, matching);
      // A gene that is taken out must be on the scale of the others.
      boolean scales =
          request.purpose() == Purpose.MAPS
              || (request.purpose() == Purpose.COVARIATES && !isArray);
      shares.put(request, totals != null && scales ? readings.scaledBy(totals) : readings);
    }
    return shares;
  }

  private static double[] totals(MapTable table, Request request) throws IOException {
    Optional<NoData> noData = NoData.of(request);
    return noData.isPresent() ? noData.get().totals(table) : table.totals();
  }

  /** Leaves out the indicators of categories, such as "type=B", whose 0 and 1 no file holds. */
  private static BitSet measures(MapTable table, int[] maps, RecordValues cells) {
    BitSet slots = new BitSet();
    for (int slot : IntStream.range(0, maps.length).toArray()) {
      slots.set(
          slot,
          !table.names().get(maps[slot]).contains("=")
              || IntStream.range(0, table.nodes().size())
                  .mapToDouble(record -> cells.get(record, slot))
                  .anyMatch(value -> value != 0 && value != 1 && !Double.isNaN(value)));
    }
    return slots;
  }

  /** Matches the positions that a file states to the nodes. */
  public static Readings of(Positions positions, NodeIndex nodes, Source source) {
    return of(positions, match(positions.nodes(), Unlabelled.EITHER, nodes, source), source);
  }

  /** Returns the positions that a graph's file states for its own nodes. */
  public static Readings ofGraph(Positions positions, Source source) {
    return of(positions, Matching.inOrder(positions.nodes().size()), source);
  }

  private static Readings of(Positions positions, Matching matching, Source source) {
    DenseMatrix values = positions.values();
    List<String> names =
        positions.geographic()
            ? List.of("longitude", "latitude", "height")
            : List.of("x", "y", "z");
    List<Heading> axes =
        IntStream.range(0, values.columns())
            .mapToObj(
                axis ->
                    new Heading(
                        axis < names.size() ? names.get(axis) : "axis " + (axis + 1),
                        axis + 1,
                        axis))
            .toList();
    RecordValues cells =
        new RecordValues() {
          @Override
          public double get(int record, int axis) {
            return values.get(record, axis);
          }

          @Override
          public String place(int record, int axis) {
            return "position " + (record + 1);
          }
        };
    Provenance provenance =
        new Provenance(positions.form(), "", axes.size(), false, Optional.of(positions));
    return new Readings(source, provenance, axes, cells, matching);
  }

  static Matching match(NodeSet rows, Unlabelled orientation, NodeIndex nodes, Source source) {
    if (nodes.size() == 0) {
      nodes.adopt(rows);
    }
    if (rows == nodes.set()) {
      return Matching.inOrder(rows.size());
    }
    if (rows.labels().isEmpty() || orientation != Unlabelled.EITHER) {
      if (!Unlabelled.fits(rows.size(), nodes)) {
        throw source.error(
            "it has values for %s, with no labels, and the graph has %s. Check that the files belong together"
                .formatted(Wording.count(rows.size(), "node"), nodes.known().size()));
      }
      return Unlabelled.byOrder(rows.size(), nodes, source);
    }
    IntList nodeOfRow = new IntList();
    for (String label : rows.labels().orElseThrow()) {
      nodeOfRow.add(nodes.add(nodes.isKnown(label) ? label : LabelText.canonical(label), source));
    }
    return Matching.of(nodeOfRow, nodes, row -> "row " + (row + 1), source);
  }
}
