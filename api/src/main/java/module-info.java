/** Matrix types and the linear-algebra backend SPI. */
@SuppressWarnings("module") // The modules that share the wording of messages are built later.
module io.github.graphspectra.api {
  requires static org.jspecify;

  exports io.github.graphspectra;
  exports io.github.graphspectra.backend;
  exports io.github.graphspectra.matrix;
  exports io.github.graphspectra.internal.wording to
      io.github.graphspectra.estimators,
      io.github.graphspectra.formats,
      io.github.graphspectra.io;

  uses io.github.graphspectra.backend.Backend;
}
