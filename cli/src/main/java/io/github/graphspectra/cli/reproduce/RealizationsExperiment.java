package io.github.graphspectra.cli.reproduce;

import static io.github.graphspectra.cli.reproduce.Measures.median;
import static java.util.Locale.ROOT;

import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.simulation.StationaryProcess;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Periodogram;
import java.util.Arrays;
import java.util.List;

/** The cross-periodogram of the karate club approaches the truth as realizations are added. */
final class RealizationsExperiment {
  private static final int[] COUNTS = {10, 100, 1000};

  private final Periodogram periodogram;
  private final StationaryProcess process;
  private final CrossSpectrum truth;

  private RealizationsExperiment(ShiftOperator laplacian) {
    periodogram = Periodogram.on(laplacian);
    process =
        StationaryProcess.on(laplacian).filters(Kernel.mexicanHat(), Kernel.heat()).correlation(1);
    truth = process.spectrum();
  }

  static Outcome run(Setup setup) {
    var experiment = new RealizationsExperiment(setup.laplacian(Graphs.karate()));
    List<double[]> errors = setup.forEachSeed(experiment::errors);
    return new Outcome(
            "1. Karate club: more realizations",
            "One white noise passes through a Mexican-hat filter and a heat filter, so that the true"
                + " cross-spectrum is their product. The cross-periodogram estimates it from R"
                + " realizations.")
        .claim(
            Claim.over(
                errors,
                "The estimate comes closer to the truth as R goes from 10 to 100 to 1000.",
                String.format(
                    ROOT,
                    "Median relative error %.3f, %.3f and %.3f.",
                    median(errors, error -> error[0]),
                    median(errors, error -> error[1]),
                    median(errors, error -> error[2])),
                error -> error[0] > error[1] && error[1] > error[2]))
        .figure(
            experiment.chart(setup.firstSeed()),
            "The cross-periodogram of the karate club from 10, 100 and 1000 realizations.");
  }

  private List<double[]> estimates(long seed) {
    StationaryProcess.Sample all = process.sample(COUNTS[COUNTS.length - 1], seed);
    return Arrays.stream(COUNTS)
        .mapToObj(r -> periodogram.estimate(all.x().realizations(0, r), all.y().realizations(0, r)))
        .map(spectrum -> spectrum.csd().real())
        .toList();
  }

  private double[] errors(long seed) {
    return estimates(seed).stream()
        .mapToDouble(estimate -> Measures.relativeError(estimate, truth.csd().real()))
        .toArray();
  }

  private Chart chart(long seed) {
    double[] frequencies = truth.frequencies();
    Curve exact = Curve.of("Truth", Hue.INK, frequencies, truth.csd().real());
    List<double[]> estimates = estimates(seed);
    Chart chart = new Chart("Graph frequency", COUNTS.length).withOneScale();
    for (int i = 0; i < COUNTS.length; i++) {
      Curve estimate = Curve.of("Estimate", Hue.GREEN, frequencies, estimates.get(i));
      chart.panel(
          "R = " + COUNTS[i],
          Chart.Scale.SIGNED,
          List.of(estimate, exact.stroke(Curve.Stroke.DASHED)));
    }
    return chart;
  }
}
