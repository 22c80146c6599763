package io.github.graphspectra.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes a table as a JSON array of rows, which pandas and jsonlite read as a data frame. */
final class JsonRows {
  private JsonRows() {}

  static void write(ResultTable table, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartArray();
      for (int row = 0; row < table.rowCount(); row++) {
        writeRow(table, row, json);
      }
      json.writeEndArray();
      json.writeRaw('\n');
    }
  }

  private static void writeRow(ResultTable table, int row, JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, List<String>> key : table.keys().entrySet()) {
      json.writeStringField(key.getKey(), key.getValue().get(row));
    }
    for (Map.Entry<String, double[]> column : table.numbers().entrySet()) {
      double value = column.getValue()[row];
      if (Double.isFinite(value)) {
        json.writeNumberField(column.getKey(), value);
      } else {
        json.writeNullField(column.getKey());
      }
    }
    json.writeEndObject();
  }
}
