package io.github.graphspectra.formats.internal.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.io.internal.array.Element;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;

/** Writes the values of a Parquet column as cells of CSV, by their physical and logical types. */
final class CellText {
  private final SchemaElement column;
  private final LogicalType logical;

  /** The logical type as old files have it, or an empty string. */
  private final String converted;

  CellText(SchemaElement column) {
    this.column = column;
    logical = column.isSetLogicalType() ? column.getLogicalType() : new LogicalType();
    converted = column.isSetConverted_type() ? column.getConverted_type().name() : "";
  }

  static String quoted(String text) {
    return '"'
        + text.replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' ').replace('\0', ' ')
        + '"';
  }

  /** A row of empty cells would be skipped. */
  String ofNull() {
    return column.getType() == Type.BYTE_ARRAY && !isDecimal() ? "" : "NA";
  }

  String of(ByteBuffer value) {
    return switch (column.getType()) {
      case BOOLEAN -> Integer.toString(value.getInt());
      case INT32 ->
          ofInteger(isUnsigned() ? Integer.toUnsignedLong(value.getInt()) : value.getInt());
      case INT64 -> ofInteger(value.getLong());
      case INT96 -> ofJulianTime(value.getLong(), value.getInt());
      case FLOAT -> Names.of(value.getFloat());
      case DOUBLE -> Names.of(value.getDouble());
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> ofBytes(value);
    };
  }

  private boolean isUnsigned() {
    return converted.startsWith("UINT")
        || (logical.isSetINTEGER() && !logical.getINTEGER().isIsSigned());
  }

  private boolean isDecimal() {
    return converted.equals("DECIMAL") || logical.isSetDECIMAL();
  }

  private String ofDecimal(BigInteger digits) {
    return new BigDecimal(
            digits, logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : column.getScale())
        .toString();
  }

  private String ofInteger(long value) {
    if (isDecimal()) {
      return ofDecimal(BigInteger.valueOf(value));
    }
    if (converted.equals("DATE") || logical.isSetDATE()) {
      return LocalDate.ofEpochDay(value).toString();
    }
    if (converted.startsWith("TIMESTAMP") || logical.isSetTIMESTAMP()) {
      Instant time = Instant.EPOCH.plus(value, tick());
      return logical.isSetTIMESTAMP() && !logical.getTIMESTAMP().isIsAdjustedToUTC()
          ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.atOffset(ZoneOffset.UTC))
          : time.toString();
    }
    if (converted.startsWith("TIME") || logical.isSetTIME()) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(value, tick()));
    }
    return isUnsigned() ? Long.toUnsignedString(value) : Long.toString(value);
  }

  private ChronoUnit tick() {
    if (!logical.isSetTIMESTAMP() && !logical.isSetTIME()) {
      return converted.endsWith("MILLIS") ? ChronoUnit.MILLIS : ChronoUnit.MICROS;
    }
    TimeUnit unit =
        logical.isSetTIME() ? logical.getTIME().getUnit() : logical.getTIMESTAMP().getUnit();
    return unit.isSetMILLIS()
        ? ChronoUnit.MILLIS
        : unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS;
  }

  private static String ofJulianTime(long nanoseconds, int day) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
        LocalDate.EPOCH.with(JulianFields.JULIAN_DAY, day).atStartOfDay().plusNanos(nanoseconds));
  }

  /** Xenium stores its ids as bytes that are not marked as text. */
  private String ofBytes(ByteBuffer value) {
    if (logical.isSetFLOAT16()) {
      return Names.of(Element.HALF.get(value, 0));
    }
    byte[] bytes = new byte[value.remaining()];
    value.get(bytes);
    if (isDecimal()) {
      return ofDecimal(new BigInteger(bytes));
    }
    if (logical.isSetUUID()) {
      ByteBuffer halves = ByteBuffer.wrap(bytes);
      return new UUID(halves.getLong(), halves.getLong()).toString();
    }
    String text = new String(bytes, UTF_8);
    boolean isText =
        converted.equals("UTF8") || logical.isSetSTRING() || text.indexOf('\ufffd') < 0;
    return quoted(isText ? text : "0x" + HexFormat.of().formatHex(bytes));
  }
}
