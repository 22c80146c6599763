package io.github.graphspectra.cli;

import io.github.graphspectra.InputException;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.InputOptions;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.io.MissingPolicy;
import io.github.graphspectra.io.NodeTable;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.prediction.Prediction;
import io.github.graphspectra.prediction.WienerPredictor;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.wording.Wording;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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
    NodeTable y = read(fileY, training.graph());
    Prediction prediction = predict(training, y);
    terminal.note(outcome(y));
    prediction.warnings().forEach(terminal::warn);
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

  private NodeTable read(Path file, Graph graph) {
    NodeTable table = input.reader().readWithGaps(file, graph);
    terminal.note(file + ": " + Wording.count(table.columnNames().size(), "realization"));
    table.warnings().forEach(terminal::warn);
    return table;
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
    Signals x = completeX(read(fileX, training.graph()), y.columnNames());
    return predictor.train(past.get(1), past.get(0)).predict(x, y.toRows());
  }

  private Signals completeX(NodeTable x, List<String> namesInY) {
    int[] order = pairing(x.columnNames(), namesInY);
    double[][] rows = x.toRows();
    for (int node = 0; node < rows.length; node++) {
      double[] row = rows[node];
      for (int column = 0; column < row.length; column++) {
        if (Double.isNaN(row[column])) {
          throw new InputException(
              "%s: node %s has no value in %s. Only --y may have gaps; fill it in or leave out --x"
                  .formatted(fileX, x.labels().get(node), x.columnNames().get(column)));
        }
      }
      rows[node] = Arrays.stream(order).mapToDouble(column -> row[column]).toArray();
    }
    return Signals.of(rows);
  }

  /** Returns the realization of x that goes with each of y's: by name, if the names allow it. */
  private int[] pairing(List<String> inX, List<String> inY) {
    if (inX.size() != inY.size()) {
      throw new InputException(
          "%s has %s but %s has %s; give both the same ones"
              .formatted(fileX, Wording.count(inX.size(), "realization"), fileY, inY.size()));
    }
    Set<String> distinct = Set.copyOf(inX);
    if (!inX.equals(inY) && inY.stream().anyMatch(distinct::contains)) {
      if (distinct.size() == inX.size() && distinct.equals(Set.copyOf(inY))) {
        return inY.stream().mapToInt(inX::indexOf).toArray();
      }
      terminal.warn(fileX + " names only some realizations as --y does; they pair by position.");
    }
    return IntStream.range(0, inX.size()).toArray();
  }

  private String outcome(NodeTable y) {
    double[] cells = y.toMatrix().data();
    long gaps = Arrays.stream(cells).filter(Double::isNaN).count();
    if (gaps == 0 && noise == 0) {
      return "Nothing to do: " + fileY + " has no empty cell, and --noise was not given";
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
