package io.github.graphspectra.inference;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.locality.RangeFilter;
import io.github.graphspectra.internal.locality.RowRange;
import io.github.graphspectra.internal.nodes.NodeShares;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What two signals have in common: the ranges of frequencies whose coherence is significant once
 * the false discovery rate is controlled, each with its sign, its strength and its nodes.
 *
 * <p>Read the {@link #doubts} with them: where there is one, no false discovery rate is promised.
 *
 * <p>The nodes of each range cost one rough graph filter of x and y, which is put off until needed.
 */
public final class SharedComponents {
  /** With fewer, a coherence must pass one half before even a single test notices it. */
  private static final int DEGREES_OF_FREEDOM_NEEDED = 8;

  private static final int MOST_DESCRIBED = 5;

  /** Beyond this many values, the findings name the nodes of the strongest component alone. */
  private static final long MANY_VALUES = 200_000;

  /** On a large graph, a range with more degrees of freedom cannot lie on one or two nodes. */
  private static final int WIDESPREAD = 64;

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
  private final SignalNames names;
  private final int located;

  /** The significant ranges, by whether they lie on one or two nodes. */
  private final Lazy<Map<Boolean, List<SharedComponent>>> ranges;

  private SharedComponents(
      CrossSpectrum spectrum,
      Uncertainty uncertainty,
      SignalNames names,
      int located,
      Lazy<Map<Boolean, List<SharedComponent>>> ranges) {
    this.spectrum = spectrum;
    this.uncertainty = uncertainty;
    this.names = names;
    this.located = located;
    this.ranges = ranges;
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
      components.add(
          new SharedComponent(spectrum, range, q[range.peak()], shares, SignalNames.LETTERS));
    }
    boolean large = (long) x.nodeCount() * x.realizationCount() > MANY_VALUES;
    Predicate<SharedComponent> onFewNodes =
        one ->
            (!large
                    || spectrum.sampling(one.peakRow()).degreesOfFreedom()
                        < (double) WIDESPREAD * x.realizationCount())
                && one.isOnFewNodes();
    return new SharedComponents(
        spectrum,
        uncertainty,
        SignalNames.LETTERS,
        large ? 1 : MOST_DESCRIBED,
        new Lazy<>(() -> components.stream().collect(Collectors.partitioningBy(onFewNodes))));
  }

  /** Returns the same components, with these words for x and y in every sentence. */
  public SharedComponents named(String x, String y) {
    return new SharedComponents(
        spectrum,
        uncertainty,
        new SignalNames(Wording.shorten(x), Wording.shorten(y)),
        located,
        ranges);
  }

  /**
   * Returns the components, the one with the most coherent cross-power first. A range of which half
   * lies on one or two nodes is none, but one of the {@link #doubts}.
   */
  public List<SharedComponent> components() {
    return ranges(false);
  }

  private List<SharedComponent> ranges(boolean onFewNodes) {
    return ranges.get().getOrDefault(onFewNodes, List.of()).stream()
        .map(one -> one.named(names))
        .toList();
  }

  /** Returns whether components were found, and if not, whether any could have been. */
  public Verdict verdict() {
    if (!components().isEmpty()) {
      return Verdict.FOUND;
    }
    if (Uncertainty.whyUnavailable(spectrum).isPresent()) {
      return Verdict.UNTESTED;
    }
    return hasTests() && typicalDegreesOfFreedom() >= DEGREES_OF_FREEDOM_NEEDED
        ? Verdict.NONE
        : Verdict.TOO_LITTLE_DATA;
  }

  /** Returns the headline, the findings, the doubts and the assumption, with their remedies. */
  public Conclusion conclusion() {
    List<Notice> doubts = findDoubts();
    return new Conclusion(
        doubts.isEmpty()
            ? verdictNotice()
            : Notice.of(Findings.doubtful(names, components().size())),
        new Lazy<>(this::descriptions),
        doubts,
        Notice.of(Uncertainty.assumption(spectrum)));
  }

  /**
   * Returns the verdict in plain words. It promises a false discovery rate only if nothing is in
   * doubt.
   */
  public String headline() {
    return conclusion().headline().toString();
  }

  private Notice verdictNotice() {
    return switch (verdict()) {
      case FOUND -> Notice.of(Findings.headline(names, components().size(), uncertainty));
      case NONE -> Notice.of(Findings.none(uncertainty, typicalThreshold()));
      case UNTESTED -> Notice.of(Uncertainty.whyUnavailable(spectrum).orElseThrow());
      case TOO_LITTLE_DATA ->
          typicalDegreesOfFreedom() < DEGREES_OF_FREEDOM_NEEDED
              ? Findings.tooLittleData(
                  names, spectrum, typicalDegreesOfFreedom(), DEGREES_OF_FREEDOM_NEEDED)
              : Notice.of(Findings.noPower(names));
    };
  }

  /** Returns what speaks against the verdict and could not be corrected, each with what to do. */
  public List<String> doubts() {
    return Notices.from(conclusion().doubts());
  }

  private List<Notice> findDoubts() {
    ModelCheck check = spectrum.check();
    List<Notice> doubts = new ArrayList<>();
    if (!components().isEmpty()) {
      if (check.found(ModelCheck.Departure.SLOPES)) {
        doubts.add(Notice.of(Doubts.slopes(names)));
      } else if (check.tangled()) {
        doubts.add(Notice.of(Doubts.tangled(names)));
      } else if (check.cautious().length > 0 && !uncertainty.findsAny(spectrum, check.cautious())) {
        doubts.add(Notice.of(Doubts.fragile(names, check.smooth())));
      }
    }
    if (check.found(ModelCheck.Departure.MEANS)) {
      doubts.add(Doubts.means(names));
    }
    if (check.found(ModelCheck.Departure.CYCLE)) {
      doubts.add(Notice.of(Doubts.cycle(names)));
    }
    for (SharedComponent one : ranges(true).stream().limit(MOST_DESCRIBED).toList()) {
      doubts.add(
          Notice.of(
              Doubts.fewNodes(
                  "the coherence at " + Findings.place(one),
                  one.leadingNodes(one.nodesHoldingHalf()))));
    }
    if (ranges(true).isEmpty() && !check.dominantNodes().isEmpty()) {
      doubts.add(
          Notice.of(Doubts.fewNodes("the product of " + names.both(), check.dominantNodes())));
    }
    return doubts;
  }

  /**
   * Returns the {@linkplain #headline headline}, a line for each of the five strongest components,
   * and the doubts. Above 200,000 values of x, only the first component's nodes are named.
   */
  public List<String> findings() {
    return conclusion().lines();
  }

  private List<Notice> descriptions() {
    List<SharedComponent> components = components();
    List<Notice> lines = new ArrayList<>();
    for (int i = 0; i < Math.min(components.size(), MOST_DESCRIBED); i++) {
      lines.add(
          Notice.of(i < located ? components.get(i).description() : components.get(i).toString()));
    }
    if (components.size() > MOST_DESCRIBED) {
      lines.add(Notice.of(Findings.more(components.size() - MOST_DESCRIBED)));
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
    Sampling typical = spectrum.sampling(typicalRow());
    return Double.isNaN(typical.degreesOfFreedom()) ? 1 : uncertainty.threshold(typical);
  }

  private boolean hasTests() {
    return Arrays.stream(spectrum.coherence()).anyMatch(value -> !Double.isNaN(value));
  }
}
