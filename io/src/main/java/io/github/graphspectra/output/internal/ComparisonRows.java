package io.github.graphspectra.output.internal;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.comparison.PooledRelation;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.Samples;
import io.github.graphspectra.comparison.ScaleRelation;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of a comparison that can be written for any part of its pairs. */
public enum ComparisonRows {
  PAIRS,
  BY_SCALE,
  BY_SAMPLE;

  private static final List<String> OF_PAIRS =
      List.of(
          "x",
          "y",
          "r",
          "n_effective",
          "p_value",
          "q_value",
          "scale_p_value",
          "scale_q_value",
          "best_scale",
          "best_wavelength",
          "best_r",
          "r_low",
          "r_high");
  private static final List<String> OF_SCALES =
      List.of("x", "y", "scale", "frequency", "wavelength", "r", "dof", "p_value");

  private static final List<String> OF_SAMPLES =
      List.of("x", "y", "sample", "subject", "group", "scale", "wavelength", "r", "dof");

  /** Returns the names of the columns, or refuses a table of samples where there are none. */
  public List<String> names(Optional<Samples> samples) {
    Stream<String> interval = samples.stream().flatMap(any -> Stream.of("r_low", "r_high"));
    Stream<String> ofStudy = samples.stream().flatMap(ComparisonRows::namesOfStudy);
    return switch (this) {
      case PAIRS -> Stream.concat(OF_PAIRS.stream(), ofStudy).toList();
      case BY_SCALE -> Stream.concat(OF_SCALES.stream(), Stream.concat(interval, ofStudy)).toList();
      case BY_SAMPLE -> samples.map(any -> OF_SAMPLES).orElseThrow(ComparisonRows::noSamples);
    };
  }

  private static InputException noSamples() {
    return new InputException(
        "This comparison has no samples", Remedy.of("name them", Setting.SAMPLES));
  }

  /** Writes the rows of some pairs. */
  public void write(List<Relation> pairs, Optional<Samples> samples, RowWriter out)
      throws IOException {
    switch (this) {
      case PAIRS -> pairs(pairs, out);
      case BY_SCALE -> scales(pairs, out);
      case BY_SAMPLE -> samples(pairs, samples.orElseThrow(), out);
    }
  }

  private static Stream<String> namesOfStudy(Samples samples) {
    List<String> groups = samples.groupNames();
    // Grades named low and high would take the columns of the interval.
    String prefix = groups.contains("low") || groups.contains("high") ? "r_group_" : "r_";
    return Stream.of(
            Stream.of("samples", "heterogeneity"),
            groups.isEmpty() ? Stream.<String>empty() : Stream.of("group_p_value", "group_q_value"),
            groups.stream().map(prefix::concat))
        .flatMap(names -> names);
  }

  private static void study(PooledRelation pooled, RowWriter out) throws IOException {
    out.number(pooled.estimate().rLow()).number(pooled.estimate().rHigh());
    out.count(pooled.sampleCount()).number(pooled.heterogeneity());
    if (!pooled.byGroup().isEmpty()) {
      out.number(pooled.groupPValue()).number(pooled.groupQValue());
    }
    for (PooledRelation.Estimate group : pooled.byGroup()) {
      out.number(group.r());
    }
  }

  private static void pairs(List<Relation> pairs, RowWriter out) throws IOException {
    for (Relation pair : pairs) {
      out.text(pair.x()).text(pair.y()).number(pair.r()).number(pair.effectiveSampleSize());
      out.number(pair.pValue())
          .number(pair.qValue())
          .number(pair.scalePValue())
          .number(pair.scaleQValue());
      Optional<ScaleRelation> best = pair.bestScale();
      if (best.isPresent()) {
        out.count(best.get().scale()).number(best.get().wavelength()).number(best.get().r());
      } else {
        out.number(Double.NaN).number(Double.NaN).number(Double.NaN);
      }
      Optional<PooledRelation> pooled = pair.pooled(0);
      if (pooled.isPresent()) {
        study(pooled.get(), out);
      } else {
        out.number(pair.rLow()).number(pair.rHigh());
      }
      out.endRow();
    }
  }

  private static void scales(List<Relation> pairs, RowWriter out) throws IOException {
    for (Relation pair : pairs) {
      for (ScaleRelation scale : pair.scales()) {
        out.text(pair.x())
            .text(pair.y())
            .count(scale.scale())
            .number(scale.frequency())
            .number(scale.wavelength());
        out.number(scale.r()).number(scale.degreesOfFreedom()).number(scale.pValue());
        Optional<PooledRelation> pooled = pair.pooled(scale.scale());
        if (pooled.isPresent()) {
          study(pooled.get(), out);
        }
        out.endRow();
      }
    }
  }

  /** The whole maps come first, with no scale. A sample has no row where it has no correlation. */
  private static void samples(List<Relation> pairs, Samples samples, RowWriter out)
      throws IOException {
    for (Relation pair : pairs) {
      List<ScaleRelation> scales = pair.scales();
      List<PooledRelation> levels =
          IntStream.rangeClosed(0, scales.size())
              .mapToObj(scale -> pair.pooled(scale).orElseThrow())
              .toList();
      for (int sample = 0; sample < samples.names().size(); sample++) {
        for (PooledRelation level : levels) {
          PooledRelation.Estimate own = level.bySample().get(sample);
          if (!Double.isNaN(own.r())) {
            out.text(pair.x()).text(pair.y()).text(samples.names().get(sample));
            out.text(samples.subjectOf(sample)).text(samples.groupOf(sample));
            if (level.scale() == 0) {
              out.number(Double.NaN).number(Double.NaN);
            } else {
              out.count(level.scale()).number(scales.get(level.scale() - 1).wavelength());
            }
            out.number(own.r()).number(own.degreesOfFreedom()).endRow();
          }
        }
      }
    }
  }
}
