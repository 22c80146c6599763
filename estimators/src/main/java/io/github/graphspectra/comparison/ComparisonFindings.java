package io.github.graphspectra.comparison;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.nodes.Connectivity;
import io.github.graphspectra.internal.wording.Wording;
import java.util.List;

/** The wording of what a comparison shows. */
final class ComparisonFindings {
  private static final Remedy LOCATE =
      Remedy.of("rely on p_value, once the nodes have coordinates", Setting.COORDINATES);

  private ComparisonFindings() {}

  static String headline(Ranking.Ranked ranked, boolean trusted) {
    if (ranked.tested() == 0) {
      return "No pair could be tested, since in each a map does not vary.";
    }
    String rate =
        trusted
            ? ", at a false discovery rate of " + Wording.percent(Ranking.LEVEL)
            : ", but there is reason for doubt";
    String pairs = Wording.count(ranked.tested(), "pair");
    if (ranked.overall() + ranked.atAScale() == 0) {
      Relation nearest = ranked.pairs().get(0);
      return "No relation was found in %s%s. The nearest, %s, has r = %s on about %s independent nodes."
          .formatted(
              pairs,
              trusted ? rate : "",
              names(nearest),
              Wording.number(nearest.r(), 2),
              Math.round(nearest.effectiveSampleSize()));
    }
    return "Of %s, %s related overall and %s at some scale%s."
        .formatted(
            pairs,
            ranked.overall() == 0
                ? "none is"
                : ranked.overall() + (ranked.overall() == 1 ? " is" : " are"),
            ranked.atAScale() == 0 ? "none" : ranked.atAScale(),
            rate);
  }

  static String of(Relation pair, String unit) {
    if (Double.isNaN(pair.r())) {
      return names(pair) + ": no correlation, since one does not vary.";
    }
    String overall =
        "%s: r = %s on about %s independent nodes, q %s"
            .formatted(
                names(pair),
                Wording.number(pair.r(), 2),
                Math.round(pair.effectiveSampleSize()),
                Wording.chance(pair.qValue()));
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

  private static String names(Relation pair) {
    return Wording.shorten(pair.x()) + " and " + Wording.shorten(pair.y());
  }

  private static String place(ScaleRelation scale, String unit) {
    double length = scale.wavelength();
    return Double.isNaN(length)
        ? "scale " + scale.scale()
        : "%s (scale %s)"
            .formatted(
                Wording.wavelengths(length / Math.sqrt(2), length * Math.sqrt(2), unit),
                scale.scale());
  }

  static Notices doubts(Ranking.Ranked ranked, Groundwork ground) {
    boolean hasCoordinates = ground.settings.coordinates().isPresent();
    if (ranked.colouredMapsMatter() && ground.ignoresSpace) {
      return Notices.from(
          hasCoordinates
              ? Notice.of(
                  "This graph does not follow space, and the maps are smooth, so the tests by scale find relations by chance far too often.",
                  Remedy.of("rely on p_value"),
                  Remedy.without("take the scales from the coordinates", Setting.GRAPH))
              : Notice.of(
                  "This graph is so dense that it has no regions, and the maps are smooth, so all tests may find relations by chance far too often.",
                  LOCATE));
    }
    if (ranked.colouredMapsMatter()
        && !hasCoordinates
        && Connectivity.isInPieces(ground.operator.real())) {
      return Notices.from(
          Notice.of(
              "This graph is in pieces, and cannot show how far smooth maps reach across them, so the tests may find relations by chance too often.",
              LOCATE));
    }
    return ranked.smoothAtAScaleOnly() == 0
        ? Notices.from()
        : Notices.from(
            Notice.of(
                ("In %s found at a scale alone, both maps are so smooth that their fine detail is mostly slope, and that test"
                        + " errs up to three times too often; rely on q_value there, or on a scale_q_value well below 0.05.")
                    .formatted(Wording.count(ranked.smoothAtAScaleOnly(), "pair"))));
  }

  static String assumption(List<String> covariates) {
    return "The tests allow for smooth maps and uneven variance, but not for a cause that two maps share"
        + (covariates.isEmpty() ? "." : ", other than " + Wording.list(covariates) + ".");
  }
}
