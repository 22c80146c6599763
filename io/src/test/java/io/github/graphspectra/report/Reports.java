package io.github.graphspectra.report;

import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.simulation.StationaryProcess;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.util.stream.IntStream;

/** Small analyses whose findings are known. */
final class Reports {
  static final String HOSTILE = "</script><!--<img src=x>&amp;{{page.js}}";

  private Reports() {}

  /** On a ring with hostile labels, y follows x below frequency 2 and opposes it above. */
  static Report twoRanges() {
    Labels labels = Labels.of(IntStream.range(0, 40).mapToObj(i -> HOSTILE + i).toList());
    Graph ring = Graph.undirected(Graphs.ring(40).weights(), labels);
    ShiftOperator laplacian = ring.laplacian();
    Estimator bands = WindowedFourier.on(laplacian).bands(20);
    return of(ring, laplacian, Kernel.polynomial(2, -1), bands, 60);
  }

  /** On a directed cycle, y is x one step on, and so the spectrum is complex. */
  static Report delayed() {
    Graph cycle = Graphs.directedCycle(16);
    ShiftOperator shift = cycle.adjacency();
    return of(cycle, shift, Kernel.polynomial(0, 1), Periodogram.on(shift), 40);
  }

  /** The periodogram of one realization has no coherence to test. */
  static Report untested() {
    Graph club = Graphs.karate();
    ShiftOperator laplacian = club.laplacian();
    return of(club, laplacian, Kernel.heat(), Periodogram.on(laplacian), 1);
  }

  private static Report of(
      Graph graph, ShiftOperator operator, Kernel toY, Estimator estimator, int realizations) {
    StationaryProcess.Sample sample =
        StationaryProcess.on(operator)
            .filters(Kernel.polynomial(1), toY)
            .correlation(0.9)
            .sample(realizations, 1);
    return Report.of(
        graph, operator, sample.x(), sample.y(), estimator.estimate(sample.x(), sample.y()));
  }
}
