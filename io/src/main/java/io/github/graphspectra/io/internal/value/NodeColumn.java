package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.StackedSamples;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.table.Selection;
import io.github.graphspectra.io.internal.table.Table;
import io.github.graphspectra.io.internal.table.TimeText;
import io.github.graphspectra.io.internal.time.Timelines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The column of a table that is most likely to hold the labels, and the header above it. */
final class NodeColumn {
  /** Labels usually stand in one of the first few columns. */
  static final int LEADING_COLUMNS = 6;

  /** Further right, a column is taken for the labels only on the user's word. */
  private static final int SEARCHED_COLUMNS = 100;

  private final Head head;
  private final NodeIndex nodes;
  private final int index;
  private final boolean stated;

  /** The columns that label a row together or by the file's format, and else none. */
  private final List<Integer> key;

  NodeColumn(Table table, NodeIndex nodes, LabelSearch.Rereading rereading) {
    this.nodes = nodes;
    Head guess = table.head();
    key = LabelKey.columns(guess.withTopRowAsHeader(true), table.source(), nodes);
    int chosen =
        key.isEmpty()
            ? chosen(guess.withTopRowAsHeader(true), table.source())
            : key.get(key.size() - 1);
    head =
        guess.withTopRowAsHeader(
            !key.isEmpty()
                || (chosen < 0
                    ? startsWithHeader(guess)
                    : startsWithHeader(guess, chosen, table.source())));
    int[] columns =
        chosen < 0
            ? IntStream.range(0, Math.min(SEARCHED_COLUMNS, head.width())).toArray()
            : new int[] {chosen};
    int given = key.size() > 1 ? chosen : Math.max(chosen, IdFields.match(head, columns, nodes));
    int likeliest = given >= 0 ? given : bestFitting(find(), table.source());
    boolean namesNoNode = given < 0 && matches(likeliest) == 0 && nodes.matches(head.names()) == 0;
    int found =
        namesNoNode && !head.isComplete()
            ? LabelSearch.column(head, columns, nodes, rereading)
            : -1;
    stated = given >= 0 || found >= 0;
    index = found >= 0 ? found : likeliest;
  }

  /** Returns the column that --label-column gives, or -1. The option may be for another file. */
  static int chosen(Head named, Source source) {
    Optional<String> name = source.peek(Hint.LABEL_COLUMN);
    int column = name.map(new Selection(source, "column", named.headings())::find).orElse(-1);
    if (column >= 0) {
      source.use(Hint.LABEL_COLUMN);
    } else if (name.isPresent()) {
      source.doubt(
          "it has no column "
              + Wording.quote(name.get())
              + " for the labels, but "
              + Wording.list(named.names()),
          Remedy.of("name one of those", Setting.LABEL_COLUMN));
    }
    return column;
  }

  private boolean startsWithHeader(Head guess, int labels, Source source) {
    String top = LabelText.read(guess.withTopRowAsHeader(true).name(labels));
    boolean byNumber =
        source.peek(Hint.LABEL_COLUMN).orElse("").equals(Integer.toString(labels + 1));
    if (!byNumber) {
      return true;
    }
    boolean headsNumbers =
        !Numbers.isNumber(top) && guess.withTopRowAsHeader(true).isInteger(labels);
    return !nodes.isKnown(top) && (headsNumbers || startsWithHeader(guess));
  }

  Head head() {
    return head;
  }

  List<Integer> key() {
    return key;
  }

  int index() {
    return index;
  }

