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
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.output.SpectrumTable;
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
    Data data = signals.read(input, common);
    Estimate estimate = method.estimate(data, input.reader(), common);
    Summary.show(estimate, uncertainty, terminal);
    output.write(SpectrumTable.of(estimate.spectrum(), uncertainty)::write, terminal);
  }

  private void check() {
    method.check(common.given());
    output.check(common.outputs());
    common.outputs().checkPage("--report");
  }
}
