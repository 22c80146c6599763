package io.github.graphspectra.formats.internal.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.graphspectra.InputException;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads the features of a GeoJSON file one at a time. Members may come in any order. */
final class GeoJsonParser {
  static final String FORMAT = "GeoJSON";

  /** Python writes NaN for a missing number, although JSON has none. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final InputFile file;
  private final List<Geometry> shapes = new ArrayList<>();
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Field featureIds = new Field("id");

  /** Only files that do not follow RFC 7946 name another. */
  private String system = "CRS84";

  private GeoJsonParser(InputFile file) {
    this.file = file;
  }

  static GeoJsonParser read(InputFile file) {
    return file.read(new GeoJsonParser(file)::readCollection);
  }

  Attributes attributes() {
    List<Field> all = new ArrayList<>(fields.values());
    if (!fields.containsKey(featureIds.name())) {
      all.add(featureIds);
    }
    return new Attributes(file.path().toAbsolutePath().normalize(), shapes.size(), all);
  }

  GeoLayer layer() {
    return ReferenceSystem.layer(system, FORMAT, shapes, attributes(), file);
  }

  private GeoJsonParser readCollection(InputStream bytes) throws IOException {
    try (JsonParser json = FACTORY.createParser(bytes)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String member = json.currentName();
        if (json.nextToken() == JsonToken.START_ARRAY && member.equals("features")) {
          while (json.nextToken() != JsonToken.END_ARRAY) {
            addFeature(object(value(json)));
          }
        } else if (value(json) instanceof Map<?, ?> crs && member.equals("crs")) {
          // The oldest form gives the authority as its type, and a bare code.
          Map<?, ?> properties = object(crs.get("properties"));
          system =
              properties.containsKey("code")
                  ? crs.get("type") + ":" + properties.get("code")
                  : properties.values().toString();
        }
      }
      if (json.nextToken() != null || shapes.isEmpty()) {
        throw file.error(
            "it is not one collection of features. Export it as a GeoJSON FeatureCollection");
      }
      return this;
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw Blocks.damaged(file, "its JSON is cut off or malformed at line " + line);
    }
  }

  /** Returns a map, a list, a number, text or null. */
  private static @Nullable Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          String name = json.currentName();
          json.nextToken();
          members.put(name, value(json));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(json));
        }
        yield items;
      }
      case VALUE_NUMBER_INT -> json.getNumberValue();
      case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_TRUE -> 1.0;
      case VALUE_FALSE -> 0.0;
      case VALUE_STRING -> json.getText();
      default -> null;
    };
  }

  private void addFeature(Map<?, ?> feature) {
    Workers.stopIfInterrupted();
    if (!"Feature".equals(feature.get("type"))) {
      throw damaged();
    }
    object(feature.get("properties"))
        .forEach((name, value) -> set(fields.computeIfAbsent(name.toString(), Field::new), value));
    Object id = feature.get("id");
    set(featureIds, id instanceof Number ? id.toString() : id);
    Limits.VALUES.check((long) fields.size() * shapes.size(), file);
    shapes.add(geometry(feature.get("geometry")));
  }

  private void set(Field field, @Nullable Object value) {
    if (value instanceof Number number) {
      field.set(shapes.size(), number.doubleValue(), number::toString);
    } else if (value instanceof String text) {
      field.set(shapes.size(), text);
    }
  }

  private Geometry geometry(@Nullable Object value) {
    if (value == null) {
      return Shapes.none();
    }
    Map<?, ?> geometry = object(value);
    Object coordinates = geometry.get("coordinates");
    return switch (String.valueOf(geometry.get("type"))) {
      case "Point" ->
          list(coordinates).isEmpty() ? Shapes.none() : Shapes.points(List.of(point(coordinates)));
      case "MultiPoint" -> Shapes.points(points(coordinates));
      case "LineString", "MultiLineString" -> Shapes.line();
      case "Polygon" -> Shapes.polygons(List.of(rings(coordinates)));
      case "MultiPolygon" -> Shapes.polygons(list(coordinates).stream().map(this::rings).toList());
      case "GeometryCollection" ->
          Shapes.ofHighestDimension(
              list(geometry.get("geometries")).stream().map(this::geometry).toList());
      default -> throw damaged();
    };
  }

  private List<LinearRing> rings(@Nullable Object value) {
    return list(value).stream().map(ring -> Shapes.ring(points(ring))).toList();
  }

  private List<Coordinate> points(@Nullable Object value) {
    return list(value).stream().map(this::point).toList();
  }

  private Coordinate point(@Nullable Object value) {
    List<?> axes = list(value);
    if (axes.size() >= 2
        && axes.get(0) instanceof Number x
        && axes.get(1) instanceof Number y
        && Double.isFinite(x.doubleValue() + y.doubleValue())) {
      return new CoordinateXY(x.doubleValue(), y.doubleValue());
    }
    throw damaged();
  }

  private List<?> list(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items;
    }
    throw damaged();
  }

  private Map<?, ?> object(@Nullable Object value) {
    if (value instanceof Map<?, ?> members) {
      return members;
    }
    if (value == null || List.of().equals(value)) {
      return Map.of();
    }
    throw damaged();
  }

  private InputException damaged() {
    return Blocks.damaged(file, "feature " + (shapes.size() + 1) + " is not valid GeoJSON");
  }
}
