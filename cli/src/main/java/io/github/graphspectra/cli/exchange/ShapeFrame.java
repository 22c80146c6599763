package io.github.graphspectra.cli.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A frame whose last column holds each node's shape as GeoJSON, as a GeoDataFrame or an sf object
 * does. That column is headed by {@link #MARK} and then the reference system.
 */
record ShapeFrame(Frame frame) {
  static final String MARK = "#shapes:";

  static boolean isOne(List<String> names) {
    return !names.isEmpty() && names.get(names.size() - 1).startsWith(MARK);
  }

  private int shapes() {
    return frame.columns().size() - 1;
  }

  /** Returns the first column by which another object names the same nodes, or -1. */
  int sharedIds(Ids index, List<Operand> others) {
    return IntStream.range(0, shapes())
        .filter(column -> others.stream().anyMatch(other -> names(column, other, index)))
        .filter(column -> new Ids(frame.cells(column)).areDistinct())
        .findFirst()
        .orElse(-1);
  }

  private boolean names(int column, Operand other, Ids index) {
    Frame.Series own = frame.columns().get(column);
    boolean hasColumn = other.frame().filter(its -> its.names().contains(own.name())).isPresent();
    return IdColumns.isIndexed(other)
        ? !other.index().areAmong(index) && other.index().areAmong(new Ids(frame.cells(column)))
        : hasColumn && (own.isText() || IdColumns.namesIds(own.name()));
  }

  /** Writes a collection of features, each with its label as the field "node". */
  void write(List<String> labels, Path file) throws IOException {
    Frame.Series shapes = frame.columns().get(shapes());
    try (JsonGenerator json = new JsonFactory().createGenerator(Files.newBufferedWriter(file))) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeObjectFieldStart("crs");
      json.writeObjectFieldStart("properties");
      String system = shapes.name().substring(MARK.length());
      json.writeStringField("name", system.isEmpty() ? "LOCAL_CS[]" : system);
      json.writeEndObject();
      json.writeEndObject();
      json.writeArrayFieldStart("features");
      for (int row = 0; row < frame.rows(); row++) {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField(IdColumns.NODE, labels.get(row));
        json.writeEndObject();
        json.writeFieldName("geometry");
        json.writeRawValue(shapes.cell().apply(row));
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }
}
