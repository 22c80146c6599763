package io.github.graphspectra.inference;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.JointSpectrum;
import io.github.graphspectra.spectrum.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of two series on a graph leads, by how long, and at which scale: the tests of a {@linkplain
 * JointSpectrum joint cross-spectrum}, and the delays that its phases show. Each array is a fresh
 * copy, indexed as {@code [time frequency][band]}, in which NaN means undefined.
 */
public final class Delays {
  private static final int MOST_DESCRIBED = 5;
  private static final int MOST_DOUBTED = 2;

  /** A range with less of the strongest one's weight is left to the table. */
  private static final double LEAST_SHARE = 0.01;

  /** A range of significant frequencies runs on over gaps of so many. */
  private static final int LONGEST_GAP = 2;

  private final JointSpectrum<CrossSpectrum> spectrum;
  private final Uncertainty uncertainty;
  private final SignalNames names;
  private final double[][] pValues;
  private final double[][] qValues;
  private final Lazy<LongDelays> checked;

  private Delays(
      JointSpectrum<CrossSpectrum> spectrum, Uncertainty uncertainty, SignalNames names) {
    this.spectrum = spectrum;
    this.uncertainty = uncertainty;
    this.names = names;
    pValues = spectrum.spectra().stream().map(uncertainty::pValues).toArray(double[][]::new);
    double[] all =
        FalseDiscoveries.qValues(Arrays.stream(pValues).flatMapToDouble(Arrays::stream).toArray());
    qValues = eachCell((index, band) -> all[index * pValues[0].length + band]);
    checked = new Lazy<>(() -> new LongDelays(spectrum, ranges()));
  }

  /** Tests a spectrum at a false discovery rate of 5%. */
  public static Delays find(JointSpectrum<CrossSpectrum> spectrum) {
    return find(spectrum, Uncertainty.at(Uncertainty.DEFAULT_CONFIDENCE));
  }

  /** Tests a spectrum at a false discovery rate of 1 minus the confidence. */
  public static Delays find(JointSpectrum<CrossSpectrum> spectrum, Uncertainty uncertainty) {
    return new Delays(spectrum, uncertainty, SignalNames.LETTERS);
  }

  /** Returns the same delays, with these words for x and y in every sentence. */
  public Delays named(String x, String y) {
    return new Delays(
        spectrum, uncertainty, new SignalNames(Wording.shorten(x), Wording.shorten(y)));
  }

  /** Returns the spectrum. */
  public JointSpectrum<CrossSpectrum> spectrum() {
    return spectrum;
  }

  /** Returns the chance that independent series would show at least each cell's coherence. */
  public double[][] pValues() {
    return eachCell((index, band) -> pValues[index][band]);
  }

  /** Returns those adjusted for the false discovery rate over all cells. */
  public double[][] qValues() {
    return eachCell((index, band) -> qValues[index][band]);
  }

  /** Returns whether a cell's q-value is within the false discovery rate. */
  public boolean isSignificant(int timeFrequency, int band) {
    return qValues[timeFrequency][band] <= uncertainty.level();
  }

  /** Returns the argument of E[x̃ conj(ỹ)], in (−π, π]. */
  public double[][] phases() {
    return eachCell(this::phase);
  }

  private double phase(int index, int band) {
    CrossSpectrum at = spectrum.spectra().get(index);
    // Adding zero never gives −0, which would turn π into −π.
    return at.x().isResolved(band) && at.y().isResolved(band)
        ? Math.atan2(at.csd().imaginary(band) + 0.0, at.csd().real(band))
        : Double.NaN;
  }

  /**
   * Returns phase/2πf, which is positive where y follows x. An opposite sign reads as half a
   * period.
   */
  public double[][] delays() {
    double[] frequencies = spectrum.timeFrequencies();
    return eachCell(
        (index, band) ->
            index == 0 ? Double.NaN : phase(index, band) / (2 * Math.PI * frequencies[index]));
  }

  /**
   * Returns the delays of the cells that the findings rest on, with their range's sign and any
   * whole periods taken out by the slope of the phase. The other cells are NaN.
   */
  public double[][] resolvedDelays() {
    double[][] resolved = eachCell((index, band) -> Double.NaN);
    for (DelayFit fit : checked.get().upheld().stream().filter(DelayFit::fits).toList()) {
      fit.cells().forEach(cell -> resolved[cell.index()][cell.band()] = fit.delayOf(cell));
    }
    return resolved;
  }

  /**
   * Returns the delays' standard errors, which mean something only where the coherence is
   * significant.
   */
  public double[][] standardErrors() {
    double[] frequencies = spectrum.timeFrequencies();
    double[][] weights = phaseWeights();
    return eachCell(
        (index, band) -> 1 / Math.sqrt(weights[index][band]) / (2 * Math.PI * frequencies[index]));
  }

  /** Returns ν·C/(1 − C), the inverse of a phase's variance; NaN where the spectrum is real. */
  private double[][] phaseWeights() {
    double[][] coherence =
        spectrum.spectra().stream().map(CrossSpectrum::coherence).toArray(double[][]::new);
    return eachCell(
        (index, band) -> {
          Sampling sampling = spectrum.spectra().get(index).sampling(band);
          return sampling.circularity() == 0
              ? Double.NaN
              : sampling.degreesOfFreedom()
                  * coherence[index][band]
                  / Math.max(1e-12, 1 - coherence[index][band]);
        });
  }

