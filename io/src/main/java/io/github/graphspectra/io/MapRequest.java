package io.github.graphspectra.io;

import io.github.graphspectra.io.internal.source.Hints;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files of a {@link MapReader}, as plain data.
 *
 * @param mentions those of values are the maps', then the second set's, the covariates' and the
 *     design's
 * @param design what each of the last names
 */
record MapRequest(
    Optional<Path> graph,
    List<MatchedFiles.Mention> mentions,
    int mapFiles,
    int withFiles,
    List<DesignFiles.Kind> design) {
  Stream<Path> files() {
    return Stream.concat(graph.stream(), mentions.stream().map(MatchedFiles.Mention::path));
  }

  MapAssembly open(Hints hints) {
    return new MapAssembly(
        this,
        graph.isPresent()
            ? MatchedFiles.of(hints, graph.get(), mentions)
            : MatchedFiles.of(hints, mentions));
  }
}
