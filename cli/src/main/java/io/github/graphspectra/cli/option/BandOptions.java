package io.github.graphspectra.cli.option;

import io.github.graphspectra.cli.analysis.Data;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.spectrum.BandRule;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The bands of the windowed graph Fourier transform, and its solver. */
public final class BandOptions {
  @Option(
      names = "--bands",
      paramLabel = "K",
      converter = Values.Count.class,
      order = Order.METHOD,
      description = "The number of bands, up to 10,000. Default: as many as the data can fill.")
  private @Nullable Integer bands;

  @Option(
      names = "--band-rule",
      paramLabel = "RULE",
      order = Order.METHOD,
      description = "relative (default), even bands; octave, a band for each scale; or paper.")
  private BandRule rule = BandRule.RELATIVE;

  @Option(
      names = "--band-step",
      paramLabel = "T",
      converter = Values.Positive.class,
      order = Order.METHOD,
      description = "The distance between bands. Default: by the rule.")
  private @Nullable Double step;

  @Option(
      names = "--band-width",
      paramLabel = "SIGMA",
      converter = Values.Positive.class,
      order = Order.METHOD,
      description = "The width of a band. Default: by the rule.")
  private @Nullable Double width;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = Order.METHOD,
      description = "exact, chebyshev (no eigenvectors), or auto (default), the faster.")
  private Solver solver = Solver.AUTO;

  @Option(
      names = "--probes",
      paramLabel = "N",
      converter = Values.Count.class,
      order = Order.METHOD,
      description = "Chebyshev's random probes above 5,000 nodes, up to 10,000. Default: 16.")
  private @Nullable Integer probes;

  /** Refuses the options that the rule or the solver would ignore. */
  public void check(Given given) {
    if (rule == BandRule.OCTAVE) {
      given.refuse("does not apply with --band-rule octave", "--band-step", "--band-width");
    }
    if (solver == Solver.EXACT) {
      given.refuse("does not apply with --solver exact", "--probes");
    }
  }

  /** Refuses them all, for a method that has no bands. */
  void refuse(Given given, String reason) {
    given.ruleOut("--solver");
    given.refuse(reason, "--bands", "--band-rule", "--band-step", "--band-width", "--probes");
    if (solver == Solver.CHEBYSHEV) {
      throw new UsageException("--solver chebyshev " + reason);
    }
  }

  /** Returns the estimator, with wavelengths if the data have coordinates. */
  public WindowedFourier estimator(Data data, Optional<Coordinates> coordinates, long seed) {
    WindowedFourier estimator =
        WindowedFourier.on(data.operator()).rule(rule).solver(solver).seed(seed);
    estimator = coordinates.map(estimator::coordinates).orElse(estimator);
    estimator = bands == null ? estimator : estimator.bands(bands);
    estimator = step == null ? estimator : estimator.step(step);
    estimator = width == null ? estimator : estimator.width(width);
    return probes == null ? estimator : estimator.probes(probes);
  }
}
