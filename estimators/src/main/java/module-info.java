/** Graphs, Fourier bases, filters and spectral estimators, on any backend. */
module io.github.graphspectra.estimators {
  requires transitive io.github.graphspectra.api;
  requires static org.jspecify;

  exports io.github.graphspectra.fourier;
  exports io.github.graphspectra.graph;
  exports io.github.graphspectra.signal;
  exports io.github.graphspectra.spectrum;
}
