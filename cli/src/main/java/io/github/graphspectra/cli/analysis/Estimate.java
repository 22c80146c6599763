package io.github.graphspectra.cli.analysis;

import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.report.Report;
import io.github.graphspectra.spectrum.Bands;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.RobustFit;
import io.github.graphspectra.spectrum.RobustPeriodogram;
import io.github.graphspectra.spectrum.Spectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A spectrum, with the account of how it was computed that the summary and the report share. */
public final class Estimate {
  private static final int SUSPECTS_NAMED = 3;

  private final Data data;
  private final Spectrum spectrum;
  private final Map<String, String> account = new LinkedHashMap<>();

  private Estimate(Data data, Spectrum spectrum, String method, Solver solver) {
    this.data = data;
    this.spectrum = spectrum;
    account.put("Method", method + "; " + data.description());
    account.put(
        "Solver",
        solver == Solver.EXACT
            ? "exact, on the backend " + data.operator().algebra().backendName()
            : "chebyshev, which needs no backend");
  }

  /** Runs the windowed graph Fourier transform. */
  public static Estimate inBands(Data data, WindowedFourier estimator) {
    Spectrum spectrum = data.spectrumBy(estimator);
    int realizations = data.x().realizationCount();
    Bands bands = estimator.bandsFor(realizations);
    String method =
        spectrum.hasScales()
            ? "windowed GFT, " + Wording.count(bands.count(), "octave band")
            : "windowed GFT, %s of width %s"
                .formatted(Wording.count(bands.count(), "band"), Wording.number(bands.width()));
    Estimate estimate = new Estimate(data, spectrum, method, estimator.solverFor(realizations));
    if (estimator.probesInFloats(realizations)) {
      estimate.account.put(
          "Solver", "chebyshev with single-precision probes, which needs no backend");
    }
    return estimate;
  }

  /** Runs an estimator that has a row for each eigenvalue. */
  public static Estimate byEigenvalue(Data data, Estimator estimator, String method) {
    return new Estimate(data, data.spectrumBy(estimator), method, Solver.EXACT);
  }

  /** Runs a robust estimator, and records how its fit went. */
  public static Estimate robust(Data data, RobustPeriodogram estimator, String method) {
    RobustFit<?> fit =
        data.y().isPresent() ? estimator.fit(data.x(), data.y().get()) : estimator.fit(data.x());
    Estimate estimate = new Estimate(data, fit.spectrum(), "robust " + method, Solver.EXACT);
    estimate.account.put("Robust fit", convergence(fit));
    for (RobustFit.NodeWeight node : fit.mostDownWeighted(SUSPECTS_NAMED)) {
      estimate.account.merge(
          "Most down-weighted in " + node.signal(),
          "node %s (weight %s)".formatted(node.label(), Wording.number(node.weight())),
          (earlier, next) -> earlier + ", " + next);
    }
    return estimate;
  }

  private static String convergence(RobustFit<?> fit) {
    return "%s %s; cutoff %s"
        .formatted(
            fit.converged() ? "converged in" : "did not converge in",
            Wording.count(fit.iterations(), "iteration"),
            Arrays.stream(fit.cutoffs())
                .mapToObj(Wording::number)
                .collect(Collectors.joining(", ")));
  }

  /** Returns the spectrum. */
  public Spectrum spectrum() {
    return spectrum;
  }

  /** Starts the report of this estimate. */
  public Report report() {
    Report report =
        spectrum instanceof CrossSpectrum cross
            ? Report.of(data.graph(), data.operator(), data.x(), data.y().orElseThrow(), cross)
            : Report.of(data.graph(), data.x(), (PowerSpectrum) spectrum);
    account.forEach(report::detail);
    return report;
  }

  Data data() {
    return data;
  }

  Map<String, String> account() {
    return account;
  }
}