  /** A node's first value may be faulty, and years head columns too. */
  private boolean startsWithHeader(Head guess) {
    List<String> top = guess.topRow();
    Head named = guess.withTopRowAsHeader(true);
    String corner = LabelText.read(top.get(0));
    if (named.width() > top.size() && named.hasIndexColumn()) {
      return guess.topRowIsHeader() || nodes.matches(named.column(0)) == named.rowCount();
    }
    if (nodes.isKnown(corner)) {
      // A header may start with the label of a node, but that node then has a row of its own.
      return guess.topRowIsHeader()
          && !Numbers.isNumber(corner)
          && top.stream().noneMatch(Numbers::isNumber)
          && (Role.NODE.fits(corner) || named.column(0).contains(corner));
    }
    if (isYearsAndWords(top, nodes)) {
      return true;
    }
    boolean isWord = !Numbers.isNumber(corner) && !Numbers.isMissing(corner);
    boolean startsWithNode =
        top.stream().takeWhile(cell -> !Numbers.isNumber(cell)).anyMatch(nodes::isKnown);
    return guess.topRowIsHeader()
        || (isWord
            && !startsWithNode
            && !nodes.known().isEmpty()
            && (ascends(top.subList(1, top.size()))
                || Timelines.areEven(top.subList(1, top.size()))));
  }

  static boolean isYearsAndWords(List<String> top, NodeIndex nodes) {
    List<String> numbers = top.stream().filter(Numbers::isNumber).toList();
    return !nodes.known().isEmpty()
        && TimeText.endsInYears(numbers)
        && top.stream()
            .anyMatch(
                cell ->
                    !Numbers.isNumber(cell) && !Numbers.isMissing(cell) && !TimeText.isDate(cell))
        && top.stream().map(LabelText::read).noneMatch(nodes::isKnown);
  }

  private static boolean ascends(List<String> cells) {
    long previous = Long.MIN_VALUE;
    for (String cell : cells) {
      if (!LabelText.isInteger(cell) || Long.parseLong(cell) <= previous) {
        return false;
      }
      previous = Long.parseLong(cell);
    }
    return !cells.isEmpty();
  }

  /** Of the columns named as nodes, or else of the first two, the one that fits the graph best. */
  private int find() {
    int named = -1;
    for (int column = 0; column < Math.min(LEADING_COLUMNS, head.width()); column++) {
      if (Role.NODE.fits(head.name(column)) && (named < 0 || matches(column) > matches(named))) {
        named = column;
      }
    }
    if (named >= 0 && (matches(named) > 0 || matches(0) == 0)) {
      return named;
    }
    boolean firstMayBeOther =
        head.hasIndexColumn() || Role.TIME.fits(head.name(0)) || head.isText(0);
    boolean secondFits =
        nodes.known().isEmpty()
            ? head.hasIndexColumn() && head.isText(1)
            : matches(1) > matches(0) && knownShare(1) > 0.9;
    return head.width() > 2 && firstMayBeOther && secondFits ? 1 : 0;
  }

  /**
   * Another column wins if it fits the graph better, or as well where the usual one counts rows.
   */
  private int bestFitting(int usual, Source source) {
    int time = Role.TIME.find(head.header());
    // In the long form labels recur, so they match fewer nodes than the numbers of the rows do.
    boolean isLong =
        time >= 0
            && (Role.VALUE.find(head.header()) >= 0
                || new HashSet<>(head.column(time)).size() < head.rowCount());
    boolean fails =
        isLong
            ? countsRows(usual) || Role.VALUE.fits(head.name(usual)) || knownShare(usual) < 0.5
            : isUnlikely(usual);
    int best = usual;
    int most = isLong && fails ? 0 : matches(usual) - (countsRows(usual) ? 1 : 0);
    for (int column = 0; column < Math.min(SEARCHED_COLUMNS, head.width()); column++) {
      boolean mayWin =
          isLong
              ? mayHoldLabels(column, fails, true) && knownShare(column) > 0.5
              : mayHoldLabels(column, fails, false);
      if (mayWin && matches(column) > most && !head.column(column).equals(head.column(usual))) {
        best = column;
        most = matches(column);
      }
    }
    if (best != usual && !head.isText(best)) {
      source.warn(
          "the labels were taken from column " + (best + 1) + ", whose numbers fit the graph",
          Remedy.of("name another if that is wrong", Setting.LABEL_COLUMN));
    }
    return best;
  }

  /**
   * Among columns of whole numbers and no labels, one may list the nodes by chance, as ranks do.
   */
  private boolean isUnlikely(int column) {
    return holdsLabels(column)
        ? knownShare(column) < 0.5
        : TimeText.isDated(head.name(column))
            || head.column(column).stream().anyMatch(Numbers::isFraction);
  }

