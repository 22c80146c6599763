package io.github.graphspectra.formats.internal.geo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.LibraryLog;
import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import java.io.EOFException;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;

/** One layer of a GeoPackage, while its database is open. */
final class GeoPackage {
  private static final int SMALLEST_PAGE = 512;
  private static final int UNDEFINED_PLANE = -1;

  /** GDAL's name for the numbers of the rows. */
  private static final String ROW_NUMBER = "fid";

  static {
    LibraryLog.prepare();
  }

  private final Connection database;
  private final InputFile file;
  private final String layer;

  /** What is done with a layer. */
  @FunctionalInterface
  interface Use<T> {
    T of(GeoPackage layer) throws SQLException;
  }

  private GeoPackage(Connection database, InputFile file) throws SQLException {
    this.database = database;
    this.file = file;
    for (String table : List.of("gpkg_contents", "gpkg_geometry_columns", "gpkg_spatial_ref_sys")) {
      refuseView(table);
    }
    layer = chooseLayer();
    refuseView(layer);
  }

  /** A view's query might never end. */
  private void refuseView(String name) throws SQLException {
    String query = "SELECT name FROM sqlite_master WHERE type = 'view' AND name = ? COLLATE NOCASE";
    if (!texts(query, name).isEmpty()) {
      throw file.error(Wording.quote(name) + " is a view. Save it as a table of its own");
    }
  }

  /** Opens the layer that the selector names, or else the only one. The file is not changed. */
  static <T> T read(InputFile file, Use<T> use) throws IOException {
    Siblings.requireUnpacked(file);
    if (Files.size(file.path()) % SMALLEST_PAGE != 0) {
      throw new EOFException();
    }
    SQLiteConfig settings = new SQLiteConfig();
    settings.setReadOnly(true);
    // Edits may still lie in a log beside the file. Without one, no file need be made or locked.
    String options = Files.exists(Path.of(file.path() + "-wal")) ? "" : "?immutable=1";
    try (Connection database =
        settings.createConnection("jdbc:sqlite:" + file.path().toUri() + options)) {
      return use.of(new GeoPackage(database, file));
    } catch (SQLException e) {
      throw file.error(
          "SQLite cannot read it as a GeoPackage (%s). Copy or export it again"
              .formatted(e.getMessage()),
          e);
    }
  }

  private String chooseLayer() throws SQLException {
    String query = "SELECT table_name FROM gpkg_contents WHERE data_type = ? ORDER BY table_name";
    List<String> features = texts(query, "features");
    // QGIS keeps its styles in such a table.
    List<String> all =
        Stream.concat(features.stream(), texts(query, "attributes").stream())
            .filter(name -> !name.equals("layer_styles"))
            .toList();
    if (all.isEmpty()) {
      throw file.error(
          "it has no layer of features. Turn a raster into a table with gdal_translate -of XYZ");
    }
    return Selectors.takeOneOf(file, all)
        .or(() -> Optional.of(all.get(0)).filter(first -> features.size() == 1 || all.size() == 1))
        .orElseThrow(() -> Selectors.choiceError(file, "it holds several layers", all));
  }

  /** Returns the first column of a query with one parameter. */
  private List<String> texts(String query, String parameter) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(query)) {
      statement.setString(1, parameter);
      try (ResultSet rows = statement.executeQuery()) {
        List<String> texts = new ArrayList<>();
        while (rows.next()) {
          texts.add(Objects.requireNonNullElse(rows.getString(1), ""));
        }
        return texts;
      }
    }
  }

  String form() {
    return "GeoPackage " + Wording.quote(layer);
  }

  Attributes attributes() throws SQLException {
    return scan("", new ArrayList<>());
  }

  GeoLayer shapes() throws SQLException {
    List<String> columns =
        texts("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", layer);
    if (columns.isEmpty()) {
      throw file.error("the layer " + Wording.quote(layer) + " has no shapes. Name one that has");
    }
    List<Geometry> shapes = new ArrayList<>();
    Attributes attributes = scan(columns.get(0), shapes);
    if (shapes.size() != attributes.rows()) {
      throw Blocks.damaged(file, "its column of shapes is missing");
    }
    return ReferenceSystem.layer(referenceSystem(), form(), shapes, attributes, file);
  }

  private String referenceSystem() throws SQLException {
    return String.join(
        "",
        texts(
            "SELECT CASE WHEN srs_id = "
                + UNDEFINED_PLANE
                + " THEN '"
                + ReferenceSystem.ANY_PLANE
                + "' ELSE definition || ' ' || organization || ':' || organization_coordsys_id END"
                + " FROM gpkg_spatial_ref_sys JOIN gpkg_geometry_columns USING (srs_id) WHERE table_name = ?",
            layer));
  }

  /** Reads the fields, and adds the shapes of a column if one is named. */
  private Attributes scan(String shapeColumn, List<Geometry> shapes) throws SQLException {
    try (Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery("SELECT * FROM \"" + layer.replace("\"", "\"\"") + "\"")) {
      List<Field> fields = new ArrayList<>();
      for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
        fields.add(new Field(rows.getMetaData().getColumnName(column)));
      }
      int row = 0;
      for (; rows.next(); row++) {
        Workers.stopIfInterrupted();
        Limits.VALUES.check((long) fields.size() * row, file);
        for (int column = 0; column < fields.size(); column++) {
          Field field = fields.get(column);
          Object value = rows.getObject(column + 1);
          if (field.name().equalsIgnoreCase(shapeColumn)) {
            shapes.add(
                value instanceof byte[] blob ? GeometryBlobs.read(blob, row, file) : Shapes.none());
          } else if (value instanceof Number number) {
            field.set(row, number.doubleValue(), number::toString);
          } else if (value instanceof String text) {
            field.set(row, text);
          }
        }
      }
      if (row == 0) {
        throw file.error("the layer " + Wording.quote(layer) + " is empty. Name another");
      }
      fields.removeIf(field -> field.name().equals(ROW_NUMBER));
      Path own = file.path().toAbsolutePath().normalize().resolve(URLEncoder.encode(layer, UTF_8));
      return new Attributes(own, row, fields);
    }
  }
}
