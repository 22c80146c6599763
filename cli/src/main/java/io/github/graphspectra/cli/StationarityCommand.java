package io.github.graphspectra.cli;

import io.github.graphspectra.cli.analysis.Data;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.InputOptions;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.SignalOptions;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.inference.Stationarity;
import io.github.graphspectra.inference.StationarityLevel;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.signal.Centering;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "graphspectra stationarity --graph FILE --x FILE [--y FILE] [OPTIONS]",
    description = "Measure and test how stationary signals are on the graph, alone and jointly.",
    footer = {
      "%nExample:",
      "  graphspectra stationarity --graph edges.csv --x temperature.csv --y humidity.csv"
    })
final class StationarityCommand implements Runnable {
  private static final double SIGNIFICANCE = 0.05;

  private final CommonOptions common;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final SignalOptions signals = new SignalOptions(Centering.NODES);
  @Mixin private final OutputOptions output = new OutputOptions();

  @Option(
      names = "--surrogates",
      paramLabel = "N",
      converter = Values.Count.class,
      order = 3,
      description =
          "The test's random draws, up to 1,000,000; no p-value is below 1/(N + 1). Default: 999.")
  private @Nullable Integer surrogates;

  StationarityCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    common.given().ruleOut("--operator magnetic");
    output.check(common.outputs());
    Data data = signals.read(input, common);
    List<StationarityLevel> levels = test(data);
    Terminal terminal = common.terminal();
    String backend = data.operator().algebra().backendName();
    terminal.note("Method: surrogate test; " + data.description() + "; backend " + backend);
    levels.forEach(level -> terminal.note(verdict(level, levels)));
    levels.forEach(level -> terminal.warn(level.warnings()));
    output.write(ResultTable.of(levels), terminal);
  }

  private List<StationarityLevel> test(Data data) {
    Stationarity seeded = Stationarity.on(data.operator()).seed(common.seed());
    Stationarity test = surrogates == null ? seeded : seeded.surrogates(surrogates);
    return data.y().map(y -> test.test(data.x(), y)).orElseGet(() -> List.of(test.test(data.x())));
  }

  private static String verdict(StationarityLevel level, List<StationarityLevel> all) {
    String claim =
        level.pair().equals("xy")
            ? "Joint stationarity"
            : "Stationarity of " + level.pair().charAt(0);
    String outcome =
        Double.isNaN(level.pValue())
            ? "not tested"
            : "%s at the 5%% level (p = %s)"
                .formatted(
                    level.pValue() <= SIGNIFICANCE ? "rejected" : "not rejected",
                    Wording.number(level.pValue()));
    List<String> rejected =
        all.stream()
            .filter(one -> one.pValue() <= SIGNIFICANCE)
            .map(one -> one.pair().substring(1))
            .toList();
    if (level.pair().equals("xy") && level.pValue() > SIGNIFICANCE && !rejected.isEmpty()) {
      outcome =
          "rejected, since it needs that of %s (p = %s for the cross-covariance alone)"
              .formatted(String.join(" and ", rejected), Wording.number(level.pValue()));
    }
    return claim + ": level " + Wording.number(level.level()) + ", " + outcome;
  }
}
