package io.github.graphspectra.inference;

import io.github.graphspectra.internal.lag.Correlogram;
import io.github.graphspectra.internal.lag.CrossCorrelation;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.JointSpectrum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks fitted delays against the cross-correlation of the whole series. Segments of L steps lose
 * most of the coherence at a delay beyond L/3, and their phases cannot tell a delay d from d ± L.
 */
final class LongDelays {
  /** The chance that unrelated series show a peak, in any band or in any range of cells. */
  private static final double CHANCE = 0.005;

  /** A delay up to this share of a segment keeps two thirds of its coherency. */
  static final double SHORT = 0.25;

  /** Beyond this share it keeps under half, and may well be missed. */
  private static final double LONG = 1.0 / 3;

  /**
   * A fit is overruled if its correlation is this many times weaker, squared, than a long lag's.
   */
  private static final double CLEARLY = 4;

  /**
   * A peak of its bands overrules it with less, unless the fit's own periods speak against that.
   */
  private static final double ABOUT_AS_STRONG = 0.7;

  /** A fit is left as it is if its bias is under this share of its delay. */
  private static final double BIAS = 0.03;

  /** A peak at so many steps, in some neighbouring bands. */
  record Peak(int lag, IntSummaryStatistics bands, double chance) {}

  private final JointSpectrum<CrossSpectrum> spectrum;
  private final CrossCorrelation correlation;
  private final int length;
  private final double interval;
  private final List<DelayFit> upheld = new ArrayList<>();
  private final List<Peak> unresolved = new ArrayList<>();

  LongDelays(JointSpectrum<CrossSpectrum> spectrum, List<DelayFit> fits) {
    this.spectrum = spectrum;
    correlation = spectrum.correlation();
    length = spectrum.segmentLength();
    interval = 1 / (spectrum.timeFrequencies()[1] * length);
    List<Peak> peaks = peaks();
    List<Peak> overruling = new ArrayList<>();
    for (DelayFit fit : fits.stream().map(this::unbiased).toList()) {
      List<Peak> against = against(fit, peaks, fits.size());
      overruling.addAll(against);
      if (against.isEmpty()) {
        upheld.add(fit);
      }
    }
    peaks.stream().filter(peak -> Math.abs(peak.lag()) > LONG * length).forEach(overruling::add);
    overruling.stream()
        .filter(
            peak ->
                upheld.stream()
                    .noneMatch(fit -> fit.candidates().size() == 1 && agrees(fit, peak.lag())))
        .sorted(Comparator.comparingDouble(Peak::chance))
        .forEach(this::addUnresolved);
  }

  /** Returns the fits that stand. */
  List<DelayFit> upheld() {
    return upheld;
  }

  /** Returns the long delays that no fit gives, the surest first. */
  List<Peak> unresolved() {
    return unresolved;
  }

  /**
   * A segment blurs neighbouring frequencies, so where the power falls steeply its phases give too
   * short a delay. The whole series' phases then take their place.
   */
  private DelayFit unbiased(DelayFit fit) {
    DelayFit aligned = fit;
    for (int round = 0; round < 2 && aligned.fits(); round++) {
      double lag = aligned.candidates().get(0).delay() / interval;
      aligned =
          new DelayFit(
              fit.cells().stream()
                  .map(
                      cell ->
                          cell.withPhase(
                              correlation.phase(
                                  cell.band(), cell.frequency() * interval, 1.0 / length, lag)))
                  .toList(),
              length * interval / 2);
    }
    double delay = fit.candidates().get(0).delay();
    double shift = Math.abs(aligned.candidates().get(0).delay() - delay);
    return aligned.fits() && shift > Math.max(2 * fit.standardError(), BIAS * Math.abs(delay))
        ? aligned
        : fit;
  }

  /** Returns the long lags at which single bands, or all together, correlate beyond chance. */
  private List<Peak> peaks() {
    int count = spectrum.spectra().get(0).size();
    List<Peak> peaks = new ArrayList<>();
    for (int band = 0; band <= count; band++) {
      IntSummaryStatistics bands =
          (band < count ? IntStream.of(band) : IntStream.range(0, count)).summaryStatistics();
      Correlogram lags = correlogram(bands, 0, length);
      if (Math.abs(lags.peak()) > SHORT * length
          && lags.chance() < CHANCE / 2 / (band < count ? count : 1)) {
        peaks.add(new Peak(lags.peak(), bands, lags.chance()));
      }
    }
    // All bands together only place a delay that is too weak for any one.
    if (peaks.size() > 1) {
      peaks.removeIf(peak -> peak.bands().getCount() > 1);
    }
    return peaks;
  }

  private List<Peak> against(DelayFit fit, List<Peak> peaks, int fitCount) {
    IntSummaryStatistics bands = fit.range(DelayFit.PhaseCell::band);
    IntSummaryStatistics indices = fit.range(DelayFit.PhaseCell::index);
    Correlogram lags = correlogram(bands, indices.getMin() - 1, indices.getMax() + 1);
    double atFit = lags.at(fit.candidates().get(0).delay() / interval);
    List<Peak> rivals =
        peaks.stream()
            .filter(
                peak ->
                    peak.bands().getMin() <= bands.getMax()
                        && peak.bands().getMax() >= bands.getMin())
            .filter(peak -> lags.at(peak.lag()) > ABOUT_AS_STRONG * atFit)
            .toList();
    if (rivals.isEmpty()
        && Math.abs(lags.peak()) > SHORT * length
        && lags.at(lags.peak()) > CLEARLY * atFit
        && lags.chance() < 10 * CHANCE / fitCount) {
      rivals = List.of(new Peak(lags.peak(), bands, lags.chance()));
    }
    return rivals.stream().anyMatch(peak -> agrees(fit, peak.lag())) ? List.of() : rivals;
  }

  /** Leaves out the steady cycles, which correlate at every lag. */
  private Correlogram correlogram(IntSummaryStatistics bands, int fromIndex, int toIndex) {
    List<CrossSpectrum> spectra = spectrum.spectra();
    return correlation.of(
        IntStream.rangeClosed(bands.getMin(), bands.getMax()).toArray(),
        frequency -> {
          int index = Math.min(spectra.size() - 1, (int) Math.round(frequency * length));
          return index >= fromIndex
              && index <= toIndex
              && !spectra.get(index).check().found(ModelCheck.Departure.CYCLE);
        });
  }

  private boolean agrees(DelayFit fit, int lag) {
    return fit.fits() && isNear(fit.candidates().get(0).delay() / interval, lag);
  }

  private static boolean isNear(double delay, int lag) {
    return Math.abs(delay - lag) <= Math.max(1, 0.1 * Math.abs(lag));
  }

  private void addUnresolved(Peak peak) {
    Peak same =
        unresolved.stream()
            .filter(other -> isNear(peak.lag(), other.lag()))
            .findFirst()
            .orElse(null);
    if (same == null) {
      same = new Peak(peak.lag(), new IntSummaryStatistics(), peak.chance());
      unresolved.add(same);
    }
    same.bands().combine(peak.bands());
  }
}
