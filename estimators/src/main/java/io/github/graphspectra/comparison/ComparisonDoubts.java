package io.github.graphspectra.comparison;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.comparison.Plateau;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.comparison.Trait;
import io.github.graphspectra.internal.nodes.Connectivity;
import io.github.graphspectra.internal.nodes.WeakTies;
import io.github.graphspectra.internal.nullmodel.ModelConstants;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.SparseMatrix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What speaks against a comparison's findings, and what else its reader should know. */
final class ComparisonDoubts {

  /** Rounded positions make fewer of the nodes coincide. */
  private static final double STACKED_SHARE = 0.25;

  private ComparisonDoubts() {}

  /** Returns the readers' warnings of stacked samples, and a region that stands for no data. */
  static List<Notice> ofInputs(Notices warnings, Optional<Plateau> plateau) {
    return Stream.concat(
            warnings.all().stream().filter(warning -> warning.advises(Setting.SAMPLES)),
            plateau.map(ComparisonDoubts::of).stream())
        .toList();
  }

  /** Returns the warnings that are not among some doubts. */
  static List<String> without(List<Notice> doubts, Notices warnings) {
    return Notices.from(warnings.all().stream().filter(one -> !doubts.contains(one)).toList());
  }

  /** Returns the number of nodes that share their position, if they are many, and else 0. */
  static int coinciding(Question question) {
    int nodes = question.places().map(places -> places.nodesInCrowds(1)).orElse(0);
    return nodes > STACKED_SHARE * question.operator().size() ? nodes : 0;
  }

  static Optional<Notice> ofStacking(Question question) {
    int coinciding = coinciding(question);
    return coinciding == 0
        ? Optional.empty()
        : Optional.of(
            Notice.of(
                "%s share their position with another, as they do where samples are stacked. Differences between samples would then pass for relations."
                    .formatted(Wording.count(coinciding, "node")),
                Remedy.of("name each node's sample, if so", Setting.SAMPLES)));
  }

  static List<Notice> doubts(GraphRun run, Ranked ranked) {
    List<Notice> doubts = new ArrayList<>();
    ofStacking(run.question()).ifPresent(doubts::add);
    Ranked.Tally curved = ranked.with(Trait.CURVED);
    Ranked.Tally layered = ranked.with(Trait.LAYERED);
    // No q-value is small enough to survive curved layers.
    if (isCommon(curved.all(), curved.found(), ranked)) {
      doubts.add(
          ofLayers(
              "In %s, both maps follow the same curved layers or borders. The tests cannot allow for that, and may call most such pairs related, above all by scale.",
              curved, Remedy.of("rely on the size of a correlation, and not on its q-value")));
    } else if (isCommon(layered.all(), layered.borderline(), ranked)) {
      doubts.add(
          ofLayers(
              "In %s, both maps vary along the same direction or repeat at the same wavelength, as layers and stripes do. The tests allow for most of that, but may still err two or three times too often.",
              layered, Remedy.of("rely on q-values well below 0.05")));
    }
    withoutPlaces(run.question(), ranked).ifPresent(doubts::add);
    return doubts;
  }

  static Optional<Notice> withoutPlaces(Question question, Ranked ranked) {
    return question.places().isPresent()
        ? Optional.empty()
        : ofHops(question.operator().real(), ranked)
            .map(problem -> Notice.of(problem, Remedies.GIVE_COORDINATES));
  }

  private static boolean isCommon(long pairs, long discoveries, Ranked ranked) {
    return pairs > ModelConstants.LAYERED_SHARE * ranked.discoveries().tested()
        || discoveries
            > ModelConstants.LAYERED_SHARE
                * Math.max(ranked.discoveries().overall(), ranked.discoveries().atAScale());
  }

  private static Notice ofLayers(String problem, Ranked.Tally pairs, Remedy caution) {
    return Notice.of(
        problem.formatted(Wording.count(pairs.all(), "pair")),
        caution,
        Remedy.of("take out the layers or their depth as covariates", Setting.COVARIATES));
  }

  private static Notice of(Plateau plateau) {
    return of(
        plateau,
        "Continuous maps share a region of %s in which they have one exact value, such as %s. That alone makes them correlate.");
  }

  /** Takes a sentence with places for the region's size and its value. */
  static Notice of(Plateau plateau, String problem) {
    String value = BigDecimal.valueOf(plateau.value()).stripTrailingZeros().toPlainString();
    return Notice.of(
        problem.formatted(Wording.count(plateau.nodes().cardinality(), "node"), value),
        Remedy.of("treat that value as missing, if it stands for no data", Setting.NO_DATA, value));
  }

  /** Without coordinates, hops must stand for distances. */
  private static Optional<String> ofHops(SparseMatrix edges, Ranked ranked) {
    Predicate<Trait> matters =
        trait ->
            2L * ranked.with(trait).all() > ranked.discoveries().tested()
                || ranked.with(trait).found() > 0;
    if (matters.test(Trait.SMOOTH) && Connectivity.isTangled(edges)) {
      return Optional.of(
          "This graph is so dense that it has no regions, and the maps are smooth, so all tests may find relations by chance far too often.");
    }
    if (matters.test(Trait.SMOOTH) && Connectivity.isInPieces(edges)) {
      return Optional.of(
          "This graph is in pieces, and cannot show how far smooth maps reach across them, so the tests may find relations by chance too often.");
    }
    return matters.test(Trait.VERY_SMOOTH)
        ? Optional.of(
            "The maps are so smooth that hops stand in poorly for distances, most of all on a folded surface, so the tests may find relations by chance too often, and by scale far too often.")
        : Optional.empty();
  }

  static Notices warnings(GraphRun run, String rows) {
    List<Notice> warnings =
        new ArrayList<>(new WeakTies(run.question().operator().real()).warnings().all());
    if (IntStream.range(0, run.graph().scales().count()).noneMatch(run.graph()::isTested)) {
      warnings.add(
          Notice.of(
              "No scale holds enough of the graph's modes for a test, as happens on few nodes or where a few edges outweigh all others."));
    }
    ofConstants(run.emptyMaps(), run.question().covariates().count(), rows)
        .ifPresent(warnings::add);
    return Notices.from(warnings);
  }

  /** Takes the word for the rows of the table that a map has. */
  static Optional<Notice> ofConstants(List<String> maps, int covariates, String rows) {
    boolean one = maps.size() == 1;
    return maps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Notice.of(
                "%s constant%s, and the cells of %s %s are empty: %s."
                    .formatted(
                        one ? "1 map is" : maps.size() + " maps are",
                        covariates > 0 ? " or explained by the covariates" : "",
                        one ? "its" : "their",
                        rows,
                        Wording.list(maps))));
  }
}
