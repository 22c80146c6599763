package io.github.graphspectra.report.internal.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The data of a figure as JSON that is safe inside a script element. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final int SIGNIFICANT_DIGITS = 7;

  private Json() {}

  /** Writes nested maps, lists, arrays, numbers, booleans and text. NaN becomes null. */
  static String of(Map<String, ?> data) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Without a "<", no text can end the script or open a comment in it.
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      json.writeStartArray();
      for (double number : numbers) {
        json.writeRawValue(rounded(number));
      }
      json.writeEndArray();
    } else if (value instanceof int[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof Double number) {
      json.writeRawValue(rounded(number));
    } else {
      json.writeObject(value);
    }
  }

  /** More digits than a chart can show would only swell the file. */
  private static String rounded(double number) {
    if (!Double.isFinite(number)) {
      return "null";
    }
    if (Math.abs(number) < Double.MIN_NORMAL) {
      return "0";
    }
    int magnitude = (int) Math.floor(Math.log10(Math.abs(number)));
    double leading = number / Math.pow(10, magnitude);
    long digits = Math.round(leading * Math.pow(10, SIGNIFICANT_DIGITS - 1));
    int exponent = magnitude - (SIGNIFICANT_DIGITS - 1);
    return digits + "e" + exponent;
  }
}
