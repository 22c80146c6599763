package io.github.graphspectra.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.graphspectra.InputException;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Writes any table as a JSON array of rows, which pandas and jsonlite read as a data frame. */
public final class JsonRows {
  private JsonRows() {}

  /**
   * Writes an object for each row. The writer stays open.
   *
   * @param names the names of the columns, all different
   * @param rowCount the number of rows
   * @param cells gives a row's cells: a {@code Double} is a number, or {@code null} unless it is
   *     finite, and anything else is text
   * @param out receives the JSON
   */
  public static void write(List<String> names, int rowCount, IntFunction<List<?>> cells, Writer out)
      throws IOException {
    requireDistinct(names);
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartArray();
      for (int row = 0; row < rowCount; row++) {
        writeRow(names, cells.apply(row), json);
      }
      json.writeEndArray();
      json.writeRaw('\n');
    }
  }

  private static void requireDistinct(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InputException(
            "JSON cannot hold two columns named '" + name + "'; rename one, or write CSV");
      }
    }
  }

  private static void writeRow(List<String> names, List<?> cells, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    for (int column = 0; column < names.size(); column++) {
      json.writeFieldName(names.get(column));
      if (!(cells.get(column) instanceof Double number)) {
        json.writeString(cells.get(column).toString());
      } else if (Double.isFinite(number)) {
        json.writeNumber(number);
      } else {
        json.writeNull();
      }
    }
    json.writeEndObject();
  }
}
