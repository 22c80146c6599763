package io.github.graphspectra.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapInBrowserTest {
  @TempDir static Path folder;
  @AutoClose static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.start(folder);
  }

  @AfterEach
  void thePageDidNotComplain() {
    assertThat(browser.consoleMessages()).isEmpty();
  }

  private static void open(Coordinates coordinates) throws IOException {
    Graph graph = Graphs.path(coordinates.nodeCount());
    Signals x = Signals.of(new SplittableRandom(1).doubles(graph.nodeCount()).toArray());
    Path page = Files.createTempFile(folder, "report", ".html");
    Report.of(graph, x, WindowedFourier.on(graph.laplacian()).bands(3).estimate(x))
        .coordinates(coordinates)
        .write(page);
    browser.open(page);
  }

  /** Returns the heading of the tooltip at a point of the map's unit square. */
  private static String labelAt(double x, double y) {
    browser.moveTo(
        """
        (map => (box => (([x, y]) => [box.x + x, box.y + y])(map.place(map.frame.boxes[0], %s, %s)))
          (map.stage.getBoundingClientRect()))(figures[1])"""
            .formatted(x, y));
    return browser.evaluate(
        "figures[1].tooltip.hidden ? '' : figures[1].tooltip.firstChild.textContent");
  }

  @Test
  void drawsPolygonsWithTheirHoles() throws IOException {
    double[] outer = {0, 0, 0, 8, 8, 8, 8, 0};
    double[] hole = {2, 2, 6, 2, 6, 6, 2, 6};
    double[] island = {2, 2, 2, 4, 4, 4, 4, 2};
    double[] corner = {8, 0, 8, 2, 10, 0};
    open(
        Coordinates.of(new double[][] {{4, 4}, {3, 3}, {9, 1}})
            .withOutlines(List.of(List.of(outer, hole), List.of(island), List.of(corner))));
    String rings =
        "[...document.querySelectorAll('.map path[stroke=\"#5a6675\"]')].map(path => path.getAttribute('d').match(/M/g).length).join()";
    assertThat(browser.evaluate(rings)).isEqualTo("2,1,1");
    assertThat(List.of(labelAt(0.1, 0.7), labelAt(0.3, 0.3), labelAt(0.5, 0.5)))
        .containsExactly("1", "2", "");
  }

  @Test
  void showsABodyFromBothSides() throws IOException {
    open(
        Coordinates.of(
            IntStream.range(0, 1000)
                .mapToObj(i -> new double[] {i % 10, 2 * (i / 10 % 10), 2 * (i / 100)})
                .toArray(double[][]::new)));
    assertThat(labelAt(0, 0)).isEqualTo("10");
    assertThat(labelAt(1, 1.1)).isEqualTo("1");
  }
}
