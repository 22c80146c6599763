package io.github.graphspectra.report;

import io.github.graphspectra.comparison.PooledRelation;
import io.github.graphspectra.comparison.PooledRelation.Estimate;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.Samples;
import io.github.graphspectra.comparison.ScaleRelation;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.report.internal.page.Curve;
import io.github.graphspectra.report.internal.page.Forest;
import io.github.graphspectra.report.internal.page.Hue;
import io.github.graphspectra.report.internal.page.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a report shows of a study's samples and groups. */
record StudyFigures(Samples samples) {
  /** So many samples' estimates, over all pairs, keep the page within a few megabytes. */
  private static final int MOST_ESTIMATES = 100_000;

  private static final List<Hue> HUES =
      List.of(Hue.BLUE, Hue.VERMILION, Hue.GREEN, Hue.PURPLE, Hue.AMBER, Hue.SKY);

  /** A row of the forest plot, and how a pair gives its estimate. */
  private record Row(
      String name, Hue hue, boolean pooled, Function<PooledRelation, Estimate> estimate) {}

  List<String> headers() {
    return samples.groupNames().isEmpty()
        ? List.of("Samples", "Heterogeneity")
        : List.of("Samples", "Heterogeneity", "q between groups");
  }

  List<Object> cells(Relation pair) {
    PooledRelation all = pair.pooled(0).orElseThrow();
    return List.<Object>of((double) all.sampleCount(), all.heterogeneity(), all.groupQValue())
        .subList(0, headers().size());
  }

  /** Returns each group's curve, or else the pooled one, for scales in the order given. */
  List<Curve> curves(Relation pair, List<ScaleRelation> scales, double[] frequencies) {
    List<PooledRelation> levels =
        scales.stream().map(scale -> pair.pooled(scale.scale()).orElseThrow()).toList();
    List<String> groups = samples.groupNames();
    if (groups.isEmpty()) {
      return List.of(
          curve("", Hue.BLUE, frequencies, levels.stream().map(PooledRelation::estimate).toList()));
    }
    List<Curve> curves = new ArrayList<>();
    for (int group : IntStream.range(0, groups.size()).toArray()) {
      List<Estimate> own = levels.stream().map(level -> level.byGroup().get(group)).toList();
      curves.add(curve(Wording.shorten(groups.get(group)), hue(group), frequencies, own));
    }
    curves.add(
        Curve.of(
                "All subjects",
                Hue.INK,
                frequencies,
                scales.stream().mapToDouble(ScaleRelation::r).toArray())
            .stroke(Curve.Stroke.DASHED));
    curves.add(
        Curve.of(
                "q between groups",
                Hue.INK,
                frequencies,
                levels.stream().mapToDouble(PooledRelation::groupQValue).toArray())
            .hidden());
    return curves;
  }

  private static Curve curve(String name, Hue hue, double[] frequencies, List<Estimate> estimates) {
    return Curve.of(name, hue, frequencies, estimates.stream().mapToDouble(Estimate::r).toArray())
        .interval(
            estimates.stream().mapToDouble(Estimate::rLow).toArray(),
            estimates.stream().mapToDouble(Estimate::rHigh).toArray())
        .dotted();
  }

  String captionOfCurves() {
    return "The chosen pair's correlation at each scale, as the mean over %s, with its 95%% interval."
        .formatted(samples.groupNames().isEmpty() ? "the subjects" : "each group's subjects");
  }

  /** Adds the forest plots of the strongest of some pairs, whose tags are their ranks. */
  void addForest(Page page, List<Relation> pairs) {
    List<Row> rows = rows();
    Forest forest = new Forest();
    rows.forEach(row -> forest.row(row.name, row.hue, row.pooled));
    int drawn = Math.min(pairs.size(), Math.max(1, MOST_ESTIMATES / rows.size()));
    for (int rank = 0; rank < drawn; rank++) {
      PooledRelation all = pairs.get(rank).pooled(0).orElseThrow();
      forest.variant(
          Integer.toString(rank),
          ComparisonAnalysis.title(pairs.get(rank)) + ", overall",
          rows.stream()
              .map(row -> row.estimate.apply(all))
              .flatMapToDouble(one -> DoubleStream.of(one.r(), one.rLow(), one.rHigh()))
              .toArray());
    }
    page.forest(
        forest,
        "To keep this page small, samples are drawn for the %s strongest pairs only."
            .formatted(drawn),
        "Each sample's own correlation with its 95% interval, after the name of its subject. A diamond spans the interval of a mean over subjects. A sample in which a map is constant has no row.");
  }

  private List<Row> rows() {
    List<String> groups = samples.groupNames().isEmpty() ? List.of("") : samples.groupNames();
    List<String> subjects = samples.subjectNames();
    List<Row> rows = new ArrayList<>();
    for (int group : IntStream.range(0, groups.size()).toArray()) {
      IntStream.range(0, samples.names().size())
          .filter(sample -> samples.groupOf(sample).equals(groups.get(group)))
          .boxed()
          .sorted(Comparator.comparingInt(sample -> subjects.indexOf(samples.subjectOf(sample))))
          .forEach(
              sample ->
                  rows.add(
                      new Row(name(sample), hue(group), false, all -> all.bySample().get(sample))));
      if (groups.size() > 1) {
        rows.add(
            new Row(
                Wording.shorten(groups.get(group)),
                hue(group),
                true,
                all -> all.byGroup().get(group)));
      }
    }
    rows.add(new Row("All subjects", Hue.INK, true, PooledRelation::estimate));
    return rows;
  }

  private String name(int sample) {
    return Stream.of(samples.subjectOf(sample), samples.names().get(sample))
        .distinct()
        .map(Wording::shorten)
        .collect(Collectors.joining(" · "));
  }

  private static Hue hue(int group) {
    return HUES.get(group % HUES.size());
  }
}
