package io.github.graphspectra.output;

import io.github.graphspectra.comparison.Survey;
import io.github.graphspectra.output.internal.RowWriter;
import java.io.IOException;
import java.util.List;

/** The tables of a survey. */
final class SurveyRows {
  static final List<String> OF_MAPS =
      List.of(
          "map",
          "spatial_share",
          "morans_i",
          "best_scale",
          "best_wavelength",
          "p_value",
          "q_value",
          "module");
  static final List<String> OF_SCALES = List.of("map", "scale", "frequency", "wavelength", "power");

  private SurveyRows() {}

  static void maps(Survey survey, RowWriter out) throws IOException {
    for (Survey.Structure map : survey.maps()) {
      out.text(map.map()).number(map.spatialShare()).number(map.moransI());
      if (map.bestScale().isPresent()) {
        out.count(map.bestScale().get().scale()).number(map.bestScale().get().wavelength());
      } else {
        out.number(Double.NaN).number(Double.NaN);
      }
      out.number(map.pValue()).number(map.qValue());
      (map.module().isPresent() ? out.count(map.module().getAsInt()) : out.number(Double.NaN))
          .endRow();
    }
  }

  static void scales(Survey survey, RowWriter out) throws IOException {
    for (Survey.Structure map : survey.maps()) {
      for (Survey.Power scale : map.scales()) {
        out.text(map.map()).count(scale.scale()).number(scale.frequency());
        out.number(scale.wavelength()).number(scale.power()).endRow();
      }
    }
  }
}
