package io.github.graphspectra.comparison;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.inference.Conclusion;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.wording.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The wording of what an explanation shows. */
record ExplanationFindings(
    ComparisonSettings settings, List<Explanation.Fit> fits, int predictors) {
  /** Where chance gives more than this R², most of a fit says nothing. */
  private static final double OVERFITTED = 0.5;

  Conclusion conclusion(List<Notice> others) {
    List<Explanation.Fit> tested =
        fits.stream()
            .filter(fit -> !Double.isNaN(fit.pValue()))
            .sorted(Comparator.comparingDouble(Explanation.Fit::pValue))
            .toList();
    List<Explanation.Fit> found =
        tested.stream().filter(fit -> fit.qValue() <= Ranking.LEVEL).toList();
    List<Notice> doubts = Stream.concat(others.stream(), overfitting().stream()).toList();
    return new Conclusion(
        Notice.of(headline(tested, found.size(), doubts.isEmpty())),
        found.stream()
            .limit(ComparisonFindings.MOST_DESCRIBED)
            .map(fit -> Notice.of("%s: %s.".formatted(Wording.shorten(fit.map()), size(fit))))
            .toList(),
        doubts,
        ComparisonFindings.unlessGiven(
            "The tests allow for smooth maps and uneven variance, but not for a cause that a map shares with its predictors",
            settings.covariates.names()));
  }

  private String headline(List<Explanation.Fit> tested, int found, boolean trusted) {
    if (tested.isEmpty()) {
      return "No map could be tested, since none varies.";
    }
    String by = "explained beyond chance by the " + Wording.count(predictors, "predictor");
    if (found == 0) {
      return "No map is %s%s. The nearest, %s, has %s."
          .formatted(
              by,
              trusted ? ComparisonFindings.rate(true) : "",
              Wording.shorten(tested.get(0).map()),
              size(tested.get(0)));
    }
    return "Of %s, %s %s %s%s."
        .formatted(
            Wording.count(tested.size(), "map"),
            found,
            found == 1 ? "is" : "are",
            by,
            ComparisonFindings.rate(trusted));
  }

  private static String size(Explanation.Fit fit) {
    return "R² = %s, where chance would give %s; q %s"
        .formatted(
            Wording.number(fit.rSquared(), 2),
            Wording.number(fit.chanceRSquared(), 2),
            Wording.chance(fit.qValue()));
  }

  private Optional<Notice> overfitting() {
    List<String> maps =
        fits.stream()
            .filter(fit -> fit.chanceRSquared() > OVERFITTED)
            .map(Explanation.Fit::map)
            .toList();
    return maps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Notice.of(
                "%s cannot support %s, which would explain more than half by chance: %s. The tests allow for that, but R², the coefficients and the dominance are mostly chance."
                    .formatted(
                        Wording.count(maps.size(), "map"),
                        Wording.count(predictors, "predictor"),
                        Wording.list(maps)),
                Remedy.of("set R² beside its chance level"),
                Remedy.of("give fewer predictors", Setting.SECOND_MAPS)));
  }
}
