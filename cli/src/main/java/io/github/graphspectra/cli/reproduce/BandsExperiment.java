package io.github.graphspectra.cli.reproduce;

import static io.github.graphspectra.cli.reproduce.Measures.median;
import static java.util.Locale.ROOT;

import io.github.graphspectra.dataset.Dataset;
import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.simulation.StationaryProcess;
import io.github.graphspectra.spectrum.BandRule;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.util.List;
import java.util.stream.Stream;

/** The windowed graph Fourier transform on Minnesota's roads, with few and with many bands. */
final class BandsExperiment {
  private final StationaryProcess process;
  private final List<WindowedFourier> estimators;

  private BandsExperiment(ShiftOperator laplacian) {
    // For one realization at a time, sparse products cost far less than a pass over the basis.
    process =
        StationaryProcess.on(laplacian)
            .filters(Kernel.dampedSine(), Kernel.highPass())
            .correlation(1)
            .solver(Solver.CHEBYSHEV);
    WindowedFourier paper =
        WindowedFourier.on(laplacian).rule(BandRule.PAPER).solver(Solver.CHEBYSHEV);
    estimators = Stream.of(10, 100, 1000).map(paper::bands).toList();
  }

  static Outcome run(Setup setup) {
    Outcome outcome =
        new Outcome(
            "2. Minnesota: the number of bands",
            "One white noise passes through a damped-sine filter and a high-pass filter. The"
                + " windowed GFT estimates their cross-spectrum in K bands, from one realization.");
    if (!setup.data().has(Dataset.MINNESOTA)) {
      return outcome.without(Dataset.MINNESOTA);
    }
    var experiment = new BandsExperiment(setup.laplacian(setup.data().minnesota().graph()));
    List<double[]> errors = setup.forEachSeed(experiment::errors);
    return outcome
        .claim(
            Claim.over(
                errors,
                "The estimate improves as K goes from 10 to 100.",
                change(errors, 0),
                error -> error[1] < error[0]))
        .claim(
            Claim.over(
                errors,
                "With K too large it is worse again: K = 1000 against K = 100.",
                change(errors, 1),
                error -> error[2] > error[1]))
        .figure(
            experiment.chart(setup.firstSeed()),
            "The cross-spectrum on Minnesota's roads by the windowed GFT. Few bands blur it, and"
                + " many let the noise through.");
  }

  private static String change(List<double[]> errors, int from) {
    return String.format(
        ROOT,
        "Median relative error from %.3f to %.3f.",
        median(errors, error -> error[from]),
        median(errors, error -> error[from + 1]));
  }

  private Stream<CrossSpectrum> estimates(long seed) {
    StationaryProcess.Sample sample = process.sample(1, seed);
    return estimators.stream().map(estimator -> estimator.estimate(sample.x(), sample.y()));
  }

  private double[] truthAt(double[] frequencies) {
    return process.spectrum(frequencies).csd().real();
  }

  private double[] errors(long seed) {
    return estimates(seed)
        .mapToDouble(
            estimate ->
                Measures.relativeError(estimate.csd().real(), truthAt(estimate.frequencies())))
        .toArray();
  }

  private Chart chart(long seed) {
    List<CrossSpectrum> estimates = estimates(seed).toList();
    double[] finest = estimates.get(estimates.size() - 1).frequencies();
    Curve truth = Curve.of("Truth", Hue.INK, finest, truthAt(finest)).stroke(Curve.Stroke.DASHED);
    Chart chart = new Chart("Graph frequency", estimates.size()).withOneScale();
    for (CrossSpectrum estimate : estimates) {
      Curve curve = Curve.of("Estimate", Hue.GREEN, estimate.frequencies(), estimate.csd().real());
      chart.panel("K = " + estimate.size(), Chart.Scale.SIGNED, List.of(curve, truth));
    }
    return chart;
  }
}
