package io.github.graphspectra.cli.option;

import io.github.graphspectra.cli.analysis.Data;
import io.github.graphspectra.cli.analysis.Estimate;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.spectrum.RobustPeriodogram;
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

  @Mixin private final BandOptions bands = new BandOptions();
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
      bands.refuse(given, "applies only with --method wgft");
    }
    bands.check(given);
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
      case WGFT -> Estimate.inBands(data, bands.estimator(data, coordinates, common.seed()));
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

  private RobustPeriodogram robustPeriodogram(Data data) {
    RobustPeriodogram estimator = RobustPeriodogram.on(data.operator());
    return cutoff == null ? estimator : estimator.cutoff(cutoff);
  }
}
