package io.github.graphspectra.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.cli.exchange.Objection.Idiom;
import io.github.graphspectra.cli.exchange.Objection.Way;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.table.TimeText;
import io.github.graphspectra.io.internal.value.LabelPlace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds the columns that label the rows of frames. The reader of tables decides, as it would for
 * their CSV files, but is asked early, because other objects may have to follow those labels.
 */
final class IdColumns {
  static final String NODE = "node";

  private static final int SAMPLED_ROWS = 101;

  private final List<Operand> operands;
  private final boolean fileHasNodes;
  private final Map<Operand, Integer> found = new HashMap<>();
  private final List<Operand> missed = new ArrayList<>();
  private final List<Objection> warnings = new ArrayList<>();
  private Ids known = Ids.NONE;
  private boolean knownAreOwn;

  /** The first operand gives the nodes, unless a file does. */
  IdColumns(List<Operand> operands, boolean fileHasNodes) {
    this.operands = operands;
    this.fileHasNodes = fileHasNodes;
  }

  static boolean namesIds(String heading) {
    return Role.NODE.fits(heading) || Role.namesCode(heading);
  }

  /** Labels each frame by its column of ids, if it has one, and returns the warnings. */
  List<Objection> identify() throws IOException {
    for (Operand operand : operands) {
      if (operand.hasShapes()) {
        joinShapes(operand, operand.frame().orElseThrow());
      } else if (operand.hasRowForEachNode() && operand.frame().isPresent()) {
        study(operand, operand.frame().get());
      }
      boolean hasOwn =
          operand.isEdgeList() || (operand.hasRowForEachNode() && !operand.isPositional());
      if (!fileHasNodes && !knownAreOwn && hasOwn) {
        known = operand.labels();
        knownAreOwn = true;
      } else if (!fileHasNodes && known.isEmpty() && operand.isPositional()) {
        known = operand.labels().isEmpty() ? Ids.counting(operand.rows()) : operand.labels();
      }
    }
    for (Operand operand : found.keySet()) {
      if (knownAreOwn && operand.index().countAmong(known) > 0 && mayYieldToIndex(operand, known)) {
        operand.labelBy(-1, operand.index());
      }
    }
    return warnings;
  }

  /** Codes such as FIPS may be only one more column, if they are none of these nodes. */
  boolean mayYieldToIndex(Operand operand, Ids nodes) {
    if (operand.idColumn() < 0 || operand.labels().countAmong(nodes) > 0) {
      return false;
    }
    Frame.Series ids = operand.frame().orElseThrow().columns().get(operand.idColumn());
    boolean leads = operand.idColumn() == 0 && (ids.isText() || Role.NODE.fits(ids.name()));
    return !leads && !operand.index().isEmpty() && indexesAgree();
  }

  /** Returns whether the reader would not find the ids where they stand. */
  boolean wouldBeMissed(Operand operand) {
    return missed.contains(operand);
  }

  /** Shapes come with all the columns of their frame, of which only shared ids count. */
  private void joinShapes(Operand operand, Frame frame) {
    List<Operand> others = operands.stream().filter(other -> !other.hasShapes()).toList();
    int column = new ShapeFrame(frame).sharedIds(operand.index(), others);
    if (column >= 0 && operand.labelling() != Labelling.STATED) {
      take(operand, frame, column);
    }
  }

  private void study(Operand operand, Frame frame) throws IOException {
    boolean isIndexed = isIndexed(operand);
    LabelPlace place = ask(operand, isIndexed ? withIndex(operand, frame) : frame);
    boolean hasTimes = operand.isDated() || Role.TIME.find(frame.names()) >= 0;
    // The numbers of unlabelled nodes may be in a header by chance.
    boolean hasNodesInHeader =
        place.inHeader() && (knownAreOwn || (hasTimes && operand.rows() != known.size()));
    if (hasNodesInHeader || (fileHasNodes && (operand.isDated() || startsWithTimes(frame)))) {
      operand.leaveToReader();
    } else if (isIndexed) {
      if (hasTimes && !operand.index().areDistinct()) {
        operand.leaveToReader();
      }
    } else if (place.column() >= 0 && isCredible(operand, frame, place.column())) {
      take(operand, frame, place.column());
    } else if (!knownAreOwn && frame.columns().size() > 1) {
      // With no labels to go by, the reader looks only at the first columns.
      for (int column = 0; column < frame.columns().size() && operand.idColumn() < 0; column++) {
        if ((isPlainlyIds(frame, column) || joinsAnother(operand, frame, column))
            && new Ids(frame.cells(column)).areDistinct()) {
          take(operand, frame, column);
          missed.add(operand);
        }
      }
    }
  }

