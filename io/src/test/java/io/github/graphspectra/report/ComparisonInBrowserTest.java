package io.github.graphspectra.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.Samples;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.inference.Delays;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.JointWelch;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonInBrowserTest {
  private static final int NODES = 150;

  @TempDir static Path folder;
  @AutoClose static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.start(folder);
  }

  /** The first two maps are nearly the same, and the first has a hostile name. */
  private static Path open(int count) {
    Random random = new Random(1);
    double[] first = random.doubles(NODES).toArray();
    Maps.Builder maps = Maps.builder(NODES).add(Reports.HOSTILE, first);
    maps.add(
        "twin", Arrays.stream(first).map(value -> value + 0.3 * random.nextDouble()).toArray());
    IntStream.range(2, count)
        .forEach(map -> maps.add("map" + map, random.doubles(NODES).toArray()));
    Graph graph = Graphs.sensor(NODES, 1);
    Coordinates places = Graphs.sensorCoordinates(NODES, 1);
    Path page = folder.resolve(count + ".html");
    Report.of(graph, Comparison.on(graph).coordinates(places).among(maps.build()))
        .coordinates(places)
        .write(page);
    browser.open(page);
    return page;
  }

  @AfterEach
  void thePageNeitherComplainedNorUsedTheNetwork() {
    assertThat(browser.consoleMessages()).isEmpty();
    assertThat(browser.requestedAddresses()).allMatch(address -> address.matches("(data|file):.*"));
  }

  private static String text(String selector) {
    return browser.evaluate("document.querySelector('" + selector + "').textContent");
  }

  private static void search(String query) {
    browser.evaluate(
        "(box => (box.value = '%s', box.dispatchEvent(new Event('input'))))(document.querySelector('input'))"
            .formatted(query));
  }

  @Slow
  @Test
  void aStudyShowsEachSampleAndEachGroup() {
    Random random = new Random(1);
    Maps.Builder maps = Maps.builder(NODES);
    List.of("a", "b", "c").forEach(name -> maps.add(name, random.doubles(NODES).toArray()));
    Samples samples =
        Samples.of(IntStream.range(0, NODES).mapToObj(node -> "image" + node % 4).toList())
            .groups(
                IntStream.range(0, NODES)
                    .mapToObj(node -> node % 2 == 0 ? "well" : Reports.HOSTILE)
                    .toList());
    Coordinates places = Graphs.sensorCoordinates(NODES, 1);
    ComparisonResult result = Comparison.on(places).samples(samples).among(maps.build());
    Path page = folder.resolve("study.html");
    Report.of(samples.graph(places, NearestNeighbors.of(6)), result).write(page);
    browser.open(page);

    assertThat(text(".forest svg")).contains("image0", "image3", "well", "All subjects");
    assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
    browser.evaluate("document.querySelector('.scroller tbody tr:last-child').click()");
    Relation last = result.pairs().get(2);
    assertThat(text(".forest svg")).contains("Correlation of " + last.x() + " and " + last.y());
    assertThat(text(".charts")).contains("well", "All subjects");
  }

  @Slow
  @Test
  void switchesSortsSearchesAndPicks() {
    open(5);
    assertThat(text(".heat svg")).contains("Correlation: overall", "twin");
    assertThat(text(".charts svg")).contains("Significance threshold", "scale 1");
    assertThat(text(".maps svg")).contains("twin", "Local correlation");
    assertThat(text("tr.picked td")).startsWith(Reports.HOSTILE.substring(0, 20));
    assertThat(browser.evaluate("document.images.length")).isEqualTo("0");

    browser.evaluate("document.querySelectorAll('.heat .lead button')[1].click()");
    assertThat(text(".heat svg")).doesNotContain("overall");

    browser.press("Effective");
    browser.evaluate("document.querySelectorAll('th button')[2].click()");
    assertThat(text(".scroller tbody tr:last-child td:nth-child(2)")).isEqualTo("twin");
    search("MAP3 map4");
    assertThat(text(".sortable .tools")).startsWith("1 of 10");
    browser.evaluate("document.querySelector('.scroller tbody tr:not([hidden])').click()");
    assertThat(text(".charts svg")).contains("Correlation of map3 and map4");
    assertThat(text(".maps svg")).contains("map3", "map4").doesNotContain("twin");

    String cell =
        """
        (heat => (({row, column}, box, {grid, across, up}) =>
          [box.x + grid.left + (column + 0.5) * across, box.y + grid.top + (row + 0.5) * up])
          (heat.cells.find(one => one.tag === '0'), heat.stage.getBoundingClientRect(), heat.frame))(figures[0])"""
            .strip();
    browser.evaluate("scrollTo(0, 0)");
    browser.drag(cell, cell);
    assertThat(text(".maps svg")).contains("twin");
  }

  @Test
  void theDelaysShareTheHeatMapAndShowTheChosenBand() {
    Graph graph = Graphs.ring(20);
    Signals series = Signals.of(DenseMatrix.wrap(20, 81, new Random(1).doubles(20 * 81).toArray()));
    JointWelch welch = JointWelch.on(WindowedFourier.on(graph.laplacian()).bands(4));
    Path page = folder.resolve("lags.html");
    Report.of(
            graph,
            Delays.find(welch.estimate(series.realizations(1, 81), series.realizations(0, 80))))
        .write(page);
    browser.open(page);
    assertThat(text(".heat svg")).contains("Coherence", "Period (steps)");
    assertThat(browser.evaluate("figures[0].cells.filter(cell => cell.marked).length"))
        .isEqualTo("32");
    browser.evaluate("pickRange('2')");
    assertThat(text(".charts svg")).contains("Delay (steps) at graph frequency 3");
  }

  @Slow
  @Test
  void manyPairsKeepTheStrongestAndSaySo() throws IOException {
    assertThat(Files.size(open(120))).isLessThan(10_000_000);
    assertThat(text("main")).contains("the 1,000 strongest of the 7,140 pairs");
    browser.evaluate("document.querySelector('tr[data-tag=\"500\"]').click()");
    assertThat(browser.evaluate("document.querySelector('.absence').hidden")).isEqualTo("false");
  }
}
