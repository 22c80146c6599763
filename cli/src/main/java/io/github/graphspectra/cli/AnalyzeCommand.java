package io.github.graphspectra.cli;

import io.github.graphspectra.cli.analysis.Data;
import io.github.graphspectra.cli.analysis.Estimate;
import io.github.graphspectra.cli.analysis.Summary;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.InputOptions;
import io.github.graphspectra.cli.option.MethodOptions;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.SignalOptions;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.report.Report;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "graphspectra analyze --graph FILE --x FILE [--y FILE] [OPTIONS]",
    description = "Estimate power spectra, the cross-spectrum and coherence, with uncertainty.",
    footer = {
      "%nExamples:",
      "  graphspectra analyze --graph edges.csv --x temperature.csv --y humidity.csv \\",
      "      --out spectrum.csv --report report.html",
      "  graphspectra analyze --graph edges.csv --x temperature.csv --method periodogram --robust"
    })
final class AnalyzeCommand implements Runnable {
  private final CommonOptions common;
  private final Terminal terminal;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final SignalOptions signals = new SignalOptions();
  @Mixin private final MethodOptions method = new MethodOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = 2,
      description = "Also write charts and findings as one .html file.")
  private @Nullable Path reportFile;

  @Option(
      names = "--coordinates",
      paramLabel = "FILE",
      order = 2,
      description =
          "The nodes' places, for wavelengths and the report's map: a label, then x and y.")
  private @Nullable Path coordinatesFile;

  @Option(
      names = "--geographic",
      order = 2,
      description = "The coordinates are longitude and latitude; wavelengths are in km.")
  private boolean geographic;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      order = 2,
      description = "Of the intervals; the tests are at 1 minus it. Default: 0.95.")
  private double confidence = Uncertainty.DEFAULT_CONFIDENCE;

  AnalyzeCommand(CommonOptions common) {
    this.common = common;
    terminal = common.terminal();
  }

  @Override
  public void run() {
    check();
    Uncertainty uncertainty = Uncertainty.at(confidence);
    Data data = signals.read(input, common, coordinatesFile);
    Optional<Coordinates> coordinates =
        data.coordinates().map(places -> geographic ? places.geographic() : places);
    Estimate estimate = method.estimate(data, coordinates, input.reader(), common);
    Summary.show(estimate, uncertainty, terminal);
    if (reportFile != null) {
      ReportFile.write(report(data, estimate, coordinates), data.taken(), reportFile, common);
    }
    output.write(ResultTable.of(estimate.spectrum(), uncertainty), terminal);
  }

  private void check() {
    method.check(common.given());
    if (reportFile == null && !method.hasBands()) {
      common.given().refuse("applies only with --report or --method wgft", "--coordinates");
    }
    if (coordinatesFile == null) {
      common.given().refuse("applies only with --coordinates", "--geographic");
    }
    output.check(common.outputs());
    common.outputs().checkPage("--report");
  }

  private Report report(Data data, Estimate estimate, Optional<Coordinates> coordinates) {
    Report report = estimate.report().confidence(confidence);
    boolean named = !data.nameOfX().equals("x");
    report.nameOfX(named ? data.nameOfX() : signals.nameOfX());
    signals.nameOfY().ifPresent(file -> report.nameOfY(named ? data.nameOfY() : file));
    coordinates.ifPresent(report::coordinates);
    return report.warnings(terminal.warnings()).detail("Seed", Long.toString(common.seed()));
  }
}
