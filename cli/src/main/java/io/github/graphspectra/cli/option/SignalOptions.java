package io.github.graphspectra.cli.option;

import io.github.graphspectra.cli.analysis.Data;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.io.MissingPolicy;
import io.github.graphspectra.report.Report;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The one or two signals to analyse. */
public final class SignalOptions {
  @Option(
      names = "--x",
      paramLabel = "FILE",
      arity = "1..*",
      required = true,
      order = Order.SIGNALS,
      description =
          "The first signal: a node's label, then a column for each realization. FILE#a,b chooses some.")
  private List<Path> x = new ArrayList<>();

  @Option(
      names = "--y",
      paramLabel = "FILE",
      arity = "1..*",
      order = Order.SIGNALS,
      description = "The second signal, with the same realizations.")
  private List<Path> y = new ArrayList<>();

  @Option(
      names = "--center",
      paramLabel = "MEAN",
      order = Order.SIGNALS,
      description =
          "nodes: each realization loses its mean over the nodes; realizations: each node loses its"
              + " mean over the realizations; or none. Default: nodes, but none for lags.")
  private Centering centering;

  @Option(
      names = "--missing",
      paramLabel = "POLICY",
      order = Order.SIGNALS,
      description = "For missing values: error (default), drop-nodes or drop-realizations.")
  private MissingPolicy missing = MissingPolicy.ERROR;

  /** Creates the options, with the centring that holds unless another is given. */
  public SignalOptions(Centering byDefault) {
    centering = byDefault;
  }

  /** Reads the graph and the signals, and centres the signals. */
  public Data read(InputOptions input, CommonOptions common) {
    return read(input, common, new ViewOptions());
  }

  /** Reads the coordinates with them, if a file is named. */
  public Data read(InputOptions input, CommonOptions common, ViewOptions view) {
    Inputs inputs =
        input.read(common.terminal(), missing, view, y.isEmpty() ? List.of(x) : List.of(x, y));
    List<Signals> signals = inputs.signals().stream().map(s -> s.centered(centering)).toList();
    common.terminal().working("Working");
    ShiftOperator operator = common.configure(input.operatorOf(inputs.graph()));
    return new Data(
        inputs.graph(),
        operator,
        input.operatorName(),
        signals.get(0),
        y.isEmpty() ? Optional.empty() : Optional.of(signals.get(1)),
        Optional.of(inputs));
  }

  /** Tells a report what the files call the signals, or else the files' own names. */
  public Report named(Report report, Data data) {
    boolean named = !data.nameOfX().equals("x");
    report.nameOfX(named ? data.nameOfX() : names(x));
    return y.isEmpty() ? report : report.nameOfY(named ? data.nameOfY() : names(y));
  }

  private static String names(List<Path> files) {
    return String.join(
        " and ", files.stream().map(file -> String.valueOf(file.getFileName())).toList());
  }
}
