package io.github.graphspectra.io.internal.table;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Decoding;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The one reader under every tabular format. A caller studies the {@link #head()}, calls {@link
 * #start}, and then streams the rows. Plain numbers and integer labels never become strings.
 */
public final class Table {
  private final Source source;
  private final Decoding decoding;
  private final RowScanner scanner;
  private final DecimalMarks marks;
  private final FirstRows sample;
  private Head head;
  private int firstLine;
  private int width = Integer.MAX_VALUE;
  private boolean warnedOfComments;

  private Table(Source source, Decoding decoding, InputStream text, FirstRows sample, char mark) {
    this.source = source;
    this.decoding = decoding;
    this.sample = sample;
    scanner = new RowScanner(text, sample.delimiter(), source);
    marks = new DecimalMarks(mark, sample.delimiter(), source);
    head = Preamble.head(sample);
  }

  /** Opens text of any dialect. */
  public static Table open(InputStream bytes, Source source, TextOptions options)
      throws IOException {
    return open(bytes, source, options, '\0');
  }

  /** Opens text with this delimiter. A space stands for any blanks, and 0 for one to be found. */
  public static Table open(InputStream bytes, Source source, TextOptions options, char delimiter)
      throws IOException {
    Decoding decoding = new Decoding(source, options);
    FirstRows.Start start = new FirstRows.Start(decoding.asciiCompatible(bytes), source, decoding);
    FirstRows sample =
        delimiter == 0
            ? Delimiters.split(start, options.decimalMark())
            : start.split((byte) delimiter);
    if (sample.rows().isEmpty()) {
      RowScanner rest = new RowScanner(start.whole(), sample.delimiter(), source);
      while (rest.next()) {
        if (!rest.isComment() && !rest.isBlank(decoding)) {
          throw source.error(rest.line(), "the data start too late. Remove what stands above");
        }
      }
      throw source.error("the file holds no data. Check that the export finished");
    }
    return new Table(source, decoding, start.whole(), sample, options.decimalMark());
  }

  /** Returns the header and the first rows. */
  public Head head() {
    return head;
  }

  /** Returns the words of the first comment, or an empty list if data come first. */
  public List<String> firstComment() {
    return sample.comments().isEmpty() ? List.of() : sample.comments().get(0).cells();
  }

  /** Starts at the data of this head, and holds each row to its width. */
  public void start(Head chosen) {
    if (chosen.rowCount() == 0 && chosen.isComplete()) {
      throw source.error("the file has a header and no data. Check that the export finished");
    }
    head = chosen;
    firstLine = head.rowCount() == 0 ? head.firstLine() : head.rows().get(0).line();
    width = head.width();
    marks.learnFrom(head.rows());
    List<String> titles = new ArrayList<>();
    for (Row title : head.titles()) {
      titles.add(Wording.quote(String.join(" ", title.cells()).strip()));
    }
    if (!titles.isEmpty()) {
      source.warn("skipped as a title: " + Wording.list(titles));
    }
  }

  /** Moves to the next row of data, and returns false at the end. */
  public boolean next() throws IOException {
    while (scanner.next()) {
      if (scanner.isComment()) {
        warnIfCommentLooksLikeData();
      } else if (scanner.line() >= firstLine && !scanner.isBlank(decoding)) {
        checkWidth();
        return true;
      }
    }
    return false;
  }

  private void warnIfCommentLooksLikeData() {
    if (!warnedOfComments
        && scanner.line() >= Math.min(firstLine, head.firstLine())
        && scanner.extent() == width
        && scanner.start(0) > 0
        && scanner.bytes()[scanner.start(0) - 1] != ' ') {
      warnedOfComments = true;
      source.warn(
          "line "
              + line()
              + " looks like data but was skipped as a comment, as are all like it. Put a label"
              + " that starts with # or % in double quotes");
    }
  }

  /** Where blanks divide the cells, a short row does not show which of them is missing. */
  private void checkWidth() {
    int extent = scanner.extent();
    if (extent > width
        || (extent < width
            && width != Integer.MAX_VALUE
            && sample.delimiter() == RowScanner.BLANKS
            && !Footers.isTotal(text(0)))) {
      throw error(
          Wording.count(extent, "cell")
              + " where the table has "
              + Wording.count(width, "column")
              + ". Fill every cell, and put quotes round a label or number that holds the"
              + " delimiter");
    }
  }

  /** Refuses a headless table such as "12,5", which is two whole numbers or one decimal. */
  public void requireCommasToDivide() {
    boolean twoColumns = head.isCommaSeparated() && !head.hasHeader() && head.width() == 2;
    if (twoColumns
        && !marks.hasPreference()
        && head.rows().stream()
            .allMatch(row -> String.join(",", row.cells()).matches("-?\\d+(,\\d+)?"))) {
      throw source.error(
          head.topLine(),
          "the comma may divide two columns or be a decimal mark",
          Remedy.of("say that it divides", Setting.DECIMAL, "point"),
          Remedy.of("say that it is the decimal mark", Setting.DECIMAL, "comma"));
    }
  }

  /** Returns the number of cells in this row, up to the last that is not empty. */
  public int extent() {
    return scanner.extent();
  }

  /** Returns the number of cells in this row, with the empty ones at its end. */
  public int size() {
    return scanner.size();
  }

  /** Returns the line on which this row starts. */
  public int line() {
    return scanner.line();
  }

  /** Returns the text of a cell, stripped. */
  public String text(int column) {
    return LabelText.strip(scanner.text(column, decoding));
  }

  /** Returns whether a cell is empty or holds only a dash. */
  public boolean isBlank(int column) {
    int length = scanner.end(column) - scanner.start(column);
    return length == 0 || (length == 1 && scanner.bytes()[scanner.start(column)] == '-');
  }

  /** Returns a cell as a label, and refuses an empty one. */
  public String label(int column) {
    String label = LabelText.read(scanner.text(column, decoding));
    if (label.isEmpty()) {
      throw error(describe(column) + " has no label. Fill it in or remove the line");
    }
    return label;
  }

  /** Returns the value of a cell of plain digits, or -1. */
  public long natural(int column) {
    return Numbers.natural(scanner.bytes(), scanner.start(column), scanner.end(column));
  }

  /** Returns the finite number in a cell, or NaN for a missing value. */
  public double number(int column) {
    double value =
        Numbers.plain(scanner.bytes(), scanner.start(column), scanner.end(column), marks.mark());
    return Double.isFinite(value) ? value : unusualNumber(column);
  }

  /** Returns the number in a cell, which may be infinite, or NaN for a missing value. */
  public double numberOrInfinity(int column) {
    double value =
        Numbers.plain(scanner.bytes(), scanner.start(column), scanner.end(column), marks.mark());
    if (Double.isFinite(value)) {
      return value;
    }
    String text = text(column);
    if (Numbers.isInfinity(text)) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return unusualNumber(column);
  }

  private double unusualNumber(int column) {
    String text = text(column);
    if (Numbers.isMissing(text)) {
      return Double.NaN;
    }
    double value = marks.parse(text, line());
    if (Double.isFinite(value)) {
      return value;
    }
    String remedy =
        Double.isNaN(value) && Numbers.isNumber(text)
            ? "Use one decimal mark throughout the file"
            : "Correct it, or leave it empty if it is missing";
    throw error(
        describe(column) + " holds " + Wording.quote(text) + ", not a finite number. " + remedy);
  }

  /** Returns "column 2 (temperature)". */
  public String describe(int column) {
    String name = head.name(column);
    return "column " + (column + 1) + (name.isEmpty() ? "" : " (" + Wording.shorten(name) + ")");
  }

  /** Returns an error about this row. */
  public InputException error(String message, Remedy... remedies) {
    return source.error(line(), message, remedies);
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }
}
