package io.github.graphspectra.io.internal.table;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import java.util.List;

/** Settles the decimal mark of one file, from the first numbers that show it. */
final class DecimalMarks {
  private final Source source;
  private final byte delimiter;
  private final char preferred;
  private char mark;

  /** The user's mark settles only a doubt, since one option serves files that may differ. */
  DecimalMarks(char preferred, byte delimiter, Source source) {
    this.source = source;
    this.delimiter = delimiter;
    this.preferred = preferred;
  }

  boolean hasPreference() {
    return preferred != 0;
  }

  /** Returns the mark, or 0 while no number has had one. */
  char mark() {
    return mark;
  }

  /** Looks for a number that only one mark can read. The first column may hold labels like 1.2. */
  void learnFrom(List<Row> rows) {
    if (mark == 0) {
      mark = shows(rows, ',', '.') ? ',' : shows(rows, '.', ',') ? '.' : 0;
    }
  }

  private static boolean shows(List<Row> rows, char mark, char other) {
    for (Row row : rows) {
      for (String cell : row.cells().subList(row.cells().size() > 1 ? 1 : 0, row.cells().size())) {
        if (cell.indexOf(mark) >= 0
            && !Double.isNaN(Numbers.parse(cell, mark))
            && Double.isNaN(Numbers.parse(cell, other))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the number, or NaN if the text is not one. */
  double parse(String text, int line) {
    if (mark != 0) {
      return Numbers.parse(text, mark);
    }
    double withPoint = Numbers.parse(text, '.');
    double withComma = Numbers.parse(text, ',');
    if (Double.compare(withPoint, withComma) == 0) {
      return withPoint;
    }
    if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
      mark = Double.isNaN(withPoint) ? ',' : '.';
    } else {
      mark = hasPreference() ? preferred : settle(text, line);
    }
    return mark == '.' ? withPoint : withComma;
  }

  /** 1,234 and 1.234 read both ways, and only the custom of the delimiter is left to go by. */
  private char settle(String text, int line) {
    String doubt =
        "the mark in " + Wording.quote(text) + " may be a decimal mark or group thousands";
    Remedy byPoint = Remedy.of("say that the decimal mark is the point", Setting.DECIMAL, "point");
    Remedy byComma = Remedy.of("say that it is the comma", Setting.DECIMAL, "comma");
    boolean comma = text.indexOf(',') >= 0;
    if (comma && delimiter != ';') {
      throw source.error(line, doubt, byPoint, byComma);
    }
    if (!comma && delimiter == ';') {
      source.warn("points were read as decimal marks, but " + doubt, byPoint, byComma);
    }
    return comma ? ',' : '.';
  }
}
