package io.github.graphspectra.inference;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.locality.NodeShares;
import io.github.graphspectra.internal.locality.RangeFilter;
import io.github.graphspectra.internal.locality.RowRange;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What two signals have in common: the ranges of frequencies whose coherence is significant once
 * the false discovery rate is controlled, each with its sign, its strength and its nodes.
 *
 * <p>Finding the ranges needs the spectrum alone. The nodes of each cost one rough graph filter of
 * x and y, which is put off until they are asked for.
 */
public final class SharedComponents {
  /** With fewer, a coherence must pass one half before even a single test notices it. */
  private static final int DEGREES_OF_FREEDOM_NEEDED = 8;

  private static final int MOST_DESCRIBED = 5;

  /** Beyond this many values, the findings name the nodes of the strongest component alone. */
  private static final long MANY_VALUES = 200_000;

  /** What can be said of the two signals. */
  public enum Verdict {
    /** At least one range of frequencies is significantly coherent. */
    FOUND,
    /** None is, though there was enough data to look. */
    NONE,
    /** None is, and a typical row has under 8 degrees of freedom. */
    TOO_LITTLE_DATA,
    /** The estimator gives no test: see {@link Uncertainty#whyUnavailable}. */
    UNTESTED
  }

  private final CrossSpectrum spectrum;
  private final Uncertainty uncertainty;
  private final List<SharedComponent> components;
  private final int located;

  private SharedComponents(
      CrossSpectrum spectrum,
      Uncertainty uncertainty,
      List<SharedComponent> components,
      int located) {
    this.spectrum = spectrum;
    this.uncertainty = uncertainty;
    this.components = components;
    this.located = located;
  }

  /** Finds the components of a spectrum of x and y, at a false discovery rate of 5%. */
  public static SharedComponents find(
      CrossSpectrum spectrum, ShiftOperator operator, Signals x, Signals y) {
    return find(spectrum, operator, x, y, Uncertainty.at(Uncertainty.DEFAULT_CONFIDENCE));
  }

  /**
   * Finds the components at a false discovery rate of 1 minus the confidence. The operator and the
   * signals are those that the spectrum was estimated from.
   */
  public static SharedComponents find(
      CrossSpectrum spectrum,
      ShiftOperator operator,
      Signals x,
      Signals y,
      Uncertainty uncertainty) {

    double[] q = uncertainty.qValues(spectrum);
    RangeFilter filter = new RangeFilter(spectrum, operator, x, y);
    List<SharedComponent> components = new ArrayList<>();
    for (RowRange range : SignificantRanges.of(spectrum, row -> q[row] <= uncertainty.level())) {
      Lazy<NodeShares> shares = new Lazy<>(() -> filter.shares(range));
      components.add(new SharedComponent(spectrum, range, q[range.peak()], shares));
    }
    boolean large = (long) x.nodeCount() * x.realizationCount() > MANY_VALUES;
    return new SharedComponents(
        spectrum, uncertainty, List.copyOf(components), large ? 1 : MOST_DESCRIBED);
  }

  /** Returns the components, the one with the most coherent cross-power first. */
  public List<SharedComponent> components() {
    return components;
  }

  /** Returns whether components were found, and if not, whether any could have been. */
  public Verdict verdict() {
    if (!components.isEmpty()) {
      return Verdict.FOUND;
    }
    if (Uncertainty.whyUnavailable(spectrum).isPresent()) {
      return Verdict.UNTESTED;
    }
    return hasTests() && typicalDegreesOfFreedom() >= DEGREES_OF_FREEDOM_NEEDED
        ? Verdict.NONE
        : Verdict.TOO_LITTLE_DATA;
  }

  /** Returns the verdict in plain words. */
  public String headline() {
    return switch (verdict()) {
      case FOUND -> Findings.headline(components.size(), uncertainty);
      case NONE -> Findings.none(uncertainty, typicalThreshold());
      case UNTESTED -> Uncertainty.whyUnavailable(spectrum).orElseThrow();
      case TOO_LITTLE_DATA ->
          typicalDegreesOfFreedom() < DEGREES_OF_FREEDOM_NEEDED
              ? Findings.tooLittleData(
                  spectrum, typicalDegreesOfFreedom(), DEGREES_OF_FREEDOM_NEEDED)
              : Findings.noPower();
    };
  }

  /**
   * Returns the {@linkplain #headline headline}, and then a line for each of the five strongest
   * components. Above 200,000 values of x, only the first one's nodes are sought.
   */
  public List<String> findings() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    for (int i = 0; i < Math.min(components.size(), MOST_DESCRIBED); i++) {
      lines.add(i < located ? components.get(i).description() : components.get(i).toString());
    }
    if (components.size() > MOST_DESCRIBED) {
      lines.add(Findings.more(components.size() - MOST_DESCRIBED));
    }
    return List.copyOf(lines);
  }

  /** Returns the median row. A band counts for the frequencies that it holds, which may be few. */
  private int typicalRow() {
    double[] counts = spectrum.degreesOfFreedom();
    List<Integer> rows =
        IntStream.range(0, counts.length)
            .filter(row -> !Double.isNaN(counts[row]))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> counts[row]))
            .toList();
    ToDoubleFunction<Integer> weight = row -> spectrum.hasBands() ? counts[row] : 1;
    double remaining = rows.stream().mapToDouble(weight).sum() / 2;
    int rank = 0;
    while (remaining > weight.applyAsDouble(rows.get(rank))) {
      remaining -= weight.applyAsDouble(rows.get(rank++));
    }
    return rows.get(rank);
  }

  private double typicalDegreesOfFreedom() {
    return spectrum.degreesOfFreedom()[typicalRow()];
  }

  private double typicalThreshold() {
    return uncertainty.threshold(spectrum.sampling(typicalRow()));
  }

  private boolean hasTests() {
    return Arrays.stream(spectrum.coherence()).anyMatch(value -> !Double.isNaN(value));
  }
}
