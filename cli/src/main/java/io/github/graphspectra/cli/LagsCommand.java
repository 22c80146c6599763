package io.github.graphspectra.cli;

import io.github.graphspectra.cli.analysis.Data;
import io.github.graphspectra.cli.option.BandOptions;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.InputOptions;
import io.github.graphspectra.cli.option.Order;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.SignalOptions;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.cli.option.ViewOptions;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.inference.Delays;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.report.Report;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.TimeStep;
import io.github.graphspectra.spectrum.JointSpectrum;
import io.github.graphspectra.spectrum.JointWelch;
import io.github.graphspectra.spectrum.PowerSpectrum;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "graphspectra lags --graph FILE --x FILE [--y FILE] [OPTIONS]",
    description = "Find which of two series leads, by how long, and at which scale.",
    footer = {
      "%nExample:",
      "  graphspectra lags --graph edges.csv --x temperature.csv --y humidity.csv \\",
      "      --band-rule octave --out lags.csv --report report.html"
    })
final class LagsCommand implements Runnable {
  private final CommonOptions common;
  private final Terminal terminal;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final SignalOptions signals = new SignalOptions(Centering.NONE);
  @Mixin private final BandOptions bands = new BandOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final ViewOptions view = new ViewOptions();

  @Option(
      names = "--segment",
      paramLabel = "STEPS",
      converter = Values.Count.class,
      order = Order.METHOD,
      description = "The longest period, in steps. Default: a power of two that leaves 8 segments.")
  private @Nullable Integer segment;

  @Option(
      names = "--interval",
      paramLabel = "DT",
      converter = Values.Step.class,
      order = Order.METHOD,
      description =
          "The time between steps, such as 1h, 30min or 0.72s. Default: from their dates, or else 1.")
  private @Nullable TimeStep interval;

  LagsCommand(CommonOptions common) {
    this.common = common;
    terminal = common.terminal();
  }

  @Override
  public void run() {
    common.given().ruleOut("--missing drop-realizations", "--operator magnetic", "--directed");
    bands.check(common.given());
    output.check(common.outputs());
    view.check(common);
    input.readSeries(interval);
    Uncertainty uncertainty = view.uncertainty();
    Data data = signals.read(input, common, view);
    JointWelch estimator =
        timed(JointWelch.on(bands.estimator(data, data.coordinates(), common.seed())), data);
    if (data.y().isEmpty()) {
      JointSpectrum<PowerSpectrum> power = estimator.estimate(data.x());
      Map<String, String> account = account(power, estimator, data);
      finish(power, () -> Report.of(data.graph(), power), account, data);
      output.write(ResultTable.of(power), terminal);
      return;
    }
    Delays delays =
        Delays.find(estimator.estimate(data.x(), data.y().get()), uncertainty)
            .named(data.nameOfX(), data.nameOfY());
    Map<String, String> account = account(delays.spectrum(), estimator, data);
    terminal.conclude(delays.conclusion());
    finish(delays.spectrum(), () -> Report.of(data.graph(), delays), account, data);
    output.write(ResultTable.of(delays), terminal);
  }

  private JointWelch timed(JointWelch plain, Data data) {
    JointWelch estimator = segment == null ? plain : plain.segment(segment);
    return data.files().orElseThrow().interval().map(estimator::interval).orElse(estimator);
  }

  /** Shows how the spectrum was computed, and returns that for the report. */
  private Map<String, String> account(JointSpectrum<?> spectrum, JointWelch estimator, Data data) {
    double step = 1 / (spectrum.timeFrequencies()[1] * spectrum.segmentLength());
    Map<String, String> account = new LinkedHashMap<>();
    account.put(
        "Method",
        "Welch's, on %s of %s%s, in %s; %s"
            .formatted(
                Wording.count(spectrum.segmentCount(), "segment"),
                Wording.count(spectrum.segmentLength(), "step"),
                spectrum.timeUnit().equals("steps")
                    ? ""
                    : " of " + new TimeStep(step, spectrum.timeUnit()),
                Wording.count(spectrum.spectra().get(0).size(), "band"),
                data.description()));
    account.put(
        "Solver",
        Values.word(estimator.solverFor(data.x().realizationCount()))
            + ", on the backend "
            + data.operator().algebra().backendName());
    account.forEach((name, value) -> terminal.note(name + ": " + value));
    return account;
  }

  private void finish(
      JointSpectrum<?> spectrum, Supplier<Report> start, Map<String, String> account, Data data) {
    terminal.warn(spectrum.warnings());
    view.write(
        () -> {
          Report report = signals.named(start.get(), data);
          account.forEach(report::detail);
          return report;
        },
        data,
        common);
  }
}
