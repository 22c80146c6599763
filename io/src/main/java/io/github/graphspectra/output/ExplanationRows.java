package io.github.graphspectra.output;

import io.github.graphspectra.comparison.Explanation;
import io.github.graphspectra.output.internal.RowWriter;
import java.io.IOException;
import java.util.List;

/** The tables of an explanation. */
final class ExplanationRows {
  static final List<String> OF_MAPS =
      List.of("map", "r_squared", "chance_r_squared", "p_value", "q_value");
  static final List<String> OF_SCALES =
      List.of("map", "scale", "wavelength", "r_squared", "p_value");
  static final List<String> OF_PREDICTORS =
      List.of("map", "predictor", "coefficient", "dominance", "p_value", "q_value");

  private ExplanationRows() {}

  static void maps(Explanation explanation, RowWriter out) throws IOException {
    for (Explanation.Fit fit : explanation.maps()) {
      out.text(fit.map()).number(fit.rSquared()).number(fit.chanceRSquared());
      out.number(fit.pValue()).number(fit.qValue()).endRow();
    }
  }

  static void scales(Explanation explanation, RowWriter out) throws IOException {
    for (Explanation.Fit fit : explanation.maps()) {
      for (Explanation.ScaleFit scale : fit.scales()) {
        out.text(fit.map()).count(scale.scale()).number(scale.wavelength());
        out.number(scale.rSquared()).number(scale.pValue()).endRow();
      }
    }
  }

  static void predictors(Explanation explanation, RowWriter out) throws IOException {
    for (Explanation.Contribution part : explanation.contributions()) {
      out.text(part.map()).text(part.predictor()).number(part.coefficient());
      out.number(part.dominance()).number(part.pValue()).number(part.qValue()).endRow();
    }
  }
}
