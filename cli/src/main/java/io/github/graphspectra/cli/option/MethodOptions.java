package io.github.graphspectra.cli.option;

import io.github.graphspectra.InputException;
import io.github.graphspectra.cli.analysis.Data;
import io.github.graphspectra.cli.analysis.Estimate;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.spectrum.BandRule;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.spectrum.RobustPeriodogram;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.spectrum.WindowedPeriodogram;
import io.github.graphspectra.window.Windows;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of an estimator. */
public final class MethodOptions {
  private enum Method {
    WGFT,
    PERIODOGRAM,
    WINDOWED
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = Order.METHOD,
      description =
          "wgft (default): bands of frequencies, from as little as one realization; periodogram:"
              + " every eigenvalue, from many; windowed: every eigenvalue, averaged over windows.")
  private Method method = Method.WGFT;

  @Option(
      names = "--bands",
      paramLabel = "K",
      converter = Values.Count.class,
      order = Order.METHOD,
      description =
          "wgft: the number of bands, up to 10,000. Default: as many as the data can fill.")
  private @Nullable Integer bands;

  @Option(
      names = "--band-rule",
      paramLabel = "RULE",
      order = Order.METHOD,
      description =
          "wgft: relative (default), even bands; octave, a band for each scale; or paper.")
  private BandRule rule = BandRule.RELATIVE;

  @Option(
      names = "--band-step",
      paramLabel = "T",
      converter = Values.Positive.class,
      order = Order.METHOD,
      description = "wgft: the distance between bands. Default: by the rule.")
  private @Nullable Double step;

  @Option(
      names = "--band-width",
      paramLabel = "SIGMA",
      converter = Values.Positive.class,
      order = Order.METHOD,
      description = "wgft: the width of a band. Default: by the rule.")
  private @Nullable Double width;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = Order.METHOD,
      description = "wgft: exact, chebyshev (no eigenvectors), or auto (default), the faster.")
  private Solver solver = Solver.AUTO;

  @Option(
      names = "--probes",
      paramLabel = "N",
      converter = Values.Count.class,
      order = Order.METHOD,
      description = "wgft: chebyshev's random probes above 5,000 nodes, up to 10,000. Default: 16.")
  private @Nullable Integer probes;

  @Mixin private final WindowOptions windows = new WindowOptions();

  @Option(
      names = "--robust",
      order = Order.METHOD,
      description = "periodogram, windowed: resist outliers, and name the suspect nodes.")
  private boolean robust;

  @Option(
      names = "--cutoff",
      paramLabel = "C",
      converter = Values.Positive.class,
      order = Order.METHOD,
      description = "robust: Huber's cutoff. Default: from the scale of the residuals.")
  private @Nullable Double cutoff;

  /** Refuses the options that the chosen method would ignore. */
  public void check(Given given) {
    if (method == Method.WGFT) {
      given.refuse("applies only with --method periodogram or --method windowed", "--robust");
    } else {
      given.refuse(
          "applies only with --method wgft",
          "--bands",
          "--band-rule",
          "--band-step",
          "--band-width",
          "--probes");
      if (solver == Solver.CHEBYSHEV) {
        throw new InputException("--solver chebyshev applies only with --method wgft");
      }
    }
    if (rule == BandRule.OCTAVE) {
      given.refuse("does not apply with --band-rule octave", "--band-step", "--band-width");
    }
    if (solver == Solver.EXACT) {
      given.refuse("does not apply with --solver exact", "--probes");
    }
    if (!robust) {
      given.refuse("applies only with --robust", "--cutoff");
    }
    windows.check(given, method == Method.WINDOWED);
  }

  /** Returns whether the rows are bands, which have wavelengths. */
  public boolean hasBands() {
    return method == Method.WGFT;
  }

  /** Runs the chosen estimator. The reader is for a file of windows or communities. */
  public Estimate estimate(
      Data data, Optional<Coordinates> coordinates, InputReader reader, CommonOptions common) {
    return switch (method) {
      case WGFT -> {
        WindowedFourier estimator = windowedFourier(data).seed(common.seed());
        yield Estimate.inBands(data, coordinates.map(estimator::coordinates).orElse(estimator));
      }
      case PERIODOGRAM ->
          robust
              ? Estimate.robust(data, robustPeriodogram(data), "periodogram")
              : Estimate.byEigenvalue(data, Periodogram.on(data.operator()), "periodogram");
      case WINDOWED -> windowed(data, windows.bank(data.graph(), reader, common));
    };
  }

  private Estimate windowed(Data data, Windows bank) {
    String name = "windowed periodogram, " + windows.describe(bank);
    return robust
        ? Estimate.robust(data, robustPeriodogram(data).windows(bank), name)
        : Estimate.byEigenvalue(data, WindowedPeriodogram.on(data.operator(), bank), name);
  }

  private WindowedFourier windowedFourier(Data data) {
    WindowedFourier estimator = WindowedFourier.on(data.operator()).rule(rule).solver(solver);
    estimator = bands == null ? estimator : estimator.bands(bands);
    estimator = step == null ? estimator : estimator.step(step);
    estimator = width == null ? estimator : estimator.width(width);
    return probes == null ? estimator : estimator.probes(probes);
  }

  private RobustPeriodogram robustPeriodogram(Data data) {
    RobustPeriodogram estimator = RobustPeriodogram.on(data.operator());
    return cutoff == null ? estimator : estimator.cutoff(cutoff);
  }
}
