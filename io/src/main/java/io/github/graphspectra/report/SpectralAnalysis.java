package io.github.graphspectra.report;

import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** A report's matter, where that is a spectrum of realizations. */
interface SpectralAnalysis extends Analysis {
  Signals x();

  Spectrum spectrum();

  @Override
  default String extent() {
    return Wording.count(x().realizationCount(), "realization");
  }

  @Override
  default List<String> warnings() {
    return spectrum().warnings();
  }

  @Override
  default Map<String, String> facts(Uncertainty uncertainty) {
    return new TreeMap<>(
        Map.of(
            "Centring",
            x().centering().name().toLowerCase(Locale.ROOT),
            "Confidence",
            Wording.percent(uncertainty.confidence())));
  }
}
