package io.github.graphspectra.report;

import io.github.graphspectra.comparison.Explanation;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.HeatMap;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.report.internal.page.Page;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The report of an explanation. A map's tag is its rank by the p-value, counted from 0. */
final class ExplanationAnalysis implements Analysis {
  private static final int MOST_LISTED = 1000;
  private static final int MOST_IN_HEAT_MAP = 48;
  private static final double LEVEL = 0.05;

  private final Explanation explanation;
  private final List<Explanation.Fit> listed;
  private final ScaleNames names;

  ExplanationAnalysis(Explanation explanation) {
    this.explanation = explanation;
    listed =
        explanation.maps().stream()
            .sorted(Comparator.comparingDouble(Explanation.Fit::pValue))
            .limit(MOST_LISTED)
            .toList();
    names =
        new ScaleNames(
            listed.get(0).scales().stream().map(Explanation.ScaleFit::wavelength).toList(),
            explanation.wavelengthUnit());
  }

  @Override
  public String extent() {
    int maps = explanation.maps().size();
    return Wording.count(maps, "map")
        + " by "
        + Wording.count(explanation.contributions().size() / maps, "predictor");
  }

  @Override
  public List<String> warnings() {
    return explanation.warnings();
  }

  @Override
  public Map<String, String> facts(Uncertainty uncertainty) {
    return Map.of("Solver", explanation.solverDescription());
  }

  @Override
  public void describe(Page page, Presentation presentation) {
    page.conclusion(explanation.conclusion()).warnings(presentation.warnings());
    Map<String, List<Explanation.Contribution>> parts =
        explanation.contributions().stream()
            .collect(Collectors.groupingBy(Explanation.Contribution::map));
    List<List<Explanation.Contribution>> byRank =
        listed.stream().map(fit -> Objects.requireNonNull(parts.get(fit.map()))).toList();
    page.heading("The predictors")
        .figure(
            heatMap(byRank.subList(0, Math.min(MOST_IN_HEAT_MAP, byRank.size()))),
            "Each predictor's dominance, with the sign of its coefficient. A dot marks a q-value of at most 0.05, given all other predictors.");
    page.heading("The maps");
    Presentation.noteOmissions(page, listed.size(), explanation.maps().size(), "maps");
    page.table(
        List.of("Map", "Most dominant", "Its share", "R²", "R² by chance", "p", "q"),
        IntStream.range(0, listed.size()).mapToObj(rank -> row(rank, byRank.get(rank))).toList());
    Map<String, Chart> charts = new LinkedHashMap<>();
    listed.forEach(fit -> charts.put(Integer.toString(charts.size()), chart(fit)));
    page.heading("The chosen map")
        .charts(
            charts,
            "The share of the chosen map that the predictors explain at each scale. Broad scales have few modes, so chance alone gives a high R² there. A dot marks a p-value below 0.05.");
  }

  private static Explanation.Contribution mostDominant(List<Explanation.Contribution> parts) {
    return Collections.max(parts, Comparator.comparingDouble(Explanation.Contribution::dominance));
  }

  private static HeatMap heatMap(List<List<Explanation.Contribution>> maps) {
    List<HeatMap.HeatCell> cells = new ArrayList<>();
    for (int row = 0; row < maps.size(); row++) {
      double highest = mostDominant(maps.get(row)).dominance();
      for (int column = 0; column < maps.get(row).size(); column++) {
        Explanation.Contribution part = maps.get(row).get(column);
        cells.add(
            new HeatMap.HeatCell(
                row,
                column,
                Math.copySign(part.dominance() / highest, part.coefficient()),
                part.qValue() <= LEVEL,
                Integer.toString(row),
                "dominance %s, coefficient %s, q %s"
                    .formatted(
                        Wording.number(part.dominance(), 2),
                        Wording.number(part.coefficient(), 2),
                        Wording.chance(part.qValue()))));
      }
    }
    return new HeatMap(
            "Dominance",
            true,
            maps.stream().map(parts -> Wording.shorten(parts.get(0).map())).toList(),
            maps.get(0).stream().map(part -> Wording.shorten(part.predictor())).toList())
        .layer("as a share of each map's highest", cells);
  }

  private List<Object> row(int rank, List<Explanation.Contribution> parts) {
    Explanation.Fit fit = listed.get(rank);
    Explanation.Contribution first = mostDominant(parts);
    return List.of(
        Integer.toString(rank),
        Wording.shorten(fit.map()),
        Double.isNaN(first.dominance()) ? "" : Wording.shorten(first.predictor()),
        first.dominance(),
        fit.rSquared(),
        fit.chanceRSquared(),
        fit.pValue(),
        fit.qValue());
  }

  private Chart chart(Explanation.Fit fit) {
    IntFunction<Explanation.ScaleFit> at = scale -> fit.scales().get(scale - 1);
    return names
        .chart(1)
        .panel(
            "R² of " + Wording.shorten(fit.map()),
            Chart.Scale.UNIT,
            List.of(
                names.curve("", Hue.BLUE, scale -> at.apply(scale).rSquared()),
                names
                    .curve(
                        "Significant",
                        Hue.VERMILION,
                        scale ->
                            at.apply(scale).pValue() < LEVEL
                                ? at.apply(scale).rSquared()
                                : Double.NaN)
                    .stroke(Curve.Stroke.DOTS),
                names.curve("p-value", Hue.INK, scale -> at.apply(scale).pValue()).hidden()));
  }
}
