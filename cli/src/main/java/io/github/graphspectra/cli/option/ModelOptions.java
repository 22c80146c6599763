package io.github.graphspectra.cli.option;

import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.io.MapInputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the commands on maps transform and filter them. */
public final class ModelOptions {
  @Option(
      names = "--rank",
      order = Order.SIGNALS,
      description = "Turn each map and covariate into normal scores first.")
  private boolean rank;

  @Option(
      names = "--scales",
      paramLabel = "K",
      converter = Values.Count.class,
      order = Order.METHOD,
      description = "Use the K finest scales, up to 12. Default: all that can be tested, up to 9.")
  private @Nullable Integer scales;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = Order.METHOD,
      description = "exact, chebyshev (no eigenvectors), or auto (default), the faster.")
  private Solver solver = Solver.AUTO;

  /** Returns a comparison with these options, on all that was read but the maps. */
  public Comparison on(ShiftOperator laplacian, MapInputs inputs) {
    Comparison comparison = Comparison.on(laplacian).solver(solver);
    comparison = inputs.coordinates().map(comparison::coordinates).orElse(comparison);
    comparison = inputs.given().map(comparison::given).orElse(comparison);
    comparison = inputs.samples().map(comparison::samples).orElse(comparison);
    comparison = rank ? comparison.ranked() : comparison;
    return scales == null ? comparison : comparison.scales(scales);
  }

  /** Returns the name of a statistic, with what it is taken of. */
  public String describe(String statistic) {
    return statistic + (rank ? " of normal scores" : "");
  }
}
