/** The contract tests that every backend passes. */
module io.github.graphspectra.backend.tck {
  requires static org.jspecify;
  requires transitive io.github.graphspectra.api;
  requires org.junit.jupiter.api;

  exports io.github.graphspectra.backend.tck;

  opens io.github.graphspectra.backend.tck;
}
