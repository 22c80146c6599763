package io.github.graphspectra.cli;

import io.github.graphspectra.cli.analysis.Data;
import io.github.graphspectra.cli.analysis.Estimate;
import io.github.graphspectra.cli.analysis.Summary;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.InputOptions;
import io.github.graphspectra.cli.option.MethodOptions;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.SignalOptions;
import io.github.graphspectra.cli.option.ViewOptions;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.signal.Centering;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
  @Mixin private final SignalOptions signals = new SignalOptions(Centering.NODES);
  @Mixin private final MethodOptions method = new MethodOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final ViewOptions view = new ViewOptions();

  AnalyzeCommand(CommonOptions common) {
    this.common = common;
    terminal = common.terminal();
  }

  @Override
  public void run() {
    method.check(common.given());
    output.check(common.outputs());
    if (!view.hasReport() && !method.hasBands()) {
      common.given().refuse("applies only with --report or --method wgft", "--coordinates");
    }
    view.check(common);
    Uncertainty uncertainty = view.uncertainty();
    Data data = signals.read(input, common, view);
    Estimate estimate = method.estimate(data, data.coordinates(), input.reader(), common);
    Summary.show(estimate, uncertainty, terminal);
    view.write(() -> signals.named(estimate.report(), data), data, common);
    output.write(ResultTable.of(estimate.spectrum(), uncertainty), terminal);
  }
}
