package io.github.graphspectra.internal.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The kept pairs of a {@link Ranking}, the strongest first, and counts over all its pairs.
 *
 * @param discoveries those of the tests of a relation
 * @param groups those of the tests between a study's groups
 * @param plateau the largest region of one exact value that a pair shares
 */
public record Ranked(
    List<RankedPair> pairs,
    long all,
    Discoveries discoveries,
    Discoveries groups,
    Map<Trait, Tally> traits,
    Optional<Plateau> plateau) {
  /** How many pairs have a test, and how many of them are found overall and at some scale. */
  public record Discoveries(long tested, long overall, long atAScale) {
    Discoveries plus(Discoveries other) {
      return new Discoveries(
          tested + other.tested, overall + other.overall, atAScale + other.atAScale);
    }
  }

  /**
   * How many pairs have some trait: of all, of those that were found, and of those found narrowly.
   */
  public record Tally(long all, long found, long borderline) {
    Tally plus(Tally other) {
      return new Tally(all + other.all, found + other.found, borderline + other.borderline);
    }
  }

  /** Joins those of disjoint sets of pairs, whose q-values allow for all, and keeps the top. */
  public static Ranked merged(List<Ranked> parts, int top) {
    return new Ranked(
        parts.stream()
            .flatMap(part -> part.pairs.stream())
            .sorted(Comparator.comparing(RankedPair::entry))
            .limit(top)
            .toList(),
        parts.stream().mapToLong(Ranked::all).sum(),
        parts.stream().map(Ranked::discoveries).reduce(Discoveries::plus).orElseThrow(),
        parts.stream().map(Ranked::groups).reduce(Discoveries::plus).orElseThrow(),
        parts.stream()
            .flatMap(part -> part.traits.entrySet().stream())
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Tally::plus)),
        parts.stream().flatMap(part -> part.plateau.stream()).reduce(Plateau::larger));
  }

  /** Returns the same counts, with only the pairs up to some {@link Ranking.Entry#weakness}. */
  public Ranked upTo(long weakness) {
    return new Ranked(
        pairs.stream().takeWhile(pair -> pair.entry().weakness() <= weakness).toList(),
        all,
        discoveries,
        groups,
        traits,
        plateau);
  }

  /** Returns how many pairs have a trait. */
  public Tally with(Trait trait) {
    return traits.getOrDefault(trait, new Tally(0, 0, 0));
  }
}
