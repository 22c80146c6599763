/** The backend that computes with EJML. */
@SuppressWarnings("requires-automatic") // EJML has no module descriptor.
module io.github.graphspectra.backend.ejml {
  requires static org.jspecify;
  requires io.github.graphspectra.api;
  requires ejml.core;
  requires ejml.ddense;
  requires ejml.dsparse;

  provides io.github.graphspectra.backend.Backend with
      io.github.graphspectra.backend.ejml.EjmlBackend;
}