  private double[][] eachCell(ToDoubleBiFunction<Integer, Integer> value) {
    double[][] cells = new double[pValues.length][pValues[0].length];
    for (int index = 0; index < cells.length; index++) {
      for (int band = 0; band < cells[index].length; band++) {
        cells[index][band] = value.applyAsDouble(index, band);
      }
    }
    return cells;
  }

  /** Returns the headline, the findings, the doubts and the assumption, with their remedies. */
  public Conclusion conclusion() {
    DelayFindings wording = new DelayFindings(spectrum, names);
    List<Notice> doubts =
        Stream.concat(
                checked.get().unresolved().stream().limit(MOST_DOUBTED).map(wording::of),
                cycles(wording).stream())
            .distinct()
            .toList();
    return new Conclusion(
        headline(wording, doubts.isEmpty()),
        descriptions(wording),
        doubts,
        Notice.of(assumption()));
  }

  /**
   * Returns a headline, a sentence for each of up to five ranges outside any cycle, and the doubts.
   */
  public List<String> findings() {
    return conclusion().lines();
  }

  /** Returns what speaks against the findings and could not be corrected, each with what to do. */
  public List<String> doubts() {
    return Notices.from(conclusion().doubts());
  }

  /**
   * Returns in one line what the tests assume, and whether the data made a correction necessary.
   */
  public String assumption() {
    return Uncertainty.assumption(spectrum.spectra().get(0))
        .replace("on the graph", "on the graph and in time");
  }

  private Optional<Notice> cycles(DelayFindings wording) {
    List<Integer> peaks = new ArrayList<>();
    for (int index = 1; index < pValues.length; index++) {
      if (isInCycle(index) && (index == 1 || !isInCycle(index - 1))) {
        peaks.add(
            IntStream.iterate(index, at -> at < pValues.length && isInCycle(at), at -> at + 1)
                .boxed()
                .max(Comparator.comparingDouble(this::power))
                .orElseThrow());
      }
    }
    return peaks.isEmpty()
        ? Optional.empty()
        : Optional.of(Notice.of(Doubts.cycleAt(names, wording.periods(peaks))));
  }

  private double power(int index) {
    return Arrays.stream(spectrum.spectra().get(index).psdX()).filter(Double::isFinite).sum();
  }

  private boolean isInCycle(int index) {
    return spectrum.spectra().get(index).check().found(ModelCheck.Departure.CYCLE);
  }

  private Notice headline(DelayFindings wording, boolean trusted) {
    double[] tested =
        Arrays.stream(qValues)
            .flatMapToDouble(Arrays::stream)
            .filter(q -> !Double.isNaN(q))
            .toArray();
    long significant = Arrays.stream(tested).filter(q -> q <= uncertainty.level()).count();
    return Notice.of(wording.headline(significant, tested.length, trusted, uncertainty));
  }

  private List<Notice> descriptions(DelayFindings wording) {
    List<DelayFit> ranges = checked.get().upheld();
    return ranges.stream()
        .filter(fit -> fit.weight() >= LEAST_SHARE * ranges.get(0).weight())
        .limit(MOST_DESCRIBED)
        .map(fit -> Notice.of(wording.of(fit)))
        .distinct()
        .toList();
  }

  /** Fits each band's runs of significant cells, and joins those of neighbours that agree. */
  private List<DelayFit> ranges() {
    double longest = 0.5 / spectrum.timeFrequencies()[1];
    double interval = 2 * longest / spectrum.segmentLength();
    double[][] weights = phaseWeights();
    List<DelayFit> ranges = new ArrayList<>();
    for (int band = 0; band < weights[0].length; band++) {
      for (List<DelayFit.PhaseCell> run : runs(band, weights)) {
        DelayFit fit = new DelayFit(run, longest);
        int reach = band - 1;
        Optional<DelayFit> joined =
            ranges.stream()
                .filter(
                    other ->
                        other.range(DelayFit.PhaseCell::band).getMax() >= reach
                            && other.agreesWith(fit, interval))
                .max(Comparator.comparingDouble(DelayFit::weight));
        joined.ifPresent(ranges::remove);
        ranges.add(
            joined
                .map(
                    other ->
                        new DelayFit(
                            Stream.concat(other.cells().stream(), run.stream()).toList(), longest))
                .orElse(fit));
      }
    }
    ranges.sort(Comparator.comparingDouble(fit -> -fit.weight()));
    return ranges;
  }

  private List<List<DelayFit.PhaseCell>> runs(int band, double[][] weights) {
    double[] frequencies = spectrum.timeFrequencies();
    List<List<DelayFit.PhaseCell>> runs = new ArrayList<>();
    int missed = Integer.MAX_VALUE / 2;
    for (int index = 0; index < frequencies.length; index++) {
      if (isInCycle(index)) {
        continue;
      }
      if (!isSignificant(index, band) || Double.isNaN(weights[index][band])) {
        missed++;
        continue;
      }
      if (missed > LONGEST_GAP) {
        runs.add(new ArrayList<>());
      }
      missed = 0;
      runs.get(runs.size() - 1)
          .add(
              new DelayFit.PhaseCell(
                  band, index, frequencies[index], phase(index, band), weights[index][band]));
    }
    return runs;
  }
}
