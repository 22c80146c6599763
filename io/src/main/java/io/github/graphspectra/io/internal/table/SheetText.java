package io.github.graphspectra.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a sheet into CSV with a line for each, for the table reader. */
final class SheetText {
  private static final int MOST_ROWS = 1 << 20;
  private static final int LAST_DAY = 2_958_465;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Source source;
  private final char decimalMark;
  private final LocalDate dayZero;
  private final ByteArrayOutputStream csv = new ByteArrayOutputStream();
  private final Map<Integer, Boolean> dateFormats = new HashMap<>();
  private int lines;
  private int width;

  SheetText(Source source, boolean countsFrom1904) {
    this.source = source;
    decimalMark = source.use(Hint.DECIMAL).orElse('\0');
    dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  InputStream bytes() {
    return new ByteArrayInputStream(csv.toByteArray());
  }

  void append(org.dhatim.fastexcel.reader.Row row) {
    int number = row.getRowNum();
    List<String> cells = row.stream().map(this::text).toList();
    if (number > MOST_ROWS) {
      throw source.error("it has more rows than a sheet can. Save it again");
    }
    width = Math.max(width, cells.size());
    String skipped = "\n".repeat(Math.max(0, number - 1 - lines));
    String padding = ",".repeat(width - cells.size());
    byte[] line = (skipped + String.join(",", cells) + padding + "\n").getBytes(UTF_8);
    source.countUnpacked(line.length);
    csv.writeBytes(line);
    lines += skipped.length() + 1;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return isDate(cell) && number.signum() >= 0 && number.doubleValue() <= LAST_DAY
          ? date(number.doubleValue())
          : number.toString();
    }
    String text = ESCAPE.matcher(cell.getText()).replaceAll(SheetText::unescape);
    if (cell.getType() == CellType.FORMULA && text.isEmpty() && cell.getValue() == null) {
      text = "=" + cell.getFormula();
    }
    // A number typed as text may have a decimal comma, which the numbers around it have not.
    double withComma = text.indexOf(',') < 0 ? Double.NaN : Numbers.parse(text, ',');
    if (!Double.isNaN(withComma)
        && (decimalMark == ',' || Double.isNaN(Numbers.parse(text, '.')))) {
      return Double.toString(withComma);
    }
    String line = text.replace('\n', ' ').replace('\r', ' ').replace('\0', ' ');
    return line.startsWith("# ") ? line : '"' + line.replace("\"", "\"\"") + '"';
  }

  private static String unescape(MatchResult escape) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
  }

  /** A date is a number of days, and only its format tells it from a value. */
  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id != null
        && dateFormats.computeIfAbsent(id, unseen -> isDateFormat(id, cell.getDataFormatString()));
  }

  /**
   * Formats 14 to 22 are built in, and East Asia has more. Elapsed time, as in [h]:mm, is a value.
   */
  private static boolean isDateFormat(int id, @Nullable String format) {
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return true;
    }
    return format != null
        && !format.matches("(?i).*\\[[hms]+].*")
        && format
            .replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "")
            .matches("(?i)[^0#]*(yy|d|mmm|h:m)[^#]*");
  }

  private String date(double days) {
    LocalDateTime time =
        dayZero
            .atStartOfDay()
            .plus(Math.round(days * Duration.ofDays(1).toMillis()), ChronoUnit.MILLIS);
    if (days < 1) {
      return time.toLocalTime().toString();
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }
}
