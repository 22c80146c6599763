package io.github.graphspectra.inference;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.inference.Intervals.Bounds;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.Sampling;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Confidence intervals, standard errors and tests for the rows of a spectrum.
 *
 * <p>They assume Gaussian signals that are stationary on the graph, and a cross-spectrum whose data
 * contradict that has lower degrees of freedom for it. On ν degrees of freedom, ν p̂/p is then
 * close to χ²(ν), and the coherence of independent signals to a Beta distribution. Each method
 * gives a value for each row, and NaN where the estimate is undefined or has no honest {@linkplain
 * Sampling sampling distribution}. None of them touches the graph or the signals again.
 *
 * <pre>{@code
 * Uncertainty uncertainty = Uncertainty.at(0.95);
 * Intervals power = uncertainty.power(spectrum.x());
 * double[] q = uncertainty.qValues(spectrum);
 * }</pre>
 */
public final class Uncertainty {
  /** The customary confidence level. */
  public static final double DEFAULT_CONFIDENCE = 0.95;

  /** A row that rests on one value keeps about one degree of freedom; far fewer means on none. */
  private static final double FEWEST_DEGREES_OF_FREEDOM = 0.5;

  private final double confidence;

  private Uncertainty(double confidence) {
    this.confidence = confidence;
  }

