/** The backend that computes with OpenBLAS. */
module io.github.graphspectra.backend.openblas {
  requires static org.jspecify;
  requires io.github.graphspectra.api;
  requires org.bytedeco.openblas;

  provides io.github.graphspectra.backend.Backend with
      io.github.graphspectra.backend.openblas.OpenBlasBackend;
}
