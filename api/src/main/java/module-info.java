/** Matrix types and the linear-algebra backend SPI. */
module io.github.graphspectra.api {
  requires static org.jspecify;

  exports io.github.graphspectra;
  exports io.github.graphspectra.backend;
  exports io.github.graphspectra.matrix;

  uses io.github.graphspectra.backend.Backend;
}
