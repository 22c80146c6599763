package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.significance.FalseDiscoveries;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps the pairs with the strongest evidence, and what the q-values and the doubts need of all.
 * Any thread may add a pair, and the rankings of disjoint sets of pairs merge.
 */
public final class Ranking {
  /** The false discovery rate at which pairs count as found. */
  public static final double LEVEL = 0.05;

  /** A discovery at this rate survives a test that errs many times too often. */
  private static final double BEYOND_DOUBT = LEVEL / 100;

  /** Two p-values for each pair, and two more arrays for each while they become q-values. */
  static final int BYTES_OF_A_PAIR = 6 * Double.BYTES;

  private static final Trait[] TRAITS = Trait.values();

  /** Rounding, which differs between backends, must not order pairs that are equally strong. */
  private static final Comparator<Entry> STRONGEST_FIRST =
      Comparator.comparingDouble(Entry::evidence)
          .thenComparingDouble(entry -> (float) -Math.abs(entry.tests.overall().r()))
          .thenComparingInt(Entry::x)
          .thenComparingInt(Entry::y);

  /** A kept pair, by the places of its maps in their sets. */
  public record RankedPair(
      int x, int y, TestedPair tests, double scalePValue, double qValue, double scaleQValue) {}

  /**
   * How many pairs have some trait: of all, of those that were found, and of those found narrowly.
   */
  public record Tally(int all, int found, int borderline) {}

  /**
   * The kept pairs, and counts over all.
   *
   * @param overall the pairs whose q-value is within the level
   * @param atAScale those whose q-value for any scale is
   * @param plateau the largest region of one exact value that a pair shares
   */
  public record Ranked(
      List<RankedPair> pairs,
      int all,
      int tested,
      int overall,
      int atAScale,
      Map<Trait, Tally> traits,
      Optional<Plateau> plateau) {
    /** Returns how many pairs have a trait. */
    public Tally with(Trait trait) {
      return traits.getOrDefault(trait, new Tally(0, 0, 0));
    }
  }

  /** A tested pair, with the logarithm of the smaller of its two p-values. */
  public record Entry(
      int x, int y, TestedPair tests, double pValue, double scalePValue, float evidence) {
    /** Takes the places of the maps in their sets. */
    public static Entry of(int x, int y, TestedPair tests) {
      double pValue = tests.overall().pValue();
      double scalePValue = tests.scalePValue();
      double least = Double.isNaN(scalePValue) ? pValue : Math.min(pValue, scalePValue);
      return new Entry(x, y, tests, pValue, scalePValue, (float) Math.log(least));
    }

    /** Returns this pair, ranked by a further p-value if that is the smallest. */
    public Entry orBy(double other) {
      float log = (float) Math.log(other);
      return log < evidence ? new Entry(x, y, tests, pValue, scalePValue, log) : this;
    }
  }

  private final int top;
  private final double[] overall;
  private final double[] byScale;
  private final BitSet[] traits =
      Stream.of(TRAITS).map(trait -> new BitSet()).toArray(BitSet[]::new);
  private final PriorityQueue<Entry> kept = new PriorityQueue<>(STRONGEST_FIRST.reversed());
  private Optional<Plateau> plateau = Optional.empty();
  private int added;

  /** Has room for so many pairs, and keeps the {@code top} strongest. */
  public Ranking(int pairs, int top) {
    this.top = top;
    overall = new double[pairs];
    byScale = new double[pairs];
  }

  /** Takes in some tested pairs. */
  public synchronized void add(List<Entry> entries) {
    for (Entry entry : entries) {
      keep(entry);
      note(entry.pValue, entry.scalePValue, trait -> TRAITS[trait].of(entry.tests));
      entry.tests.plateau().ifPresent(this::note);
    }
  }

  /** Takes in all pairs of another ranking, for which this one must have room. */
  synchronized void merge(Ranking other) {
    other.kept.forEach(this::keep);
    IntStream.range(0, other.added)
        .forEach(
            slot ->
                note(
                    other.overall[slot],
                    other.byScale[slot],
                    trait -> other.traits[trait].get(slot)));
    other.plateau.ifPresent(this::note);
  }

  private void keep(Entry entry) {
    if (kept.size() < top) {
      kept.add(entry);
    } else if (STRONGEST_FIRST.compare(entry, kept.element()) < 0) {
      kept.remove();
      kept.add(entry);
    }
  }

  private void note(double pValue, double scalePValue, IntPredicate has) {
    for (int trait = 0; trait < traits.length; trait++) {
      traits[trait].set(added, has.test(trait));
    }
    overall[added] = pValue;
    byScale[added++] = scalePValue;
  }

  private void note(Plateau shared) {
    plateau = Optional.of(shared.orLarger(plateau));
  }

  /** Returns the result, once all the pairs for which there is room are in. */
  public synchronized Ranked finish() {
    FalseDiscoveries ofOverall = new FalseDiscoveries(overall);
    FalseDiscoveries ofScales = new FalseDiscoveries(byScale);
    Map<Trait, Tally> tallies = new EnumMap<>(Trait.class);
    for (int trait = 0; trait < traits.length; trait++) {
      BitSet has = traits[trait];
      DoubleToIntFunction foundAt =
          level -> count(has, ofOverall.threshold(level), ofScales.threshold(level));
      int found = foundAt.applyAsInt(LEVEL);
      tallies.put(
          TRAITS[trait],
          new Tally(has.cardinality(), found, found - foundAt.applyAsInt(BEYOND_DOUBT)));
    }
    return new Ranked(
        kept.stream()
            .sorted(STRONGEST_FIRST)
            .map(
                one ->
                    new RankedPair(
                        one.x,
                        one.y,
                        one.tests,
                        one.scalePValue,
                        ofOverall.qValue(one.pValue),
                        ofScales.qValue(one.scalePValue)))
            .toList(),
        added,
        ofOverall.tests(),
        ofOverall.count(LEVEL),
        ofScales.count(LEVEL),
        tallies,
        plateau);
  }

  /** Returns how many of some pairs have either p-value within its bound. */
  private int count(BitSet pairs, double pValue, double scalePValue) {
    return (int)
        pairs.stream()
            .filter(pair -> overall[pair] <= pValue || byScale[pair] <= scalePValue)
            .count();
  }
}
