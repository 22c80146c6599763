package io.github.graphspectra.benchmarks;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The results as JSON: each row an object keyed by the header, with null for a dash. */
final class TimingJson {
  private TimingJson() {}

  static void write(String machine, List<TimingTable> tables, Path file) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(file.toFile(), JsonEncoding.UTF8)) {
      json.useDefaultPrettyPrinter().writeStartObject();
      json.writeStringField("machine", machine);
      json.writeArrayFieldStart("tables");
      for (TimingTable table : tables) {
        json.writeStartObject();
        json.writeStringField("title", table.title);
        json.writeArrayFieldStart("rows");
        for (List<Object> row : table.rows) {
          json.writeStartObject();
          for (int column = 0; column < row.size(); column++) {
            Object cell = row.get(column);
            boolean missing = cell instanceof Double value && !Double.isFinite(value);
            json.writeObjectField(table.header.get(column), missing ? null : cell);
          }
          json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }
}
