package io.github.graphspectra.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/**
 * The header and the first rows of a table. Whether the top row is a header is a guess, which a
 * reader that knows more can turn either way.
 */
public final class Head {
  private final FirstRows sample;
  private final int top;
  private final boolean topIsHeader;
  private final List<Row> rows;
  private final List<String> header;
  private final int width;

  Head(FirstRows sample, int top, boolean topIsHeader) {
    this.sample = sample;
    this.top = top;
    this.topIsHeader = topIsHeader;
    rows = sample.rows().subList(topIsHeader ? top + 1 : top, sample.rows().size());
    int extent = 0;
    for (Row row : rows) {
      extent = Math.max(extent, row.extent());
    }
    header = topIsHeader ? names(sample.rows().get(top), extent) : commentedNames(extent);
    width = header.isEmpty() ? usualWidth(extent) : header.size();
  }

  private List<String> names(Row row, int extent) {
    List<String> names = new ArrayList<>();
    if (lacksCorner(row, extent)) {
      names.add("");
    }
    int count = Math.max(row.extent(), Math.min(row.cells().size(), extent));
    names.addAll(row.cells().subList(0, count));
    return names;
  }

  /** R's write.table gives the row names no name. Stray decimal commas also make rows longer. */
  private boolean lacksCorner(Row names, int extent) {
    return extent == names.cells().size() + 1
        && usualWidth(extent) == extent
        && new HashSet<>(column(0)).size() == rows.size()
        && (sample.delimiter() != ',' || rows.get(0).startsQuoted());
  }

  /** NumPy and SNAP write the header as a comment. */
  private List<String> commentedNames(int extent) {
    for (Row comment : sample.comments()) {
      if (comment.extent() == extent && Preamble.hasKnownNames(comment)) {
        return comment.cells().subList(0, extent);
      }
    }
    return List.of();
  }

  /** Returns the width of most rows, so that an error names the odd row and not the others. */
  private int usualWidth(int extent) {
    int[] sizes = new int[rows.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.min(extent, rows.get(i).cells().size());
    }
    Arrays.sort(sizes);
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
  }

  /** Returns this head with its top row read as the header, or as data. */
  public Head withTopRowAsHeader(boolean isHeader) {
    return isHeader == topIsHeader ? this : new Head(sample, top, isHeader);
  }

  /** Returns the cells of the first row after any titles, be it the header or data. */
  public List<String> topRow() {
    Row row = sample.rows().get(top);
    return row.cells().subList(0, row.extent());
  }

  /** Returns whether the top row is read as the header. A comment can give a header too. */
  public boolean topRowIsHeader() {
    return topIsHeader;
  }

  /** Returns the column names, or an empty list. */
  public List<String> header() {
    return header;
  }

  /** Returns the column names, spelled as labels. */
  public List<String> names() {
    return header.stream().map(LabelText::read).toList();
  }

  /** Returns the name of every column as a label, which is empty where it has none. */
  public List<String> headings() {
    return hasHeader() ? names() : Collections.nCopies(width, "");
  }

  /** Returns whether the columns have names. */
  public boolean hasHeader() {
    return !header.isEmpty();
  }

  /** Returns the name of a column, or an empty string. */
  public String name(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  /** Returns the number of columns. */
  public int width() {
    return width;
  }

  /** Returns the number of sampled rows of data. */
  public int rowCount() {
    return rows.size();
  }

  /** Returns whether the sampled rows are all the rows. */
  public boolean isComplete() {
    return sample.complete();
  }

  /** Returns the cell of a sampled row. */
  public String cell(int row, int column) {
    return rows.get(row).cell(column);
  }

  /** Returns the sampled cells of a column, spelled as labels. */
  public List<String> column(int column) {
    List<String> labels = new ArrayList<>();
    for (Row row : rows) {
      labels.add(LabelText.read(row.cell(column)));
    }
    return labels;
  }

  /** Returns whether most sampled cells of a column are text, missing values apart. */
  public boolean isText(int column) {
    int balance = 0;
    for (Row row : rows) {
      balance += row.isText(column) ? 1 : Numbers.isMissing(row.cell(column)) ? 0 : -1;
    }
    return balance > 0;
  }

  /** Returns whether the sampled cells of a column are all whole numbers. */
  public boolean isInteger(int column) {
    for (Row row : rows) {
      if (!LabelText.isInteger(LabelText.read(row.cell(column)))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the first column is the unnamed row index that pandas and R write. */
  public boolean hasIndexColumn() {
    return hasHeader() && (name(0).isEmpty() || Role.INDEX.fits(name(0)));
  }

  /** Returns whether the labels count up in ones from 0 or 1. */
  public static boolean isCounter(List<String> labels) {
    int first = !labels.isEmpty() && LabelText.read(labels.get(0)).equals("0") ? 0 : 1;
    for (int i = 0; i < labels.size(); i++) {
      if (!LabelText.read(labels.get(i)).equals(Integer.toString(first + i))) {
        return false;
      }
    }
    return !labels.isEmpty();
  }

  /** Returns whether commas divide the cells. */
  public boolean isCommaSeparated() {
    return sample.delimiter() == ',';
  }

  /** Returns the line of the top row. */
  public int topLine() {
    return sample.rows().get(top).line();
  }

  /** Returns the first line that may hold data. */
  int firstLine() {
    return topLine() + (topIsHeader ? 1 : 0);
  }

  List<Row> titles() {
    return sample.rows().subList(0, top);
  }

  List<Row> rows() {
    return rows;
  }
}
