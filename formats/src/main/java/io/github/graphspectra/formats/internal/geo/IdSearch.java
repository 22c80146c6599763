package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the field by which the rows of an attribute table name the nodes of another file. Several
 * fields often hold the numbers 1 to n, each in its own order, so the first that fits will not do.
 */
final class IdSearch {
  private static final int DBASE_NAME_LENGTH = 10;

  private final Attributes table;
  private final Map<String, List<String>> own;
  private final NodeSet known;
  private final InputFile file;

  /** A field of the table, and the ids of the nodes that it is held against. */
  private record IdPairing(String field, List<String> rowIds, List<String> nodeIds) {
    List<Integer> rows() {
      Labels rows = Labels.of(rowIds);
      return nodeIds.stream().map(rows::indexOf).toList();
    }

    int matched() {
      return (int) rows().stream().filter(row -> row >= 0).count();
    }

    /** Every node has a row, or every row a node. */
    boolean fits() {
      return matched() == Math.min(rowIds.size(), nodeIds.size());
    }

    /** Lists of places from two years seldom agree in full. */
    boolean overlaps() {
      return 2 * matched() > Math.min(rowIds.size(), nodeIds.size());
    }

    boolean keepsOrder() {
      return rowIds.equals(nodeIds);
    }
  }

  IdSearch(Attributes table, NodeSet known, InputFile file) {
    this.table = table;
    this.known = known;
    this.file = file;
    own = table.idFields();
  }

  RowMatch match() {
    if (known.space(Path.class).equals(Optional.of(table.layer()))
        && known.size() == table.rows()) {
      return RowMatch.inOrder("", known);
    }
    Optional<String> named = file.labelColumn();
    if (named.isPresent()) {
      return byName(named.get());
    }
    if (known.size() == 0) {
      return RowMatch.inOrder("", NodeSet.unlabelled(table.rows()));
    }
    Optional<String> header = known.space(WeightsHeader.class).map(WeightsHeader::idField);
    if (header.isPresent()
        && table.fields().stream().anyMatch(field -> isSame(field.name(), header.get()))) {
      return byName(header.get());
    }
    List<IdPairing> shared = pairings(this::idsOfSameName).filter(IdPairing::overlaps).toList();
    if (shared.isEmpty()) {
      return byLabels();
    }
    RowMatch match = choose(shared);
    if (shared.stream().allMatch(pairing -> countsUp(pairing.rowIds()))) {
      file.warn(
          "the only id that it shares with the graph's layer, %s, just counts its rows. Check that both list their features in one order"
              .formatted(Wording.shorten(match.field())));
    }
    return match;
  }

  private RowMatch byName(String name) {
    String field =
        own.keySet().stream()
            .filter(candidate -> isSame(candidate, name))
            .min(Comparator.comparing(candidate -> !candidate.equals(name)))
            .orElseThrow(
                () ->
                    error(
                        "no field " + Wording.quote(name) + " has another id in each row",
                        own.keySet()));
    List<String> ids = Objects.requireNonNull(own.get(field));
    Optional<IdPairing> pairing =
        idsOfSameName(field).map(nodeIds -> new IdPairing(field, ids, nodeIds));
    return pairing.map(this::accept).orElseGet(() -> RowMatch.inOrder(field, NodeSet.of(ids)));
  }

