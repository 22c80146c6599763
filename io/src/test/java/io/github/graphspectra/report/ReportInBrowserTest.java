package io.github.graphspectra.report;

import static io.github.graphspectra.report.Reports.HOSTILE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ReportInBrowserTest {
  private static final String BLUE = "#0072b2";
  private static final List<String> CURVE_COLOURS = List.of(BLUE, "#d55e00", "#00875f", "#8c4a86");

  @TempDir static Path folder;
  @AutoClose static Browser browser;

  private Path page;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.start(folder);
  }

  private void open(Report report) throws IOException {
    page = Files.createTempFile(folder, "report", ".html");
    report.write(page);
    browser.open(page);
  }

  @AfterEach
  void thePageNeitherComplainedNorUsedTheNetwork() {
    assertThat(browser.consoleMessages()).isEmpty();
    assertThat(browser.requestedAddresses())
        .filteredOn(address -> !address.startsWith("data:"))
        .containsExactly(page.toUri().toString());
  }

  private static String text(String selector) {
    return browser.evaluate("document.querySelector('" + selector + "').textContent");
  }

  private static String curve(String colour) {
    return browser.evaluate(
        "document.querySelector('.chart path[fill=none][stroke=\"%s\"]').getAttribute('d')"
            .formatted(colour));
  }

  /** Returns an expression for the point of the window at a share of the chart's width. */
  private static String onChart(double share) {
    return "(box => [box.x + %s * box.width, box.y + 80])(figures[0].stage.getBoundingClientRect())"
        .formatted(share);
  }

  @Test
  void drawsEveryCurveAndEveryNode() throws IOException {
    open(Reports.twoRanges());
    CURVE_COLOURS.forEach(colour -> assertThat(curve(colour).split("L", -1)).hasSize(20));
    assertThat(text(".chart svg")).contains("Coherence", "Significance threshold");
    String dots = "document.querySelectorAll('.map path[stroke=\"#5a6675\"]').length";
    assertThat(browser.evaluate(dots)).isEqualTo("120");
  }

  @Test
  void picksARangeByItsButtonOrInTheChart() throws IOException {
    open(Reports.twoRanges());
    assertThat(text(".map svg")).contains("Shared in range A");
    browser.press("B:");
    assertThat(text(".map svg")).contains("Shared in range B").doesNotContain("range A");

    boolean startsLow = text(".finding").contains("rise and fall together");
    String insideA = onChart(startsLow ? 0.2 : 0.85);
    browser.drag(insideA, insideA);
    assertThat(text(".map svg")).contains("Shared in range A");
  }

  @Test
  void showsHostileTextAsText() throws IOException {
    Report report = Reports.twoRanges().title(HOSTILE).nameOfX(HOSTILE).detail(HOSTILE, HOSTILE);
    open(report.warnings(List.of(HOSTILE)).command(HOSTILE));
    browser.evaluate("figures[1].stage.scrollIntoView()");
    browser.moveTo(
        """
        (map => (box => (([x, y]) => [box.x + x, box.y + y])(map.pixel(map.frame.boxes[0], 7)))
          (map.stage.getBoundingClientRect()))(figures[1])"""
            .strip());
    for (String place :
        List.of("title", "h1", ".finding", ".warnings", ".facts", "pre", ".chart svg")) {
      assertThat(text(place)).as(place).contains(HOSTILE);
    }
    assertThat(text(".map .tooltip b")).isEqualTo(HOSTILE + 7);
    assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
  }

  @Test
  void readsValuesZoomsAndSwitchesScale() throws IOException {
    open(Reports.twoRanges());
    browser.moveTo(onChart(0.5));
    assertThat(text(".chart .tooltip")).contains("Frequency 2", "Power of y", "q-value");

    String whole = curve(BLUE);
    browser.drag(onChart(0.3), onChart(0.5));
    CURVE_COLOURS.forEach(colour -> assertThat(curve(colour).split("L", -1)).hasSizeLessThan(10));
    browser.press("Reset zoom");
    assertThat(curve(BLUE)).isEqualTo(whole);
    browser.press("Log power");
    assertThat(curve(BLUE)).isNotEqualTo(whole);
  }

  @Test
  @Timeout(120)
  void savesAChartAsAnImage() throws IOException, InterruptedException {
    open(Reports.twoRanges());
    browser.press("Save PNG");
    assertThat(downloaded("figure-1.png")).startsWith(0x89, 'P', 'N', 'G');
    browser.press("Save SVG");
    assertThat(downloaded("figure-1.svg")).asString().startsWith("<svg").contains("Coherence");
  }

  private static byte[] downloaded(String name) throws IOException, InterruptedException {
    Path file = folder.resolve(name);
    while (!Files.exists(file) || Files.size(file) == 0) {
      Thread.sleep(20);
    }
    return Files.readAllBytes(file);
  }

  @Test
  void drawsThePhaseOfAComplexSpectrum() throws IOException {
    open(Reports.delayed());
    assertThat(text(".chart svg")).contains("Phase", "Imaginary part", "π/2");
  }

  @Test
  void drawsASpectrumWithoutCoherence() throws IOException {
    open(Reports.untested());
    assertThat(text(".chart svg")).contains("Cross-spectrum");
    assertThat(text(".map svg")).contains("Shared in range A");
  }
}
