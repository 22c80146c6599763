package io.github.graphspectra.cli.option;

import io.github.graphspectra.cli.analysis.Data;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a spectrum is shown: its report, its nodes' places and its confidence. */
public final class ViewOptions {
  @Mixin private final ReportOption report = new ReportOption();

  @Option(
      names = "--coordinates",
      paramLabel = "FILE",
      arity = "1..*",
      order = Order.OUTPUT,
      description =
          "The nodes' places, for wavelengths and the report's map: a label, then x and y.")
  private List<Path> coordinates = new ArrayList<>();

  @Mixin private final UnitOption unit = new UnitOption();

  @Option(
      names = "--geographic",
      order = Order.OUTPUT,
      description = "The coordinates are longitude and latitude; wavelengths are in km.")
  private boolean geographic;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      order = Order.OUTPUT,
      description = "Of the intervals; the tests are at 1 minus it. Default: 0.95.")
  private double confidence = Uncertainty.DEFAULT_CONFIDENCE;

  /** Refuses what would be ignored, and a report that cannot be written. */
  public void check(CommonOptions common) {
    if (coordinates.isEmpty()) {
      common.given().refuse("applies only with --coordinates", "--geographic");
    }
    // Here they cannot stand in for a graph.
    common.given().ruleOut("--coordinates");
    common.outputs().checkPage("--report");
  }

  /** Returns whether a report is wanted. */
  public boolean hasReport() {
    return report.file().isPresent();
  }

  /** Returns the confidence of intervals and tests. */
  public Uncertainty uncertainty() {
    return Uncertainty.at(confidence);
  }

  /** Returns the files of coordinates, which may be none. */
  List<Path> coordinates() {
    return coordinates;
  }

  /** Returns a reader that knows what the coordinates measure. */
  InputReader addTo(InputReader reader) {
    return unit.addTo(reader.geographic(geographic));
  }

  /** Writes the report, if one is wanted. */
  public void write(Supplier<Report> start, Data data, CommonOptions common) {
    if (hasReport()) {
      Report page = start.get().confidence(confidence).warnings(common.terminal().warnings());
      data.coordinates().ifPresent(page::coordinates);
      page.detail("Seed", Long.toString(common.seed()));
      ReportFile.write(page, data.taken(), report.file().orElseThrow(), common);
    }
  }
}
