/** The backend that computes with ojAlgo. */
module io.github.graphspectra.backend.ojalgo {
  requires static org.jspecify;
  requires io.github.graphspectra.api;
  requires ojalgo;

  provides io.github.graphspectra.backend.Backend with
      io.github.graphspectra.backend.ojalgo.OjAlgoBackend;
}
