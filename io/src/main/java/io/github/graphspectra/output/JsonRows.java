package io.github.graphspectra.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.graphspectra.InputException;
import io.github.graphspectra.output.internal.RowWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes a JSON array with an object for each row, which pandas and jsonlite read as a frame. */
final class JsonRows implements RowWriter {
  private final List<String> names;
  private final JsonGenerator json;
  private int column;

  JsonRows(List<String> names, Writer out) throws IOException {
    requireDistinct(names);
    this.names = names;
    json = new JsonFactory().createGenerator(out);
    json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
    json.writeStartArray();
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

  @Override
  public RowWriter text(String text) throws IOException {
    startCell();
    json.writeString(text);
    return this;
  }

  @Override
  public RowWriter number(double value) throws IOException {
    startCell();
    if (Double.isFinite(value)) {
      json.writeNumber(value);
    } else {
      json.writeNull();
    }
    return this;
  }

  @Override
  public RowWriter count(int value) throws IOException {
    startCell();
    json.writeNumber(value);
    return this;
  }

  private void startCell() throws IOException {
    if (column == 0) {
      json.writeStartObject();
    }
    json.writeFieldName(names.get(column++));
  }

  @Override
  public void endRow() throws IOException {
    json.writeEndObject();
    column = 0;
  }

  @Override
  public void finish() throws IOException {
    json.writeEndArray();
    json.writeRaw('\n');
    json.close();
  }
}