  /** Returns intervals of this confidence, such as 0.95, and tests at 1 minus it. */
  public static Uncertainty at(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new InputException(
          "The confidence level is " + confidence,
          Remedy.of("give a value between 0 and 1, such as 0.95", Setting.CONFIDENCE));
    }
    return new Uncertainty(confidence);
  }

  /** Returns the confidence level. */
  public double confidence() {
    return confidence;
  }

  /** Returns why no row of this spectrum has an interval or a test, if that is so. */
  public static Optional<String> whyUnavailable(Spectrum spectrum) {
    if (Arrays.stream(spectrum.degreesOfFreedom()).anyMatch(count -> !Double.isNaN(count))) {
      return Optional.empty();
    }
    return Optional.of(
        "There are no intervals or p-values, because this estimate has no honest count of degrees"
            + " of freedom: windows reuse the same values, and a robust fit weighs them by their"
            + " size. The estimate in bands and the plain periodogram have those figures.");
  }

  /**
   * Returns in one line what the intervals and tests assume, and whether the data made a correction
   * necessary; or else why there are none.
   */
  public static String assumption(Spectrum spectrum) {
    return whyUnavailable(spectrum)
        .orElseGet(
            () ->
                Doubts.assumption(
                    spectrum instanceof CrossSpectrum cross
                        ? cross.check()
                        : ModelCheck.passed(0)));
  }

  /** Returns intervals for the power. They include the error of a stochastic trace. */
  public Intervals power(PowerSpectrum spectrum) {
    double[] psd = spectrum.psd();
    // Most rows of a periodogram share one distribution, whose quantiles are slow to find.
    Map<Sampling, Bounds> ratios = new HashMap<>();
    return intervals(
        spectrum,
        row ->
            spectrum.isResolved(row) && isCounted(spectrum.sampling(row))
                ? ratios.computeIfAbsent(spectrum.sampling(row), this::truthRatio).times(psd[row])
                : Bounds.UNDEFINED);
  }

  /** Returns the interval for the true power over its estimate. */
  private Bounds truthRatio(Sampling sampling) {
    double count = sampling.degreesOfFreedom();
    ContinuousDistribution distribution =
        Double.isFinite(sampling.traceDegreesOfFreedom())
            ? FDistribution.of(count, sampling.traceDegreesOfFreedom())
            : GammaDistribution.of(count / 2, 2 / count);
    double tail = level() / 2;
    return new Bounds(
            1 / distribution.inverseSurvivalProbability(tail),
            1 / distribution.inverseCumulativeProbability(tail))
        .times(1 / sampling.expectedShare())
        .including(1);
  }

  /** Returns intervals for the coherence. One leaves out 0 just when its p-value is significant. */
  public Intervals coherence(CrossSpectrum spectrum) {
    double[] coherence = spectrum.coherence();
    return intervals(spectrum, row -> coherence(coherence[row], spectrum.sampling(row)));
  }

  private Bounds coherence(double coherence, Sampling sampling) {
    if (!isTestable(coherence, sampling)) {
      return Bounds.UNDEFINED;
    }
    return sampling.restsOnOneValue()
        ? new Bounds(0, 1)
        : new CoherenceDistribution(sampling).interval(coherence, level()).including(coherence);
  }

  /** Returns the standard error of the cross-spectral density, of both its parts together. */
  public double[] csdStandardError(CrossSpectrum spectrum) {
    double[] psdX = spectrum.psdX();
    double[] psdY = spectrum.psdY();
    ComplexVector csd = spectrum.csd();
    return eachRow(
        spectrum,
        row -> {
          Sampling sampling = spectrum.sampling(row);
          if (!isCounted(sampling)
              || !spectrum.x().isResolved(row)
              || !spectrum.y().isResolved(row)) {
            return Double.NaN;
          }
          double scale = Math.sqrt(psdX[row]) * Math.sqrt(psdY[row]);
          double coherence = Math.pow(csd.modulus(row) / scale, 2);
          double spread = 1 + sampling.circularity() + coherence * (1 - sampling.circularity());
          double ofTrace = 2 * coherence / sampling.traceDegreesOfFreedom();
          return scale * Math.sqrt(spread / sampling.degreesOfFreedom() + ofTrace);
        });
  }

  /** Returns the chance that independent signals would show at least each row's coherence. */
  public double[] pValues(CrossSpectrum spectrum) {
    double[] coherence = spectrum.coherence();
    return eachRow(spectrum, row -> pValue(coherence[row], spectrum.sampling(row)));
  }

  private static double pValue(double coherence, Sampling sampling) {
    if (!isTestable(coherence, sampling)) {
      return Double.NaN;
    }
    return sampling.restsOnOneValue() ? 1 : new CoherenceDistribution(sampling).pValue(coherence);
  }

  /**
   * Returns the p-values adjusted for the number of rows (Benjamini and Hochberg, 1995). Of the
   * rows with q below 0.05, at most 5% are expected to be false alarms.
   */
  public double[] qValues(CrossSpectrum spectrum) {
    return FalseDiscoveries.qValues(pValues(spectrum));
  }

  /** Returns the coherence above which a row, taken alone, is significant: a line for charts. */
  public double[] coherenceThreshold(CrossSpectrum spectrum) {
    double[] coherence = spectrum.coherence();
    return eachRow(
        spectrum,
        row ->
            isTestable(coherence[row], spectrum.sampling(row))
                ? threshold(spectrum.sampling(row))
                : Double.NaN);
  }

  /** Returns whether any row would be a discovery on these shares of its degrees of freedom. */
  boolean findsAny(CrossSpectrum spectrum, double[] shares) {
    double[] coherence = spectrum.coherence();
    double[] pValues =
        eachRow(
            spectrum,
            row -> {
              Sampling own = spectrum.sampling(row);
              return pValue(
                  coherence[row],
                  new Sampling(
                      Math.max(1, shares[row] * own.degreesOfFreedom()),
                      own.circularity(),
                      own.traceDegreesOfFreedom(),
                      own.expectedShare()));
            });
    return Arrays.stream(FalseDiscoveries.qValues(pValues)).anyMatch(q -> q <= level());
  }

  double threshold(Sampling sampling) {
    return sampling.restsOnOneValue() ? 1 : new CoherenceDistribution(sampling).threshold(level());
  }

  double level() {
    return 1 - confidence;
  }

  private static boolean isCounted(Sampling sampling) {
    return sampling.degreesOfFreedom() >= FEWEST_DEGREES_OF_FREEDOM;
  }

  private static boolean isTestable(double coherence, Sampling sampling) {
    return !Double.isNaN(coherence) && isCounted(sampling);
  }

  private static double[] eachRow(Spectrum spectrum, IntToDoubleFunction value) {
    return IntStream.range(0, spectrum.size()).mapToDouble(value).toArray();
  }

  private static Intervals intervals(Spectrum spectrum, IntFunction<Bounds> bounds) {
    return new Intervals(IntStream.range(0, spectrum.size()).mapToObj(bounds).toList());
  }
}
