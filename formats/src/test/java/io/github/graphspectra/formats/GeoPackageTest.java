package io.github.graphspectra.formats;

import static io.github.graphspectra.formats.Brains.column;
import static io.github.graphspectra.formats.Brains.paths;
import static io.github.graphspectra.formats.Brains.reader;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.spi.Positions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that GDAL wrote. */
class GeoPackageTest {
  private static final String DISTRICTS = "geo/city.gpkg#districts";

  @TempDir Path folder;

  private Path changed(String sql) throws IOException, SQLException {
    Path file = Files.copy(Fixtures.path("geo/city.gpkg"), folder.resolve("a 100%? #1.gpkg"));
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement statement = database.createStatement()) {
      statement.executeUpdate(sql);
    }
    return file;
  }

  @Test
  void polygonsGiveAGraphCentroidsAndMaps() {
    MapInputs inputs =
        reader(DISTRICTS + "#name").maps(paths(DISTRICTS + "#crime,county=c01")).read();
    assertThat(inputs.graph().edgeCount()).isEqualTo(2 * 7 * 8 + 2 * 7 * 7);
    assertThat(inputs.graph().labels()).startsWith("Größe 0");
    assertThat(column(inputs, "crime"))
        .containsExactly(IntStream.range(0, 64).mapToDouble(row -> row * row % 13 + 0.5).toArray());
    assertThat(column(inputs, "county=c01")).startsWith(0, 0, 1, 1, 0);
    Coordinates centroids = inputs.coordinates().orElseThrow();
    assertThat(List.of(centroids.get(13, 0), centroids.get(13, 1))).containsExactly(5500.0, 1500.0);
    assertThat(centroids.outline(5)).hasSize(1);
    assertThat(centroids.unit()).isEqualTo("m");
    Opened layer = new Opened(DISTRICTS);
    assertThat(layer.maps().names()).containsExactly("crime", "income", "rent", "gappy");
    assertThat(layer.values(new Opened(DISTRICTS).maps(), 3)[2]).containsExactly(Double.NaN);
  }

  @Test
  void pointsKeepTheirSystemAndFieldsMayBeAxes() {
    Positions wells = new Opened("geo/city.gpkg#wells").positions();
    assertThat(wells.geographic()).isTrue();
    assertThat(wells.values().toRows())
        .isEqualTo(new double[][] {{10, 50}, {11, 49}, {12, 48}, {Double.NaN, Double.NaN}});
    assertThat(InputReader.create().readTable(Fixtures.path(DISTRICTS + "#rent,crime")).toRows()[2])
        .containsExactly(0.5, 4.5);
  }

  @Test
  void aLayerNeedsNoNameIfItIsTheOnlyOne() throws IOException, SQLException {
    assertThatThrownBy(new Opened("geo/city.gpkg")::graph).hasMessageContaining("districts, wells");
    Path file =
        changed("DELETE FROM gpkg_contents WHERE table_name = 'wells'; PRAGMA journal_mode = WAL");
    assertThat(new Opened(file).graph().nodes().size()).isEqualTo(64);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "DROP TABLE wells; CREATE VIEW wells AS SELECT 1 | is a view",
        "DELETE FROM wells | is empty",
        "UPDATE wells SET geom = x'475000010000000001080000000000' WHERE fid = 2 | feature 2 is curved or damaged",
        "UPDATE gpkg_contents SET data_type = 'tiles' | gdal_translate"
      })
  void whatIsNotReadIsNamed(String sql, String message) throws IOException, SQLException {
    assertThatThrownBy(new Opened(Path.of(changed(sql) + "#wells"))::positions)
        .hasMessageContaining(message);
  }
}
