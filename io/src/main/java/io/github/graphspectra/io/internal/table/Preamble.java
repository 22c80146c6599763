package io.github.graphspectra.io.internal.table;

import java.util.ArrayList;
import java.util.List;

/** Tells the titles and the header of a table from its data. */
final class Preamble {
  private static final int MOST_TITLES = 30;
  private static final int TYPED_COLUMNS = 12;

  private final FirstRows sample;
  private final List<Row> rows;
  private final Row typical;
  private final boolean[] numeric = new boolean[TYPED_COLUMNS];

  private Preamble(FirstRows sample) {
    this.sample = sample;
    rows = sample.rows();
    List<Row> body = rows.subList(Math.max(rows.size() / 2, rows.size() - 10), rows.size());
    Row fullest = body.get(0);
    for (Row row : body) {
      fullest = row.filled() > fullest.filled() ? row : fullest;
    }
    typical = fullest;
    for (int column = 0; column < Math.min(TYPED_COLUMNS, typical.extent()); column++) {
      int texts = 0;
      for (Row row : body) {
        texts += row.isText(column) ? 1 : 0;
      }
      numeric[column] = 2 * texts <= body.size() && texts < body.size();
    }
  }

  /** Returns the head of a sample that has at least one row. */
  static Head head(FirstRows sample) {
    return new Preamble(sample).head();
  }

  private Head head() {
    int data = 0;
    while (data < Math.min(MOST_TITLES, rows.size() - 1)
        && (!isData(rows.get(data)) || isAboveHeader(data))) {
      data++;
    }
    int header = -1;
    for (int i = 0; i < data && (header < 0 || !isFullHeader(rows.get(header))); i++) {
      if (mayBeHeader(rows.get(i)) && (header < 0 || rank(i) >= rank(header))) {
        header = i;
      }
    }
    if (header < 0 || isTitleAboveYears(header, data)) {
      Row top = rows.get(data);
      boolean emptyCorner = top.cell(0).isEmpty() && typical.extent() > 1 && isNamed(data);
      return new Head(sample, data, emptyCorner || hasKnownNames(top));
    }
    return new Head(withoutSubheadings(header, data), header, true);
  }

  /** A title such as "Survey, 2024" looks like data, until a wider header follows it. */
  private boolean isAboveHeader(int row) {
    for (int i = row; i < Math.min(MOST_TITLES, rows.size() - 1); i++) {
      Row below = rows.get(i);
      if (i > row && below.extent() >= typical.extent() && isHeaderOfYears(below, rows.get(row))) {
        return true;
      }
      if (below.extent() == typical.extent()) {
        return i > row && !isData(below) && below.isText(below.extent() - 1);
      }
    }
    return false;
  }

  private static boolean isHeaderOfYears(Row header, Row title) {
    return header.isText(0)
        && title.extent() < header.extent()
        && (!title.hasNumber() || title.extent() + 1 < header.extent())
        && TimeText.endsInYears(header.cells().subList(0, header.extent()));
  }

  /** R leaves out one name, but only in the very first row and with no delimiter at its end. */
  private boolean isTitleAboveYears(int title, int years) {
    Row row = rows.get(title);
    boolean mayLackCorner = title == 0 && row.cells().size() + 1 == rows.get(years).extent();
    return !mayLackCorner && isHeaderOfYears(rows.get(years), row) && !hasKnownNames(row);
  }

  private boolean isFullHeader(Row row) {
    return row.filled() >= typical.extent() && hasKnownNames(row) && row.isText(row.extent() - 1);
  }

  /** An empty corner marks a header only where the rows below it all start with something. */
  private boolean isNamed(int top) {
    for (Row row : rows.subList(top + 1, rows.size())) {
      if (row.cell(0).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Drops a row of units under the header, or the row in which pandas names the index. */
  private FirstRows withoutSubheadings(int header, int data) {
    List<Row> kept = new ArrayList<>(rows);
    for (int i = data - 1; i > header; i--) {
      Row row = rows.get(i);
      if (isSubheading(row)) {
        kept.remove(i);
      }
    }
    return new FirstRows(sample.delimiter(), kept, sample.comments(), sample.complete());
  }

  private static boolean isSubheading(Row row) {
    if (row.filled() == 1 && !row.cell(0).isEmpty()) {
      return Role.NODE.fits(row.cell(0)) || Role.TIME.fits(row.cell(0));
    }
    String first = row.cell(0);
    return !row.hasNumber()
        && (first.isEmpty() || first.equals("-") || "([".indexOf(first.charAt(0)) >= 0);
  }

  private boolean isData(Row row) {
    if (hasKnownNames(row) || row.isDashes()) {
      return false;
    }
    boolean startsWithNumber = Numbers.isNumber(row.cell(0));
    if (startsWithNumber && (!row.isText(1) || !isBlankSeparated())) {
      return true;
    }
    if (row.filled() == 1 && typical.filled() > 1 && !row.cell(0).isEmpty()) {
      return false;
    }
    for (int column = 0; column < TYPED_COLUMNS; column++) {
      if (numeric[column] && row.isText(column)) {
        return false;
      }
    }
    return !isBlankSeparated() || row.extent() <= typical.extent();
  }

  private boolean mayBeHeader(Row row) {
    if (row.isDashes()) {
      return false;
    }
    if (isBlankSeparated()) {
      int lacking = typical.extent() - row.extent();
      return lacking == 0 || (lacking == 1 && (row.startsQuoted() || row.extent() > 1));
    }
    return row.extent() > 1 || typical.extent() == 1;
  }

  /**
   * Ranks the rows above the data: a full one wins, then one with known names or with units below
   * it, and then one without numbers, as the other may be a faulty row of data.
   */
  private int rank(int index) {
    Row row = rows.get(index);
    int names = Math.min(row.filled() + (row.cell(0).isEmpty() ? 1 : 0), typical.extent());
    boolean marked = hasKnownNames(row) || isSubheading(rows.get(index + 1));
    return 4 * names + (marked ? 2 : 0) + (row.hasNumber() ? 0 : 1);
  }

  private boolean isBlankSeparated() {
    return sample.delimiter() == RowScanner.BLANKS;
  }

  /** Returns whether the row names both ends of an edge, or starts with "node" or "time". */
  static boolean hasKnownNames(Row row) {
    List<String> names = row.cells().subList(0, Math.min(TYPED_COLUMNS, row.cells().size()));
    return (Role.SOURCE.find(names) >= 0 && Role.TARGET.find(names) >= 0 && !isNumbered(row))
        || Role.NODE.fits(row.cell(0))
        || Role.TIME.fits(row.cell(0));
  }

  /** In "node1,node2,0.5" the names are labels. */
  private static boolean isNumbered(Row row) {
    return Numbers.isNumber(row.cell(2));
  }
}
