package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.InputOptions;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.MissingPolicy;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.simulation.StationaryProcess;
import io.github.graphspectra.spectrum.CrossSpectrum;
import java.nio.file.Path;
import java.util.Arrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "graphspectra simulate --graph FILE --out-dir DIR [OPTIONS]",
    description = "Draw two jointly stationary signals, and give their true spectra.",
    footer = {
      "%nExample:",
      "  graphspectra simulate --graph edges.csv --filter-x mexican-hat --filter-y heat \\",
      "      --correlation 0.8 --realizations 100 --out-dir simulated"
    })
final class SimulateCommand implements Runnable {
  private static final String X = "x.csv";
  private static final String Y = "y.csv";
  private static final String TRUTH = "spectrum.csv";

  /** Above this size, the true spectra are not worth an eigendecomposition. */
  private static final int MOST_EIGENVALUES = 1000;

  private static final int GRID_STEPS = 200;
  private static final int MOST_REALIZATIONS = 100_000;

  private enum Filter {
    HEAT,
    MEXICAN_HAT,
    DAMPED_SINE,
    HIGH_PASS,
    WHITE;

    Kernel kernel() {
      return switch (this) {
        case HEAT -> Kernel.heat();
        case MEXICAN_HAT -> Kernel.mexicanHat();
        case DAMPED_SINE -> Kernel.dampedSine();
        case HIGH_PASS -> Kernel.highPass();
        case WHITE -> Kernel.polynomial(1);
      };
    }
  }

  private final CommonOptions common;

  @Mixin private final InputOptions input = new InputOptions();

  @SuppressWarnings("NullAway.Init") // Required, so set by picocli.
  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      required = true,
      description = "The folder for x.csv, y.csv and their true spectrum.csv.")
  private Path folder;

  @Option(
      names = "--filter-x",
      paramLabel = "NAME",
      description =
          "What shapes the noise of x: mexican-hat (default), heat, damped-sine, high-pass or white.")
  private Filter filterX = Filter.MEXICAN_HAT;

  @Option(names = "--filter-y", paramLabel = "NAME", description = "The same for y. Default: heat.")
  private Filter filterY = Filter.HEAT;

  @Option(
      names = "--correlation",
      paramLabel = "RHO",
      description = "Of the two noises, from -1 to 1. The coherence is its square. Default: 1.")
  private double correlation = 1;

  @Option(
      names = "--realizations",
      paramLabel = "R",
      converter = Values.Count.class,
      description =
          "The number of independent draws, at most " + MOST_REALIZATIONS + ". Default: 1.")
  private int realizations = 1;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "How the filters are applied: exact, chebyshev, or auto (default), the faster.")
  private Solver solver = Solver.AUTO;

  SimulateCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    common.given().ruleOut("--operator magnetic");
    if (realizations > MOST_REALIZATIONS) {
      throw new UsageException(
          "--realizations may be at most " + MOST_REALIZATIONS + ", not " + realizations);
    }
    Terminal terminal = common.terminal();
    Graph graph = input.read(terminal, MissingPolicy.ERROR).graph();
    ShiftOperator operator = common.configure(input.operatorOf(graph));
    StationaryProcess process =
        StationaryProcess.on(operator)
            .filters(filterX.kernel(), filterY.kernel())
            .correlation(correlation)
            .solver(solver);
    common.outputs().prepareFolder(folder, X, Y, TRUTH);
    CrossSpectrum truth = trueSpectrum(process, operator);
    StationaryProcess.Sample sample = process.sample(realizations, common.seed());
    terminal.working("Writing");
    ResultTable.of(sample.x(), graph).write(folder.resolve(X));
    ResultTable.of(sample.y(), graph).write(folder.resolve(Y));
    ResultTable.of(truth).write(folder.resolve(TRUTH));
    terminal.note(
        "Drew %s of x (%s) and y (%s), with the correlation %s and the seed %s"
            .formatted(
                Wording.count(realizations, "realization"),
                Values.word(filterX),
                Values.word(filterY),
                Wording.number(correlation),
                common.seed()));
    terminal.note("Wrote %s, %s and their true %s in %s".formatted(X, Y, TRUTH, folder));
  }

  private CrossSpectrum trueSpectrum(StationaryProcess process, ShiftOperator operator) {
    boolean small = solver == Solver.AUTO && operator.size() <= MOST_EIGENVALUES;
    if (small || solver == Solver.EXACT || !operator.isHermitian()) {
      return process.spectrum();
    }
    double low = operator.lowestFrequency();
    double step = (operator.highestFrequency() - low) / GRID_STEPS;
    double[] grid = new double[GRID_STEPS + 1];
    Arrays.setAll(grid, index -> low + index * step);
    return process.spectrum(grid);
  }
}
