/** Readers for the files of particular fields. */
module io.github.graphspectra.formats {
  requires io.github.graphspectra.io;
  requires static org.jspecify;
}