  private RowMatch byLabels() {
    Optional<List<String>> labels =
        known
            .space(WeightsHeader.class)
            .map(header -> known.idFields().get(header.idField()))
            .or(() -> known.labels().map(List::copyOf));
    List<IdPairing> fitting = pairings(field -> labels).filter(IdPairing::fits).toList();
    if (!fitting.isEmpty()) {
      RowMatch match = choose(fitting);
      if (labels.filter(IdSearch::countsUp).isPresent()
          && fitting.stream().noneMatch(IdPairing::keepsOrder)) {
        file.warn(
            "its rows were matched by %s, which is wrong if the graph's ids are only the numbers of the rows"
                .formatted(Wording.shorten(match.field())),
            Remedy.of("name the field of ids, to be sure", Setting.LABEL_COLUMN));
      }
      return match;
    }
    if (known.size() != table.rows() || !labels.map(IdSearch::countsUp).orElse(true)) {
      throw error(
          "no field holds the ids of the " + known.size() + " nodes",
          pairings(field -> labels)
              .filter(pairing -> pairing.matched() > 0)
              .map(IdPairing::field)
              .toList());
    }
    file.warn(
        "no field holds the nodes' ids, so its rows were given to the nodes in their order, which is a guess");
    return RowMatch.inOrder("", known);
  }

  private RowMatch choose(List<IdPairing> fitting) {
    if (fitting.stream().map(IdPairing::rows).distinct().count() == 1) {
      return accept(fitting.get(0));
    }
    List<String> names = fitting.stream().map(IdPairing::field).toList();
    // Weights are written in the order of their table. Two layers may each number their own rows.
    IdPairing ordered =
        fitting.stream()
            .filter(pairing -> pairing.keepsOrder() && known.space(Path.class).isEmpty())
            .findFirst()
            .orElseThrow(
                () -> error("several fields fit the nodes' ids, each in its own order", names));
    file.warn(
        "the fields %s all fit the nodes' ids, and %s was taken, as it lists them in the graph's order"
            .formatted(Wording.list(names), Wording.shorten(ordered.field())),
        Remedy.of("name another", Setting.LABEL_COLUMN));
    return accept(ordered);
  }

  /** Rows that name labels are left to be matched as a table's are, extra ones included. */
  private RowMatch accept(IdPairing pairing) {
    if (known.labels().filter(labels -> labels.containsAll(pairing.nodeIds())).isPresent()
        && known.space(Path.class).isEmpty()) {
      return RowMatch.inOrder(pairing.field(), NodeSet.of(pairing.rowIds()));
    }
    int extra = table.rows() - pairing.matched();
    if (pairing.matched() == 0) {
      throw error(
          "no value of " + Wording.quote(pairing.field()) + " is the id of a node",
          own.keySet().stream().filter(field -> !field.equals(pairing.field())).toList());
    }
    if (extra > 0) {
      file.warn("left out, as not in the graph: " + Wording.count(extra, "row"));
    }
    return new RowMatch(pairing.field(), known, pairing.rows()::get);
  }

  private Stream<IdPairing> pairings(Function<String, Optional<List<String>>> nodeIds) {
    return own.entrySet().stream()
        .flatMap(
            field ->
                nodeIds
                    .apply(field.getKey())
                    .map(ids -> new IdPairing(field.getKey(), field.getValue(), ids))
                    .stream());
  }

  private Optional<List<String>> idsOfSameName(String field) {
    return known.idFields().entrySet().stream()
        .filter(other -> isSame(field, other.getKey()))
        .min(Comparator.comparing(other -> !other.getKey().equals(field)))
        .map(Map.Entry::getValue);
  }

  /** dBase cuts names short, and many of its writers change their case. */
  private static boolean isSame(String one, String other) {
    return one.equalsIgnoreCase(other)
        || (Math.min(one.length(), other.length()) == DBASE_NAME_LENGTH
            && one.regionMatches(true, 0, other, 0, DBASE_NAME_LENGTH));
  }

  private static boolean countsUp(List<String> ids) {
    int first = ids.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, ids.size())
        .allMatch(node -> ids.get(node).equals(Integer.toString(first + node)));
  }

  private InputException error(String problem, Collection<String> choices) {
    return file.error(
        problem,
        choices.isEmpty()
            ? Remedy.of("add a field of the nodes' ids")
            : Remedy.of(
                "name one of " + Wording.list(List.copyOf(choices)) + " as the labels",
                Setting.LABEL_COLUMN));
  }
}
