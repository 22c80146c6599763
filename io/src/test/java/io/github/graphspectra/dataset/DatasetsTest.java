package io.github.graphspectra.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Advised;
import io.github.graphspectra.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatasetsTest {
  @TempDir Path folder;

  private static Datasets published() {
    return Datasets.in(ReferenceData.path("data/public"));
  }

  @Test
  void readsBrest() {
    Datasets.Weather brest = published().brest();
    assertEdges(brest.graph(), "data/brest/edges.csv");
    assertValues(brest.graph(), brest.temperature(), "data/brest/temperature-hourly.csv");
    assertValues(brest.graph(), brest.humidity(), "data/brest/humidity-hourly.csv");
  }

  @Test
  void readsMinnesota() {
    Datasets.Roads minnesota = published().minnesota();
    assertEdges(minnesota.graph(), "data/minnesota/edges.csv");
    double[] latitudes = ReferenceData.column("data/minnesota/coordinates.csv", "y");
    for (int node = 0; node < latitudes.length; node++) {
      assertThat(minnesota.coordinates().get(node, 1)).isCloseTo(latitudes[node], within(1e-12));
    }
  }

  @Test
  void readsSeoul() {
    assertEdges(published().seoul(), "data/seoul/edges.csv");
  }

  @Test
  void saysHowToGetAMissingFile() {
    Datasets empty = Datasets.in(folder);
    assertThat(empty.has(Dataset.SEOUL)).isFalse();
    assertThatThrownBy(empty::seoul)
        .isInstanceOf(InputException.class)
        .extracting(Advised::text, STRING)
        .contains("master_station_distance.csv is missing", "DOWNLOAD");
  }

  @Test
  void refusesAFileThatIsNotThePublishedOne() throws IOException {
    Files.write(folder.resolve("minnesota.mat"), new byte[PublishedFile.ROADS.size()]);
    assertThatThrownBy(Datasets.in(folder)::minnesota)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("differs from the published file");
  }

  @Test
  void downloadsOnlyWhatIsMissingOrAltered() throws IOException {
    Path source = published().folder();
    Files.copy(source.resolve("meteo_molene_t.mat"), folder.resolve("meteo_molene_t.mat"));
    Path altered = Files.writeString(folder.resolve("meteo_molene_u.mat"), "altered");
    byte[] humidity = Files.readAllBytes(source.resolve("meteo_molene_u.mat"));
    Datasets data = Datasets.in(folder);
    try (LoopbackServer server = new LoopbackServer()) {
      server.serve(PublishedFile.HUMIDITY, humidity, humidity.length);
      assertThat(data.download(Dataset.BREST, server.address())).containsExactly(altered);
      assertThat(data.download(Dataset.BREST, server.address())).isEmpty();
    }
    assertThat(data.brest().graph().nodeCount()).isEqualTo(22);
  }

  private static void assertEdges(Graph graph, String reference) {
    List<List<String>> table = ReferenceData.table(reference);
    assertThat(graph.edgeCount()).isEqualTo(table.size() - 1);
    for (List<String> edge : table.subList(1, table.size())) {
      int source = graph.labels().indexOf(edge.get(0));
      int target = graph.labels().indexOf(edge.get(1));
      assertThat(graph.weights().get(source, target))
          .as(edge.toString())
          .isCloseTo(Double.parseDouble(edge.get(2)), within(1e-12));
    }
  }

  private static void assertValues(Graph graph, Signals signals, String reference) {
    List<List<String>> table = ReferenceData.table(reference);
    double[][] rows = signals.toMatrix().toRows();
    assertThat(rows).hasNumberOfRows(table.size() - 1);
    for (List<String> row : table.subList(1, table.size())) {
      double[] expected = row.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
      assertThat(rows[graph.labels().indexOf(row.get(0))]).containsExactly(expected, within(1e-9));
    }
  }
}
