package io.github.graphspectra.cli.reproduce;

import static java.util.Locale.ROOT;

import io.github.graphspectra.dataset.Dataset;
import io.github.graphspectra.dataset.Datasets;
import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.GraphMap;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.report.internal.sketch.Sketch;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.BandRule;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.util.Arrays;
import java.util.List;

/** Temperature and humidity around Brest share two components, with opposite signs. */
final class BrestExperiment {
  private static final int BANDS = 40;
  private static final double TEMPERATURE_PEAK = 0.714;
  private static final double HUMIDITY_PEAK = 2.142;
  private static final int TEMPERATURE_MODE = 3;
  private static final int HUMIDITY_MODE = 7;

  /** Half a unit in the last digit that the paper prints. */
  private static final double ROUNDING = 0.0005;

  private final Signals temperature;
  private final Signals humidity;
  private final FourierBasis basis;
  private final Modes modes;
  private final CrossSpectrum spectrum;

  private BrestExperiment(Datasets.Weather weather, ShiftOperator laplacian) {
    temperature = monthlyMean(weather.temperature()).centered();
    humidity = monthlyMean(weather.humidity()).centered();
    basis = laplacian.basis();
    modes = new Modes(laplacian);
    spectrum =
        WindowedFourier.on(laplacian)
            .bands(BANDS)
            .rule(BandRule.PAPER)
            .estimate(temperature, humidity);
  }

  static Outcome run(Setup setup) {
    Outcome outcome =
        new Outcome(
            "4. Brest: temperature and humidity",
            "The means for January 2014 at 22 weather stations, centred, by the windowed GFT with"
                + " 40 bands. Nothing here is random. The data are Météo-France's.");
    if (!setup.data().has(Dataset.BREST)) {
      return outcome.without(Dataset.BREST);
    }
    Datasets.Weather weather = setup.data().brest();
    var brest = new BrestExperiment(weather, setup.laplacian(weather.graph()));
    return outcome
        .claim(brest.powerPeak("temperature", brest.spectrum.psdX(), TEMPERATURE_PEAK))
        .claim(brest.powerPeak("humidity", brest.spectrum.psdY(), HUMIDITY_PEAK))
        .claim(brest.crossPeaks())
        .claim(brest.nearestEigenvalues())
        .claim(brest.mainEigenvector("temperature", brest.temperature, TEMPERATURE_MODE))
        .claim(brest.mainEigenvector("humidity", brest.humidity, HUMIDITY_MODE))
        .claim(brest.oppositeSigns())
        .figure(brest.chart(), "The two power spectra and the cross-spectrum at Brest.")
        .figure(
            brest.map(Sketch.of(weather.graph(), weather.coordinates())),
            "The centred monthly means, and the two eigenvectors. An eigenvector's sign is arbitrary.");
  }

  private static Signals monthlyMean(Signals hourly) {
    return Signals.of(
        Arrays.stream(hourly.toMatrix().toRows())
            .mapToDouble(hours -> Arrays.stream(hours).sum() / hours.length)
            .toArray());
  }

  private double peakOf(double[] values) {
    return spectrum.frequencies()[Measures.tallest(values)];
  }

  private Claim powerPeak(String name, double[] power, double claimed) {
    return Claim.of(
        String.format(ROOT, "The power of %s peaks at %.3f.", name, claimed),
        String.format(ROOT, "It peaks at %.3f.", peakOf(power)),
        Math.abs(peakOf(power) - claimed) <= ROUNDING);
  }

  private Claim crossPeaks() {
    double[] at = spectrum.frequencies();
    double[] csd = spectrum.csd().real();
    int[] rows = Arrays.stream(spectrum.peaks()).limit(2).sorted().toArray();
    return Claim.of(
        "The cross-spectrum has negative peaks at 0.714 and 2.142.",
        String.format(
            ROOT,
            "Its two tallest peaks are %.2f at %.3f and %.2f at %.3f.",
            csd[rows[0]],
            at[rows[0]],
            csd[rows[1]],
            at[rows[1]]),
        Math.max(csd[rows[0]], csd[rows[1]]) < 0
            && Math.abs(at[rows[0]] - TEMPERATURE_PEAK) <= ROUNDING
            && Math.abs(at[rows[1]] - HUMIDITY_PEAK) <= ROUNDING);
  }

  private Claim nearestEigenvalues() {
    double[] eigenvalues = basis.frequencies().real();
    int first = Measures.nearest(eigenvalues, peakOf(spectrum.psdX())) + 1;
    int second = Measures.nearest(eigenvalues, peakOf(spectrum.psdY())) + 1;
    return Claim.of(
        "The two peaks lie at eigenvalues 3 and 7.",
        String.format(
            ROOT,
            "The nearest are eigenvalues %d (%.3f) and %d (%.3f).",
            first,
            modes.frequency(first),
            second,
            modes.frequency(second)),
        first == TEMPERATURE_MODE && second == HUMIDITY_MODE);
  }

  private Claim mainEigenvector(String name, Signals signal, int claimed) {
    int largest = Measures.tallest(coefficients(signal)) + 1;
    String rival =
        largest == claimed
            ? "no other holds more"
            : String.format(
                ROOT, "eigenvector %d holds %.0f%%", largest, percentOfEnergy(signal, largest));
    return Claim.of(
        "Eigenvector " + claimed + " is the predominant pattern of " + name + ".",
        String.format(
            ROOT, "It holds %.0f%% of the energy; %s.", percentOfEnergy(signal, claimed), rival),
        largest == claimed);
  }

  private Claim oppositeSigns() {
    double first = productOfCoefficients(TEMPERATURE_MODE);
    double second = productOfCoefficients(HUMIDITY_MODE);
    return Claim.of(
        "Temperature and humidity hold both eigenvectors with opposite signs.",
        String.format(ROOT, "The products of their coefficients are %.2f and %.2f.", first, second),
        first < 0 && second < 0);
  }

  private double[] coefficients(Signals signal) {
    return basis.transform(signal).real().column(0);
  }

  private double percentOfEnergy(Signals signal, int mode) {
    return 100 * Math.pow(coefficients(signal)[mode - 1], 2) / signal.energy();
  }

  private double productOfCoefficients(int mode) {
    return coefficients(temperature)[mode - 1] * coefficients(humidity)[mode - 1];
  }

  private Chart chart() {
    return new Chart("Graph frequency", 3)
        .panel("Power of temperature", Chart.Scale.POWER, curve(Hue.BLUE, spectrum.psdX()))
        .panel("Power of humidity", Chart.Scale.POWER, curve(Hue.VERMILION, spectrum.psdY()))
        .panel("Cross-spectrum", Chart.Scale.SIGNED, curve(Hue.GREEN, spectrum.csd().real()))
        .mark(Modes.symbol("λ", TEMPERATURE_MODE), modes.frequency(TEMPERATURE_MODE))
        .mark(Modes.symbol("λ", HUMIDITY_MODE), modes.frequency(HUMIDITY_MODE));
  }

  private List<Curve> curve(Hue hue, double[] values) {
    return List.of(Curve.of("", hue, spectrum.frequencies(), values));
  }

  private GraphMap map(Sketch sketch) {
    return new GraphMap(sketch)
        .layer("Temperature (K)", temperature.realization(0))
        .layer("Humidity (%)", humidity.realization(0))
        .layer(Modes.symbol("Eigenvector v", TEMPERATURE_MODE), modes.vector(TEMPERATURE_MODE))
        .layer(Modes.symbol("Eigenvector v", HUMIDITY_MODE), modes.vector(HUMIDITY_MODE));
  }
}
