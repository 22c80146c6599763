package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.significance.FalseDiscoveries;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps the pairs with the strongest evidence, and what the q-values and the doubts need of all.
 * Any thread may add a pair. The rankings of disjoint sets of pairs finish with the q-values of
 * them all, and then {@linkplain Ranked#merged merge}.
 */
public final class Ranking {
  /** The false discovery rate at which pairs count as found. */
  public static final double LEVEL = 0.05;

  /** A discovery at this rate survives a test that errs many times too often. */
  private static final double BEYOND_DOUBT = LEVEL / 100;

  /** Two p-values for each pair, and two more arrays for each while they become q-values. */
  public static final int BYTES_OF_A_PAIR = 6 * Double.BYTES;

  private static final Trait[] TRAITS = Trait.values();

  private static final float[] NO_SAMPLES = {};
  private static final double[] NO_GROUPS = {};

  /**
   * A tested pair, by the places of its maps in their sets. The strongest comes first.
   *
   * @param evidence the logarithm of its smallest p-value
   * @param bySample in a study, its figures in each sample
   * @param groupPValues with groups, their test overall and then at each scale
   */
  @SuppressWarnings("ArrayRecordComponent") // Internal, and never changed.
  public record Entry(
      int x,
      int y,
      TestedPair tests,
      double pValue,
      double scalePValue,
      float evidence,
      float[] bySample,
      double[] groupPValues)
      implements Comparable<Entry> {
    private static final Comparator<Entry> STRONGEST_FIRST =
        Comparator.comparingLong(Entry::weakness)
            .thenComparingInt(Entry::x)
            .thenComparingInt(Entry::y);

    /** Takes a pair on one graph. */
    public static Entry of(int x, int y, TestedPair tests) {
      double pValue = tests.overall().pValue();
      double scalePValue = tests.scalePValue();
      double least = Double.isNaN(scalePValue) ? pValue : Math.min(pValue, scalePValue);
      return new Entry(
          x, y, tests, pValue, scalePValue, (float) Math.log(least), NO_SAMPLES, NO_GROUPS);
    }

    /** Returns this pair as one of a study, ranked by its groups where their p-value is smaller. */
    public Entry pooledFrom(float[] figures, double[] ofGroups) {
      float least = evidence;
      if (ofGroups.length > 0) {
        double atAnyScale =
            FalseDiscoveries.simes(Arrays.copyOfRange(ofGroups, 1, ofGroups.length));
        for (double other : new double[] {ofGroups[0], atAnyScale}) {
          float log = (float) Math.log(other);
          least = log < least ? log : least;
        }
      }
      return new Entry(x, y, tests, pValue, scalePValue, least, figures, ofGroups);
    }

    /**
     * Returns a number that orders pairs by their evidence, and then by the size of r. Both are
     * floats, since rounding differs between backends and must not order pairs that are equal.
     */
    public long weakness() {
      float size = (float) -Math.abs(tests.overall().r());
      return (ordinal(evidence) << Integer.SIZE) + ordinal(size) - Integer.MIN_VALUE;
    }

    private static long ordinal(float value) {
      int bits = Float.floatToIntBits(value);
      return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
    }

    @Override
    public int compareTo(Entry other) {
      return STRONGEST_FIRST.compare(this, other);
    }
  }

  private final int top;
  private final double[] overall;
  private final double[] byScale;
  private final int groupScales;
  private final double[] groupsOverall;
  private final double[] groupsByScale;
  private final BitSet[] traits =
      Stream.of(TRAITS).map(trait -> new BitSet()).toArray(BitSet[]::new);
  private final PriorityQueue<Entry> kept = new PriorityQueue<>(Collections.reverseOrder());
  private Optional<Plateau> plateau = Optional.empty();
  private int added;

  /** Has room for so many pairs, and keeps the {@code top} strongest. */
  public Ranking(int pairs, int top) {
    this(pairs, top, 0);
  }

  /** Does the same for pairs whose groups are tested at so many scales, or 0 without groups. */
  public Ranking(int pairs, int top, int groupScales) {
    this.top = top;
    this.groupScales = groupScales;
    overall = new double[pairs];
    byScale = new double[pairs];
    groupsOverall = new double[groupScales == 0 ? 0 : pairs];
    groupsByScale = new double[Math.multiplyExact(pairs, groupScales)];
  }

  /** Returns about how many bytes a kept pair takes, with so many scales. */
  public static double bytesOfAKeptPair(int scales) {
    return 256 + 3.0 * Double.BYTES * scales;
  }

  /** Takes in some tested pairs. */
  public synchronized void add(List<Entry> entries) {
    for (Entry entry : entries) {
      keep(entry);
      for (int trait = 0; trait < traits.length; trait++) {
        traits[trait].set(added, TRAITS[trait].of(entry.tests));
      }
      if (groupScales > 0) {
        groupsOverall[added] = entry.groupPValues[0];
        System.arraycopy(entry.groupPValues, 1, groupsByScale, added * groupScales, groupScales);
      }
      overall[added] = entry.pValue;
      byScale[added++] = entry.scalePValue;
      entry.tests.plateau().ifPresent(shared -> plateau = Optional.of(shared.orLarger(plateau)));
    }
  }

  private void keep(Entry entry) {
    if (kept.size() < top) {
      kept.add(entry);
    } else if (entry.compareTo(kept.element()) < 0) {
      kept.remove();
      kept.add(entry);
    }
  }

  /**
   * Returns the p-values of each family of tests, which must not be changed: overall and at any
   * scale, and those of the groups overall and at each scale.
   */
  public synchronized List<double[]> families() {
    return List.of(overall, byScale, groupsOverall, groupsByScale);
  }

  /** Returns the {@link Entry#weakness} of each kept pair, ascending. */
  public synchronized long[] weaknesses() {
    return kept.stream().mapToLong(Entry::weakness).sorted().toArray();
  }

  /** Returns the result, once all the pairs for which there is room are in. */
  public Ranked finish() {
    return finish(families().stream().map(FalseDiscoveries::new).toList());
  }

  /** Does the same for a part of all pairs, given the q-values of its {@link #families}. */
  public synchronized Ranked finish(List<FalseDiscoveries> families) {
    FalseDiscoveries ofOverall = families.get(0);
    FalseDiscoveries ofScales = families.get(1);
    return new Ranked(
        kept.stream().sorted().map(entry -> withQValues(entry, families)).toList(),
        added,
        new Ranked.Discoveries(ofOverall.tests(), ofOverall.count(LEVEL), ofScales.count(LEVEL)),
        ofGroups(families.get(2), families.get(3).threshold(LEVEL)),
        IntStream.range(0, traits.length)
            .boxed()
            .collect(Collectors.toMap(i -> TRAITS[i], i -> tally(traits[i], ofOverall, ofScales))),
        plateau);
  }

  private static RankedPair withQValues(Entry entry, List<FalseDiscoveries> families) {
    double[] ofGroups = entry.groupPValues.length == 0 ? NO_GROUPS : entry.groupPValues.clone();
    Arrays.setAll(ofGroups, level -> families.get(level == 0 ? 2 : 3).qValue(ofGroups[level]));
    return new RankedPair(
        entry,
        families.get(0).qValue(entry.pValue),
        families.get(1).qValue(entry.scalePValue),
        ofGroups);
  }

  private Ranked.Discoveries ofGroups(FalseDiscoveries ofOverall, double thresholdOfScales) {
    long atAScale =
        IntStream.range(0, groupsByScale.length)
            .filter(test -> groupsByScale[test] <= thresholdOfScales)
            .map(test -> test / groupScales)
            .distinct()
            .count();
    return new Ranked.Discoveries(ofOverall.tests(), ofOverall.count(LEVEL), atAScale);
  }

  private Ranked.Tally tally(BitSet has, FalseDiscoveries ofOverall, FalseDiscoveries ofScales) {
    DoubleToIntFunction foundAt =
        level -> count(has, ofOverall.threshold(level), ofScales.threshold(level));
    int found = foundAt.applyAsInt(LEVEL);
    return new Ranked.Tally(has.cardinality(), found, found - foundAt.applyAsInt(BEYOND_DOUBT));
  }

  /** Returns how many of some pairs have either p-value within its bound. */
  private int count(BitSet pairs, double pValue, double scalePValue) {
    return (int)
        pairs.stream()
            .filter(pair -> overall[pair] <= pValue || byScale[pair] <= scalePValue)
            .count();
  }
}