  boolean countsRows(int column) {
    return head.hasHeader()
        && Role.mayNameRowNumbers(head.name(column), column)
        && Head.isCounter(head.column(column));
  }

  /** Values may happen to be the numbers of nodes, so a column of numbers needs more to show. */
  private boolean mayHoldLabels(int column, boolean nothingElseFits, boolean mayRecur) {
    String name = head.name(column);
    if (nodes.known().isEmpty() || nodes.isKnown(LabelText.read(name)) || countsRows(column)) {
      return false;
    }
    if (head.isText(column) || Role.namesCode(name) || Role.NODE.fits(name)) {
      return knownShare(column) > 0;
    }
    boolean isValue = TimeText.isDated(name) || Role.VALUE.fits(name) || Role.TIME.fits(name);
    double share = mayRecur ? knownShare(column) : matches(column) / (double) head.rowCount();
    return nothingElseFits && head.hasHeader() && !isValue && head.rowCount() > 2 && share > 0.9;
  }

  /** Returns how many of the graph's nodes the sample of a column has. */
  int matches(int column) {
    return nodes.matches(head.column(column));
  }

  private double knownShare(int column) {
    return head.column(column).stream().filter(nodes::isKnown).count() / (double) head.rowCount();
  }

  /**
   * Returns whether the user or a search named this column, or the header calls it "node" or the
   * like.
   */
  boolean isNamed() {
    return stated || Role.NODE.fits(head.name(index));
  }

  /**
   * Returns whether the column holds labels. In doubt it does, because a wrong guess then shows.
   */
  boolean holdsLabels() {
    return stated || holdsLabels(index);
  }

  private boolean holdsLabels(int column) {
    if (head.width() < 2 || (Role.TIME.fits(head.name(column)) && matches(column) == 0)) {
      return false;
    }
    List<String> cells = head.column(column);
    if (Role.NODE.fits(head.name(column))
        || head.isText(column)
        || (Role.namesCode(head.name(column)) && cells.stream().noneMatch(Numbers::isFraction))) {
      return true;
    }
    if (column == 0 && head.hasIndexColumn()) {
      return matches(0) > 0 || !Head.isCounter(cells) || nodes.known().isEmpty();
    }
    if (cells.stream().anyMatch(cell -> Numbers.isFraction(cell) && !nodes.isKnown(cell))) {
      return false;
    }
    int most = Math.min(cells.size(), nodes.known().size());
    boolean mostlyNodes = knownShare(column) > 0.5 && 3 * matches(column) > 2 * most;
    boolean counts =
        cells.size() > 2 && Head.isCounter(cells) && !Role.AXIS.fits(head.name(column));
    return mostlyNodes || counts;
  }

  /**
   * Returns whether this column holds no labels after all: it names samples, or a selector asks for
   * it, and its names recur or only some of its numbers are nodes.
   */
  boolean isWantedAsValues(Request mention) {
    boolean isDoubtful =
        !isNamed()
            && !head.isText(index)
            && !Role.namesCode(head.name(index))
            && matches(index) < head.rowCount();
    boolean recurs = !stated && 2 * new HashSet<>(head.column(index)).size() <= head.rowCount();
    if (recurs
        && mention.purpose() != Purpose.SIGNALS
        && StackedSamples.mayBeNamedBy(head.name(index), mention.source())) {
      return true;
    }
    boolean takesNames = mention.isOfMaps() || mention.purpose() == Purpose.CATEGORIES;
    return (isDoubtful || (recurs && takesNames))
        && new Selection(mention.source(), "column", head.headings())
                .find(mention.source().selector().split("[,:]", -1)[0])
            == index;
  }

  /** Returns the columns other than this one and a row index. */
  List<Integer> others() {
    List<Integer> others = new ArrayList<>();
    for (int column = head.hasIndexColumn() ? 1 : 0; column < head.width(); column++) {
      if (column != index && !key.contains(column)) {
        others.add(column);
      }
    }
    return others;
  }
}
