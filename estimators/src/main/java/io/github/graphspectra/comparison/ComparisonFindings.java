package io.github.graphspectra.comparison;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.inference.Conclusion;
import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.wording.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The wording of what a comparison shows. */
final class ComparisonFindings {
  static final int MOST_DESCRIBED = 5;

  /** A reader expects a correlation of this size to be significant. */
  private static final double STRONG = 0.5;

  private ComparisonFindings() {}

  static Conclusion conclusion(Run run, Ranked ranked, List<Relation> pairs, List<Notice> doubts) {
    Stream<String> found =
        pairs.stream()
            .filter(pair -> pair.qValue() <= Ranking.LEVEL || pair.scaleQValue() <= Ranking.LEVEL)
            .limit(MOST_DESCRIBED)
            .map(Relation::toString);
    Stream<String> more =
        run.pooling().isPresent()
            ? GroupFindings.of(run, ranked.groups(), pairs)
            : missed(run, ranked, pairs).stream();
    return new Conclusion(
        Notice.of(headline(ranked.discoveries(), pairs.get(0), doubts.isEmpty())),
        Stream.concat(found, more).map(Notice::of).toList(),
        doubts,
        assumption(run, pairs.stream().anyMatch(Relation::isBetweenNodes)));
  }

  private static Optional<String> missed(Run run, Ranked ranked, List<Relation> pairs) {
    return pairs.stream()
        .filter(pair -> Math.abs(pair.r()) >= STRONG && pair.qValue() > Ranking.LEVEL)
        .max(Comparator.comparingDouble(pair -> (float) Math.abs(pair.r())))
        .map(
            pair ->
                whyNotSignificant(
                    pair, ranked.discoveries().tested(), run.settings().operator.size()));
  }

  private static String whyNotSignificant(Relation pair, long tested, int nodes) {
    String reason =
        pair.pValue() < Ranking.LEVEL
            ? "a p-value of %s turns up too often among %s"
                .formatted(Wording.number(pair.pValue(), 2), Wording.count(tested, "pair"))
            : "unrelated maps as smooth or as patchy reach %s one time in twenty"
                .formatted(Wording.number(pair.threshold(), 2));
    return "%s correlate by %s, which is not significant: their %s have an effective sample size of about %s, and %s."
        .formatted(
            names(pair),
            Wording.number(pair.r(), 2),
            Wording.count(nodes, "node"),
            Math.round(pair.effectiveSampleSize()),
            reason);
  }

  private static String headline(Ranked.Discoveries found, Relation nearest, boolean trusted) {
    if (found.tested() == 0) {
      return nearest.pooled(0).isEmpty()
          ? "No pair could be tested, since in each a map does not vary."
          : "No pair could be tested, since none has two subjects in which both maps vary.";
    }
    String rate = rate(trusted);
    String pairs = Wording.count(found.tested(), "pair");
    if (found.overall() + found.atAScale() == 0) {

      return "No relation was found in %s%s. The nearest, %s, has %s%s."
          .formatted(
              pairs,
              trusted ? rate : "",
              names(nearest),
              size(nearest),
              nearest.scalePValue() < nearest.pValue()
                  ? ", and p %s by scale".formatted(Wording.chance(nearest.scalePValue()))
                  : "");
    }
    return "Of %s, %s related overall and %s at some scale%s."
        .formatted(
            pairs,
            found.overall() == 0
                ? "none is"
                : found.overall() + (found.overall() == 1 ? " is" : " are"),
            found.atAScale() == 0 ? "none" : found.atAScale(),
            rate);
  }

  /** Returns what a headline promises, which is nothing where there is a doubt. */
  static String rate(boolean trusted) {
    return trusted
        ? ", at a false discovery rate of " + Wording.percent(Ranking.LEVEL)
        : ", but there is reason for doubt";
  }

  static String of(Relation pair, String unit) {
    if (Double.isNaN(pair.r())) {
      return names(pair) + ": no correlation, since one does not vary.";
    }
    if (Double.isNaN(pair.pValue())) {
      return "%s: %s, which gives no test.".formatted(names(pair), size(pair));
    }
    String overall =
        "%s%s: %s, q %s"
            .formatted(names(pair), placement(pair), size(pair), Wording.chance(pair.qValue()));
    return pair.bestScale()
            .filter(best -> pair.scaleQValue() <= Ranking.LEVEL)
            .map(
                best ->
                    "%s; clearest at %s, with r = %s, q %s"
                        .formatted(
                            overall,
                            place(best, unit),
                            Wording.number(best.r(), 2),
                            Wording.chance(pair.scaleQValue())))
            .orElse(overall)
        + ".";
  }

  private static String size(Relation pair) {
    String r =
        "r = " + Wording.number(pair.r(), 2) + (pair.isBetweenNodes() ? " between nodes" : "");
    return pair.pooled(0)
        .map(all -> r + " over " + Wording.count(all.subjectCount(), "subject"))
        .orElseGet(
            () -> r + " on an effective sample size of " + Math.round(pair.effectiveSampleSize()));
  }

  /** Words a finding between nodes, by the sign of its stronger test. */
  private static String placement(Relation pair) {
    if (!pair.isBetweenNodes()
        || !(pair.qValue() <= Ranking.LEVEL || pair.scaleQValue() <= Ranking.LEVEL)) {
      return "";
    }
    double r = pair.scalePValue() < pair.pValue() ? pair.bestScale().orElseThrow().r() : pair.r();
    if (r * pair.r() < 0 && pair.qValue() <= Ranking.LEVEL) {
      return " lie together at some distances and apart at others";
    }
    return r > 0 ? " lie together" : " lie apart";
  }

  static String names(Relation pair) {
    return Wording.shorten(pair.x()) + " and " + Wording.shorten(pair.y());
  }

  static String place(ScaleRelation scale, String unit) {
    return place(scale.scale(), scale.wavelength(), unit);
  }

  static String place(int scale, double length, String unit) {
    return Double.isNaN(length)
        ? "scale " + scale
        : "%s (scale %s)"
            .formatted(
                Wording.wavelengths(length / Math.sqrt(2), length * Math.sqrt(2), unit), scale);
  }

  private static Notice assumption(Run run, boolean betweenNodes) {
    String ofTypes =
        betweenNodes
            ? "Between nodes, r leaves out what two maps share at the same node. Types must still exclude each other in bulk: where one is common, the others are rarer, so lying apart need not mean avoidance. "
            : "";
    String model =
        ofTypes
            + (run.pooling().isPresent()
                ? "A pooled test says that a relation recurs across subjects, as a chance alignment of one anatomy would too. It does not allow for a cause that two maps share"
                : "The tests allow for smooth maps and uneven variance, but not for a cause that two maps share");
    return unlessGiven(model, run.settings().covariates.names());
  }

  /** Ends a sentence on a cause that the tests do not allow for. */
  static Notice unlessGiven(String model, List<String> covariates) {
    return covariates.isEmpty()
        ? Notice.of(
            model + ".", Remedy.of("take such a cause out as a covariate", Setting.COVARIATES))
        : Notice.of(model + ", other than " + Wording.list(covariates) + ".");
  }
}
