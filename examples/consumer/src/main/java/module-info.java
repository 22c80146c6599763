module org.example.consumer {
  requires io.github.graphspectra.io;
}
