package io.github.graphspectra.spectrum;

import io.github.graphspectra.Notices;
import io.github.graphspectra.internal.lag.CrossCorrelation;
import io.github.graphspectra.internal.time.WelchSegments;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An immutable spectrum over bands of the graph and frequencies in time: one spectrum of bands for
 * each time frequency, as a one-sided density in time.
 *
 * @param <S> the spectrum of one signal or of two
 */
public final class JointSpectrum<S extends Spectrum> {
  private final List<S> spectra;
  private final WelchSegments segments;
  private final double interval;
  private final String unit;
  private final List<String> warnings;
  private final Optional<CrossCorrelation> correlation;

  JointSpectrum(
      List<S> spectra,
      WelchSegments segments,
      double interval,
      String unit,
      List<String> warnings,
      Optional<CrossCorrelation> correlation) {
    this.correlation = correlation;
    this.spectra = spectra;
    this.segments = segments;
    this.interval = interval;
    this.unit = unit;
    this.warnings = Notices.copyOf(warnings);
  }

  /** Returns the spectrum at each time frequency, ascending from 0. */
  public List<S> spectra() {
    return spectra;
  }

  /** Returns those frequencies, in cycles for each unit of time. */
  public double[] timeFrequencies() {
    return IntStream.range(0, spectra.size())
        .mapToDouble(index -> index / (segments.length() * interval))
        .toArray();
  }

  /** Returns the unit of periods and delays, such as "h"; it may be empty. */
  public String timeUnit() {
    return unit;
  }

  /** Returns the number of steps in a segment. */
  public int segmentLength() {
    return segments.length();
  }

  /** Returns the number of segments. */
  public int segmentCount() {
    return segments.count();
  }

  /**
   * Returns the cross-correlation of the two whole series.
   *
   * @hidden for the findings; its type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public CrossCorrelation correlation() {
    return correlation.orElseThrow();
  }

  /**
   * Returns the segments.
   *
   * @hidden for the findings; its type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public WelchSegments segments() {
    return segments;
  }

  /** Returns what the reader should know; the inputs' warnings are among them. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return spectra.get(0) + " at " + spectra.size() + " time frequencies";
  }
}
