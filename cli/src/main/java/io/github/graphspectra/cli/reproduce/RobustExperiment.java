package io.github.graphspectra.cli.reproduce;

import static io.github.graphspectra.cli.reproduce.Measures.median;
import static io.github.graphspectra.cli.reproduce.Measures.relativeError;
import static io.github.graphspectra.cli.reproduce.Measures.tallest;
import static java.util.Locale.ROOT;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.RobustPeriodogram;
import io.github.graphspectra.spectrum.WindowedPeriodogram;
import io.github.graphspectra.window.Windows;
import java.util.List;
import java.util.function.Function;

/** Huber's loss keeps an outlier on the karate club from spoiling the windowed average. */
final class RobustExperiment {
  private static final int WINDOWS = 100;
  private static final double CUTOFF = 0.25;
  private static final int PLANTED = 20;

  /** The plain estimate without the outliers, and the plain and the robust one with them. */
  @SuppressWarnings("ArrayRecordComponent") // Runs are private, and never compared or changed.
  private record RobustTrial(double[] clean, double[] spoiled, double[] robust) {
    double spoiledError() {
      return relativeError(spoiled, clean);
    }

    double robustError() {
      return relativeError(robust, clean);
    }
  }

  private final Graph club = Graphs.karate();
  private final ShiftOperator laplacian;
  private final Modes modes;

  private RobustExperiment(Setup setup) {
    laplacian = setup.laplacian(club);
    modes = new Modes(laplacian);
  }

  static Outcome run(Setup setup) {
    RobustExperiment experiment = new RobustExperiment(setup);
    List<RobustTrial> powers = setup.forEachSeed(experiment::power);
    List<RobustTrial> crosses = setup.forEachSeed(experiment::cross);
    return new Outcome(
            "5. Karate club: outliers",
            "For the power, x = 3v₂₀ with node 25 set to 4. For the cross-spectrum, x = 5v₂₀ + 20v₃₀"
                + " with node 25 set to −10, and y = 5v₂₀ + 20v₁₀ with node 15 set to 10. Each seed"
                + " draws 100 random windows, and Huber's cutoff is 0.25.")
        .claim(
            peak(
                powers,
                "Without the outlier, the power peaks at eigenvalue 20.",
                RobustTrial::clean))
        .claim(resemblance(powers))
        .claim(
            peak(
                powers,
                "With the outlier, the robust power still peaks there.",
                RobustTrial::robust))
        .claim(
            peak(
                crosses,
                "With outliers, the robust cross-spectrum peaks at eigenvalue 20.",
                RobustTrial::robust))
        .figure(
            experiment.chart(powers.get(0), crosses.get(0)),
            "The windowed average of clean signals, and the plain and the robust estimate once"
                + " outliers are put in.");
  }

  private static Claim peak(
      List<RobustTrial> runs, String statement, Function<RobustTrial, double[]> estimate) {
    return Claim.over(
        runs,
        statement,
        String.format(
            ROOT,
            "The median peak is at eigenvalue %.0f. With outliers, the plain estimate's is at %.0f.",
            median(runs, run -> tallest(estimate.apply(run)) + 1),
            median(runs, run -> tallest(run.spoiled) + 1)),
        run -> tallest(estimate.apply(run)) + 1 == PLANTED);
  }

  private static Claim resemblance(List<RobustTrial> runs) {
    return Claim.over(
        runs,
        "The outlier spoils the plain power, while the robust one stays closer to the clean one.",
        String.format(
            ROOT,
            "Median relative distance from the clean estimate: plain %.3f, robust %.3f.",
            median(runs, RobustTrial::spoiledError),
            median(runs, RobustTrial::robustError)),
        run -> run.robustError() < run.spoiledError());
  }

  private RobustTrial power(long seed) {
    double[] x = modes.mix(3, PLANTED, 0, PLANTED);
    double[] spoiled = withOutlier(x, "25", 4);
    return new RobustTrial(
        plain(seed).estimate(x).psd(),
        plain(seed).estimate(spoiled).psd(),
        robust(seed).estimate(spoiled).psd());
  }

  private RobustTrial cross(long seed) {
    double[] x = modes.mix(5, PLANTED, 20, 30);
    double[] y = modes.mix(5, PLANTED, 20, 10);
    double[] spoiledX = withOutlier(x, "25", -10);
    double[] spoiledY = withOutlier(y, "15", 10);
    return new RobustTrial(
        plain(seed).estimate(x, y).csd().real(),
        plain(seed).estimate(spoiledX, spoiledY).csd().real(),
        robust(seed).estimate(spoiledX, spoiledY).csd().real());
  }

  private double[] withOutlier(double[] signal, String node, double value) {
    double[] spoiled = signal.clone();
    spoiled[club.labels().indexOf(node)] = value;
    return spoiled;
  }

  private Estimator plain(long seed) {
    return WindowedPeriodogram.on(laplacian, windows(seed));
  }

  private Estimator robust(long seed) {
    return RobustPeriodogram.on(laplacian).windows(windows(seed)).cutoff(CUTOFF);
  }

  private Windows windows(long seed) {
    return Windows.random(club.nodeCount(), WINDOWS, seed);
  }

  private Chart chart(RobustTrial power, RobustTrial cross) {
    return new Chart("Graph frequency", 2)
        .panel("Power", Chart.Scale.SIGNED, curves(power))
        .panel("Cross-spectrum", Chart.Scale.SIGNED, curves(cross))
        .mark(Modes.symbol("λ", PLANTED), modes.frequency(PLANTED));
  }

  private List<Curve> curves(RobustTrial run) {
    double[] at = laplacian.basis().frequencies().real();
    return List.of(
        Curve.of("Clean", Hue.GREY, at, run.clean),
        Curve.of("With outliers", Hue.VERMILION, at, run.spoiled).stroke(Curve.Stroke.DASHED),
        Curve.of("With outliers, robust", Hue.BLUE, at, run.robust));
  }
}
