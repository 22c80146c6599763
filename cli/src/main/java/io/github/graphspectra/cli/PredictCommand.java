package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.InputOptions;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.io.MissingPolicy;
import io.github.graphspectra.io.NodeTable;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.prediction.Prediction;
import io.github.graphspectra.prediction.WienerPredictor;
import io.github.graphspectra.signal.Signals;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = {
      "graphspectra predict --graph FILE --train-y FILE --y FILE [--train-x FILE --x FILE] [OPTIONS]"
    },
    description =
        "Fill in the empty cells of y, or remove its noise, from its spectrum and from x.",
    footer = {
      "%nExample:",
      "  graphspectra predict --graph edges.csv --train-y humidity.csv --y humidity-today.csv \\",
      "      --train-x temperature.csv --x temperature-today.csv --out filled.csv"
    })
final class PredictCommand implements Runnable {
  private final CommonOptions common;
  private final Terminal terminal;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @SuppressWarnings("NullAway.Init") // Required, so set by picocli.
  @Option(
      names = "--train-y",
      paramLabel = "FILE",
      required = true,
      description = "Complete realizations of y, from which its spectrum is learnt.")
  private Path trainingY;

  @SuppressWarnings("NullAway.Init") // Required, so set by picocli.
  @Option(
      names = "--y",
      paramLabel = "FILE",
      required = true,
      description = "The readings of y, with an empty cell for each value to fill in.")
  private Path fileY;

  @Option(
      names = "--train-x",
      paramLabel = "FILE",
      description = "A second signal, with the same realizations as --train-y.")
  private @Nullable Path trainingX;

  @Option(
      names = "--x",
      paramLabel = "FILE",
      description = "Its complete readings, with the same realizations as --y.")
  private @Nullable Path fileX;

  @Option(
      names = "--noise",
      paramLabel = "SD",
      description = "The standard deviation of the noise in --y, which is removed. Default: 0.")
  private double noise;

  @Option(
      names = "--missing",
      paramLabel = "POLICY",
      description = "For gaps in training: error (default), drop-nodes or drop-realizations.")
  private MissingPolicy missing = MissingPolicy.ERROR;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "exact, chebyshev (no N x N matrix), or auto (default), by the graph's size.")
  private Solver solver = Solver.AUTO;

  @Option(
      names = "--standard-errors",
      paramLabel = "FILE",
      description = "Also write the standard error of each value, to a .csv or .json file.")
  private @Nullable Path errorsFile;

  PredictCommand(CommonOptions common) {
    this.common = common;
    terminal = common.terminal();
  }

  @Override
  public void run() {
    check();
    Inputs training = input.read(terminal, missing, trainingY, trainingX);
    NodeTable y = input.reader().readWithGaps(fileY, training.graph());
    announce(y);
    Prediction prediction = predict(training, y);
    terminal.note(outcome(y));
    terminal.warn(prediction.warnings());
    if (errorsFile != null) {
      OutputOptions.save(like(y, prediction.standardErrors()), errorsFile, terminal);
    }
    output.write(like(y, prediction.values()), terminal);
  }

  private void check() {
    if (fileX == null) {
      common.given().refuse("needs --x, the readings of x that go with --y", "--train-x");
    }
    if (trainingX == null) {
      common.given().refuse("needs --train-x, from which its link to y is learnt", "--x");
    }
    output.check(common.outputs());
    common.outputs().checkTable("--standard-errors");
  }

  private void announce(NodeTable table) {
    terminal.note(table.summary());
    terminal.warn(table.warnings());
  }

  private Prediction predict(Inputs training, NodeTable y) {
    WienerPredictor predictor =
        WienerPredictor.on(common.configure(input.operatorOf(training.graph())))
            .noise(noise)
            .solver(solver)
            .seed(common.seed());
    List<Signals> past = training.signals();
    if (fileX == null) {
      return predictor.train(past.get(0)).predict(y.toRows());
    }
    NodeTable x = input.reader().readTablePairedWith(fileX, y);
    announce(x);
    return predictor.train(past.get(1), past.get(0)).predict(Signals.of(x.toMatrix()), y.toRows());
  }

  private String outcome(NodeTable y) {
    double[] cells = y.toMatrix().data();
    long gaps = Arrays.stream(cells).filter(Double::isNaN).count();
    if (gaps == 0 && noise == 0) {
      return "Nothing to do: " + fileY + " has no empty cell, and no noise was stated";
    }
    return "Filled in %s of %s%s, from the spectrum of y%s"
        .formatted(
            gaps,
            Wording.count(cells.length, "value"),
            noise > 0 ? " and denoised the rest" : "",
            fileX == null ? "" : " and its cross-spectrum with x");
  }

  private static ResultTable like(NodeTable y, Signals values) {
    return ResultTable.of(y.labels(), y.columnNames(), values.toMatrix());
  }
}
