/** Graphs, Fourier bases, filters and spectral estimators, on any backend. */
@SuppressWarnings("module") // io, to which some internals are exported, is built later.
module io.github.graphspectra.estimators {
  requires transitive io.github.graphspectra.api;
  requires org.apache.commons.numbers.arrays;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.statistics.distribution;
  requires static org.jspecify;

  exports io.github.graphspectra.comparison;
  exports io.github.graphspectra.filter;
  exports io.github.graphspectra.fourier;
  exports io.github.graphspectra.graph;
  exports io.github.graphspectra.inference;
  exports io.github.graphspectra.prediction;
  exports io.github.graphspectra.signal;
  exports io.github.graphspectra.simulation;
  exports io.github.graphspectra.spectrum;
  exports io.github.graphspectra.theory;
  exports io.github.graphspectra.window;
  exports io.github.graphspectra.internal.comparison to
      io.github.graphspectra.io;
  exports io.github.graphspectra.internal.job to
      io.github.graphspectra.formats,
      io.github.graphspectra.io;
  exports io.github.graphspectra.internal.locality to
      io.github.graphspectra.io;
  exports io.github.graphspectra.internal.nodes to
      io.github.graphspectra.io;
}
