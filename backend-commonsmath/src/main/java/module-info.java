/** The backend that computes with Apache Commons Math. */
@SuppressWarnings("requires-automatic") // Commons Math 3 has no module descriptor.
module io.github.graphspectra.backend.commonsmath {
  requires static org.jspecify;
  requires io.github.graphspectra.api;
  requires commons.math3;

  provides io.github.graphspectra.backend.Backend with
      io.github.graphspectra.backend.commonsmath.CommonsMathBackend;
}
