package io.github.graphspectra.report;

import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.ScaleRelation;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.GraphMap;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.report.internal.page.Page;
import io.github.graphspectra.report.internal.sketch.Sketch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of a comparison. A pair's tag is its rank, counted from 0. */
record ComparisonAnalysis(ComparisonResult result) implements Analysis {
  private static final int MOST_LISTED = 1000;

  /** Each pair that is drawn costs two filters, and three layers of the page. */
  private static final int MOST_DRAWN = 30;

  private static final int FEWEST_DRAWN = 3;
  private static final int NODES_TO_FILTER = 600_000;
  private static final double LEVEL = 0.05;

  @Override
  public String extent() {
    return Wording.count(result.longPairCount(), "pair")
        + " of maps"
        + result.samples().map(samples -> " · " + samples).orElse("");
  }

  @Override
  public List<String> warnings() {
    return result.warnings();
  }

  @Override
  public Map<String, String> facts(Uncertainty uncertainty) {
    return Map.of("Solver", result.solverDescription());
  }

  @Override
  public void describe(Page page, Presentation presentation) {
    page.conclusion(result.conclusion()).warnings(presentation.warnings());

    PairGrid grid = new PairGrid(result);
    int listed = Math.min(MOST_LISTED, result.pairs().size());
    page.heading("The pairs");
    Presentation.noteOmissions(page, listed, result.longPairCount(), "pairs");
    if (result.pairs().size() > 1) {
      page.figure(
          grid.heatMap(result.pairs().get(0).scales().stream().map(this::phrase).toList()),
          grid.caption());
    }
    page.table(headers(), IntStream.range(0, listed).mapToObj(this::row).toList());
    Map<String, Chart> charts = new LinkedHashMap<>();
    Stream.concat(IntStream.range(0, listed).boxed(), grid.ranks().stream())
        .distinct()
        .forEach(rank -> charts.put(rank.toString(), chart(result.pairs().get(rank))));
    page.heading("The chosen pair")
        .charts(
            charts,
            study()
                .map(StudyFigures::captionOfCurves)
                .orElse(
                    "The chosen pair's correlation at each scale. A point lies beyond the dashed thresholds where the p-value of that scale, taken alone, is below 0.05."));
    study()
        .ifPresentOrElse(
            study -> study.addForest(page, result.pairs().subList(0, listed)),
            () -> addMaps(page, presentation.sketch()));
  }

  private Optional<StudyFigures> study() {
    return result.samples().map(StudyFigures::new);
  }

  private List<String> headers() {
    List<String> headers = new ArrayList<>(List.of("Map", "Against", "r", "95% from", "to"));
    if (study().isEmpty()) {
      headers.add("Effective sample size");
    }
    headers.addAll(List.of("p", "q", names().clearest(), "r there", "q at any scale"));
    study().map(StudyFigures::headers).ifPresent(headers::addAll);
    return headers;
  }

  private ScaleNames names() {
    return new ScaleNames(
        result.pairs().get(0).scales().stream().map(ScaleRelation::wavelength).toList(),
        result.wavelengthUnit());
  }

  private String phrase(ScaleRelation scale) {
    return names().phrase(scale.scale());
  }

  private List<Object> row(int rank) {
    Relation pair = result.pairs().get(rank);
    Optional<ScaleRelation> best = pair.bestScale();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                Integer.toString(rank),
                Wording.shorten(pair.x()),
                Wording.shorten(pair.y()),
                pair.r(),
                pair.rLow(),
                pair.rHigh()));
    if (study().isEmpty()) {
      cells.add(Math.rint(pair.effectiveSampleSize()));
    }
    cells.addAll(
        List.of(
            pair.pValue(),
            pair.qValue(),
            best.map(scale -> names().name(scale.scale())).orElse(""),
            best.map(ScaleRelation::r).orElse(Double.NaN),
            pair.scaleQValue()));
    study().ifPresent(study -> cells.addAll(study.cells(pair)));
    return cells;
  }

  private Chart chart(Relation pair) {
    List<ScaleRelation> scales = new ArrayList<>(pair.scales());
    Collections.reverse(scales);
    double[] frequencies = scales.stream().mapToDouble(ScaleRelation::frequency).toArray();
    List<Curve> curves =
        new ArrayList<>(
            study()
                .map(study -> study.curves(pair, scales, frequencies))
                .orElseGet(() -> withThresholds(scales, frequencies)));
    curves.add(
        Curve.of(
                "p-value",
                Hue.INK,
                frequencies,
                scales.stream().mapToDouble(ScaleRelation::pValue).toArray())
            .hidden());
    return names()
        .chart(frequencies[frequencies.length - 1])
        .panel(title(pair), Chart.Scale.CORRELATION, curves);
  }

  private static List<Curve> withThresholds(List<ScaleRelation> scales, double[] frequencies) {
    double[] r = scales.stream().mapToDouble(ScaleRelation::r).toArray();
    double[] threshold = scales.stream().mapToDouble(scale -> scale.threshold(LEVEL)).toArray();
    return List.of(
        Curve.of("", Hue.BLUE, frequencies, r).dotted(),
        Curve.of("Significance threshold", Hue.GREY, frequencies, threshold)
            .stroke(Curve.Stroke.DASHED)
            .mirrored());
  }

  static String title(Relation pair) {
    return "Correlation of %s and %s%s"
        .formatted(
            Wording.shorten(pair.x()),
            Wording.shorten(pair.y()),
            pair.isBetweenNodes() ? " between nodes" : "");
  }

  private void addMaps(Page page, Sketch sketch) {
    int affordable =
        Math.max(FEWEST_DRAWN, Math.min(MOST_DRAWN, NODES_TO_FILTER / result.labels().size()));
    Map<String, GraphMap> maps = new LinkedHashMap<>();
    for (Relation pair : result.pairs().subList(0, Math.min(affordable, result.pairs().size()))) {
      String tag = Integer.toString(maps.size());
      ScaleRelation scale =
          pair.bestScale()
              .orElse(pair.scales().get(pair.isBetweenNodes() ? pair.scales().size() - 1 : 0));
      maps.put(
          tag,
          new GraphMap(sketch)
              .layer(Wording.shorten(pair.x()), pair.valuesOfX())
              .layer(Wording.shorten(pair.y()), pair.valuesOfY())
              .choice(
                  tag,
                  "",
                  "Local correlation at " + phrase(scale),
                  pair.localCorrelation(scale.scale())));
    }
    page.maps(
        maps,
        "To keep this page small, maps are drawn for the %s strongest pairs only. Compare just these two to see theirs."
            .formatted(maps.size()),
        "Both maps, and where they agree at their clearest scale. The local correlation describes, and has no test: unrelated maps also agree in places.");
  }
}
