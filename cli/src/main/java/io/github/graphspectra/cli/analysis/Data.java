package io.github.graphspectra.cli.analysis;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.Optional;

/** What is analysed: a graph, its operator and one or two centred signals. */
public record Data(
    Graph graph, ShiftOperator operator, String operatorName, Signals x, Optional<Signals> y) {

  Spectrum spectrumBy(Estimator estimator) {
    return y.isPresent() ? estimator.estimate(x, y.get()) : estimator.estimate(x);
  }

  /** Returns the operator and the centring in words. */
  public String description() {
    String centring =
        switch (x.centering()) {
          case NODES -> "each realization centred over the nodes";
          case REALIZATIONS -> "each node centred over the realizations";
          case NONE -> "not centred";
        };
    return operatorName + " operator, " + centring;
  }
}
