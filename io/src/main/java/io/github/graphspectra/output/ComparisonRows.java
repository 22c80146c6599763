package io.github.graphspectra.output;

import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.ScaleRelation;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The three tables of a comparison. */
final class ComparisonRows {
  static final List<String> OF_PAIRS =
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
  static final List<String> OF_SCALES =
      List.of("x", "y", "scale", "frequency", "wavelength", "r", "dof", "p_value");
  static final List<String> OF_NODES = List.of("x", "y", "node", "scale", "r");

  private ComparisonRows() {}

  static void pairs(ComparisonResult result, RowWriter out) throws IOException {
    for (Relation pair : result.pairs()) {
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
      out.number(pair.rLow()).number(pair.rHigh()).endRow();
    }
  }

  static void scales(ComparisonResult result, RowWriter out) throws IOException {
    for (Relation pair : result.pairs()) {
      for (ScaleRelation scale : pair.scales()) {
        out.text(pair.x())
            .text(pair.y())
            .count(scale.scale())
            .number(scale.frequency())
            .number(scale.wavelength());
        out.number(scale.r()).number(scale.degreesOfFreedom()).number(scale.pValue()).endRow();
      }
    }
  }

  static void nodes(ComparisonResult result, RowWriter out) throws IOException {
    List<String> labels = result.labels();
    for (Relation pair : result.pairs()) {
      for (ScaleRelation scale : pair.scales()) {
        double[] local = pair.localCorrelation(scale.scale());
        for (int node = 0; node < local.length; node++) {
          out.text(pair.x())
              .text(pair.y())
              .text(labels.get(node))
              .count(scale.scale())
              .number(local[node])
              .endRow();
        }
      }
    }
  }
}