  /** Ranks look like shuffled row numbers, and an axis of a grid like those in their order. */
  private boolean isCredible(Operand operand, Frame frame, int column) {
    Ids cells = new Ids(frame.cells(column));
    if (isPlainlyIds(frame, column) || !cells.couldNumber(operand.rows())) {
      return true;
    }
    if (!cells.areNumbersOutOfOrder()) {
      return !operand.areCoordinates() || frame.columns().size() > 2;
    }
    String name = frame.names().get(column);
    if (!cells.areDistinct()
        || (knownAreOwn && othersOfName(operand, name).findAny().isPresent())) {
      return knownAreOwn;
    }
    if (!knownAreOwn && !operand.areCoordinates() && Role.mayNameRowNumbers(name, column)) {
      return true;
    }
    warnings.add(
        Objection.of(
            "%s: the column %s could hold ranks or the numbers of nodes, and was read as %s"
                .formatted(operand.name(), Wording.quote(name), knownAreOwn ? "nodes" : "values"),
            new Way("if it holds the nodes, name it", Idiom.STATE_COLUMN),
            Way.of("if it holds values, make it the last column")));
    return knownAreOwn;
  }

  /** A column that the coordinates share with values, in another order, is there to join them. */
  private boolean joinsAnother(Operand operand, Frame frame, int column) {
    String name = frame.names().get(column);
    if (!operand.areCoordinates() || Role.AXIS.fits(name)) {
      return false;
    }
    Ids own = new Ids(frame.cells(column));
    return own.areNumbers()
        && othersOfName(operand, name).anyMatch(its -> its.areAmong(own) && !its.sameAs(own));
  }

  private Stream<Ids> othersOfName(Operand operand, String name) {
    return operands.stream()
        .filter(other -> other != operand)
        .flatMap(other -> other.frame().stream())
        .filter(frame -> frame.names().contains(name))
        .map(frame -> new Ids(frame.cells(frame.names().indexOf(name))));
  }

  /** Numbers may be only those of the rows, and then a column of ids counts for more. */
  static boolean isIndexed(Operand operand) {
    Ids index = operand.index();
    return operand.labelling() == Labelling.STATED || !(index.isEmpty() || index.areNumbers());
  }

  static Frame withIndex(Operand operand, Frame frame) {
    return frame.withFirst(operand.isDated() ? "time" : NODE, operand.index().texts());
  }

  private LabelPlace ask(Operand operand, Frame frame) throws IOException {
    Source source = new Source(Path.of(operand.name()), new ArrayList<>());
    return LabelPlace.of(
        open(frame.head(SAMPLED_ROWS), source),
        known.areDistinct() ? known.texts() : List.of(),
        search -> source.guard(() -> search.in(open(withoutValues(frame), source))));
  }

  private static Frame withoutValues(Frame frame) {
    return new Frame(
        frame.rows(),
        frame.columns().stream()
            .map(
                column ->
                    column.isText() || namesIds(column.name())
                        ? column
                        : new Frame.Series(column.name(), false, row -> "0"))
            .toList());
  }

  private static Table open(Frame frame, Source source) throws IOException {
    StringWriter csv = new StringWriter();
    frame.write(csv);
    byte[] bytes = csv.toString().getBytes(UTF_8);
    return Table.open(new ByteArrayInputStream(bytes), source, new TextOptions(UTF_8, '.'), ',');
  }

  private static boolean startsWithTimes(Frame frame) {
    return frame.rows() > 0
        && Role.TIME.fits(frame.names().get(0))
        && TimeText.isDate(frame.cells(0).get(0))
        && new Ids(frame.cells(0)).areDistinct();
  }

  private static boolean isPlainlyIds(Frame frame, int column) {
    String name = frame.names().get(column);
    boolean leads = column == 0 && frame.columns().get(0).isText() && !Role.TIME.fits(name);
    return (leads || namesIds(name)) && frame.cells(column).stream().noneMatch(Numbers::isFraction);
  }

  /** Labels that recur are those of the long form, or a fault for the reader to report. */
  private void take(Operand operand, Frame frame, int column) {
    Ids ids = new Ids(frame.cells(column));
    if (ids.areDistinct()) {
      operand.labelBy(column, ids);
      found.put(operand, column);
    } else if ((knownAreOwn && operand.rows() > known.size())
        || (isPlainlyIds(frame, column) && !namesGroups(frame, ids))) {
      operand.leaveToReader();
    }
  }

  /** The code of a county's state recurs too, in a frame that has a row for each node. */
  private boolean namesGroups(Frame frame, Ids ids) {
    return !fileHasNodes
        && Role.TIME.find(frame.names()) < 0
        && (known.isEmpty() || frame.rows() <= known.size())
        && 2 * ids.texts().stream().distinct().count() <= frame.rows();
  }

  /** Returns whether matching frames by their indexes would never part the rows of one id. */
  private boolean indexesAgree() {
    Map<String, String> rowOfId = new HashMap<>();
    for (Operand operand : found.keySet()) {
      List<String> ids = operand.frame().orElseThrow().cells(found.getOrDefault(operand, 0));
      for (int row = 0; row < operand.index().size(); row++) {
        String number = operand.index().texts().get(row);
        if (!rowOfId.computeIfAbsent(ids.get(row), first -> number).equals(number)) {
          return false;
        }
      }
    }
    return true;
  }
}
