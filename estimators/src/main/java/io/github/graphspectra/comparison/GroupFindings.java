package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.wording.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The wording of how a study's groups differ. */
final class GroupFindings {
  private GroupFindings() {}

  /** Returns a line on all pairs and one for each of the first that differ; none without groups. */
  static Stream<String> of(Run run, Ranked.Discoveries found, List<Relation> pairs) {
    List<String> groups = run.settings().samples.orElseThrow().groupNames();
    if (groups.isEmpty()) {
      return Stream.empty();
    }
    String between = "Between the groups " + Wording.list(groups);
    if (found.tested() == 0) {
      return Stream.of(
          between + ", no pair could be tested: each needs two groups with two subjects.");
    }
    String tested = Wording.count(found.tested(), "pair");
    if (found.overall() + found.atAScale() == 0) {
      return Stream.of("%s, no difference was found in %s.".formatted(between, tested));
    }
    return Stream.concat(
        Stream.of(
            "%s, a difference was found overall in %s of %s, and at some scale in %s."
                .formatted(between, found.overall(), tested, found.atAScale())),
        pairs.stream()
            .flatMap(pair -> difference(pair, groups, run.wavelengthUnit()).stream())
            .limit(
                Math.min(
                    ComparisonFindings.MOST_DESCRIBED,
                    Math.max(found.overall(), found.atAScale()))));
  }

  private static Optional<String> difference(Relation pair, List<String> groups, String unit) {
    return IntStream.rangeClosed(0, pair.scales().size())
        .mapToObj(scale -> pair.pooled(scale).orElseThrow())
        .filter(level -> level.groupQValue() <= Ranking.LEVEL)
        .min(Comparator.comparingDouble(PooledRelation::groupPValue))
        .map(
            level ->
                "%s differ between the groups, most clearly %s: r = %s, q %s."
                    .formatted(
                        ComparisonFindings.names(pair),
                        level.scale() == 0
                            ? "overall"
                            : "at "
                                + ComparisonFindings.place(
                                    pair.scales().get(level.scale() - 1), unit),
                        IntStream.range(0, groups.size())
                            .filter(group -> !Double.isNaN(level.byGroup().get(group).r()))
                            .mapToObj(
                                group ->
                                    Wording.number(level.byGroup().get(group).r(), 2)
                                        + " in "
                                        + Wording.shorten(groups.get(group)))
                            .collect(Collectors.joining(", ")),
                        Wording.chance(level.groupQValue())));
  }
}
