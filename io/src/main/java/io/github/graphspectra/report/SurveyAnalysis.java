package io.github.graphspectra.report;

import io.github.graphspectra.comparison.MapModule;
import io.github.graphspectra.comparison.Survey;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.GraphMap;
import io.github.graphspectra.report.internal.page.HeatMap;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.report.internal.page.Page;
import io.github.graphspectra.report.internal.sketch.Sketch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The report of a survey. A map's tag is its rank, counted from 0. */
final class SurveyAnalysis implements Analysis {
  private static final int MOST_LISTED = 1000;
  private static final int MOST_IN_HEAT_MAP = 48;
  private static final int MOST_DRAWN = 24;
  private static final int MOST_MEMBERS = 200;
  private static final int MEMBERS_IN_A_TITLE = 2;
  private static final double LEVEL = 0.05;

  private final Survey survey;
  private final ScaleNames names;
  private final int scales;

  SurveyAnalysis(Survey survey) {
    this.survey = survey;
    List<Survey.Power> ladder = survey.maps().get(0).scales();
    names =
        new ScaleNames(
            ladder.stream().map(Survey.Power::wavelength).toList(), survey.wavelengthUnit());
    scales = ladder.size();
  }

  @Override
  public String extent() {
    return Wording.count(survey.maps().size(), "map")
        + survey
            .samples()
            .map(all -> " · " + Wording.count(all.names().size(), "sample"))
            .orElse("");
  }

  @Override
  public boolean hasOneSpace() {
    return survey.samples().isEmpty();
  }

  @Override
  public List<String> warnings() {
    return survey.warnings();
  }

  @Override
  public Map<String, String> facts(Uncertainty uncertainty) {
    return Map.of("Solver", survey.solverDescription());
  }

  @Override
  public void describe(Page page, Presentation presentation) {
    page.conclusion(survey.conclusion()).warnings(presentation.warnings());
    if (!survey.modules().isEmpty()) {
      addModules(page, presentation.sketch());
    }
    page.heading("The maps by wavelength");
    List<List<Integer>> byScale = ranksByScale();
    if (byScale.stream().mapToInt(List::size).sum() > 1) {
      page.figure(
          heatMap(byScale),
          "The most structured maps of each scale, with a dot where they are clearest. In all, there are %s."
              .formatted(
                  byScale.stream()
                      .map(
                          ranks ->
                              ranks.size() + " at " + names.phrase(bestScale(map(ranks.get(0)))))
                      .collect(Collectors.joining(", "))));
    }
    int listed = Math.min(MOST_LISTED, survey.maps().size());
    Presentation.noteOmissions(page, listed, survey.maps().size(), "maps");
    page.table(
        List.of("Map", "Module", "Spatial share", "Moran's I", names.clearest(), "p", "q"),
        IntStream.range(0, listed).mapToObj(this::row).toList());
    Map<String, Chart> charts = new LinkedHashMap<>();
    IntStream.range(0, listed)
        .forEach(rank -> charts.put(Integer.toString(rank), chart(map(rank))));
    page.heading("The chosen map")
        .charts(
            charts,
            "The chosen map's power at each scale. White noise of the same variance has a power of 1.");
  }

  private Survey.Structure map(int rank) {
    return survey.maps().get(rank);
  }

  private static int bestScale(Survey.Structure map) {
    return map.bestScale().map(Survey.Power::scale).orElse(0);
  }

  /** Returns the structured maps by their clearest scale, from the broadest. */
  private List<List<Integer>> ranksByScale() {
    return List.copyOf(
        IntStream.range(0, survey.maps().size())
            .filter(rank -> map(rank).qValue() <= LEVEL && map(rank).bestScale().isPresent())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    rank -> -bestScale(map(rank)), TreeMap::new, Collectors.toList()))
            .values());
  }

  private HeatMap heatMap(List<List<Integer>> byScale) {
    List<Integer> ranks =
        byScale.stream()
            .flatMap(some -> some.stream().limit(MOST_IN_HEAT_MAP / byScale.size()))
            .toList();
    List<HeatMap.HeatCell> cells = new ArrayList<>();
    for (int column = 0; column < ranks.size(); column++) {
      Survey.Structure map = map(ranks.get(column));
      double highest =
          map.scales().stream()
              .mapToDouble(Survey.Power::power)
              .filter(Double::isFinite)
              .max()
              .orElse(1);
      for (Survey.Power scale : map.scales()) {
        cells.add(
            new HeatMap.HeatCell(
                scales - scale.scale(),
                column,
                scale.power() / highest,
                scale.scale() == bestScale(map),
                ranks.get(column).toString(),
                Wording.number(scale.power(), 2) + " times the power of noise"));
      }
    }
    return new HeatMap(
            "Power",
            false,
            names.phrases(),
            ranks.stream().map(rank -> Wording.shorten(map(rank).map())).toList())
        .layer("as a share of each map's highest", cells);
  }

  private List<Object> row(int rank) {
    Survey.Structure map = map(rank);
    return List.of(
        Integer.toString(rank),
        Wording.shorten(map.map()),
        map.module().isPresent() ? "module " + map.module().getAsInt() : "",
        map.spatialShare(),
        map.moransI(),
        map.bestScale().map(scale -> names.name(scale.scale())).orElse(""),
        map.pValue(),
        map.qValue());
  }

  private Chart chart(Survey.Structure map) {
    return names
        .chart(1)
        .panel(
            "Power of " + Wording.shorten(map.map()),
            Chart.Scale.POWER,
            List.of(
                names.curve("", Hue.BLUE, scale -> map.scales().get(scale - 1).power()).dotted(),
                names.curve("White noise", Hue.GREY, scale -> 1).stroke(Curve.Stroke.DASHED)));
  }

  private void addModules(Page page, Sketch sketch) {
    List<MapModule> drawn = survey.modules().stream().limit(MOST_DRAWN).toList();
    GraphMap pictures = new GraphMap(sketch);
    for (int module = 0; module < drawn.size(); module++) {
      pictures.layer(
          "%s: %s".formatted(module + 1, members(drawn.get(module), MEMBERS_IN_A_TITLE)),
          drawn.get(module).scores());
    }
    page.heading("The modules")
        .figure(
            pictures,
            "The score of %s at every node, in standard deviations."
                    .formatted(
                        drawn.size() < survey.modules().size()
                            ? "the %s largest modules".formatted(drawn.size())
                            : "each module")
                + (survey.samples().isPresent()
                    ? " Samples may share their coordinates, so the graph is laid out by its edges."
                    : ""));
    for (int module = 0; module < drawn.size(); module++) {
      page.finding(Integer.toString(module + 1), members(drawn.get(module), MOST_MEMBERS));
    }
  }

  private static String members(MapModule module, int most) {
    int more = module.members().size() - most;
    return module.members().stream()
            .limit(most)
            .map(Wording::shorten)
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
