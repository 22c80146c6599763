package io.github.graphspectra.io;

import io.github.graphspectra.io.internal.source.Hints;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.value.Purpose;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files of a {@link MapReader}, as plain data.
 *
 * @param mentions in the order in which they are read
 * @param design what the sets from {@link #DESIGN} on name
 */
record MapRequest(List<Path> graph, List<Mention> mentions, List<DesignFiles.Kind> design) {
  static final int MAPS = 0;
  static final int SECOND_MAPS = 1;
  static final int COVARIATES = 2;
  static final int ATLAS = 3;
  static final int DESIGN = 4;

  Stream<Path> files() {
    return Stream.concat(graph.stream(), mentions.stream().map(Mention::path));
  }

  MapAssembly open(Hints hints) {
    List<Mention> atlas = mentions.stream().filter(one -> one.set() == ATLAS).toList();
    List<Mention> others = mentions.stream().filter(one -> one.set() != ATLAS).toList();
    return new MapAssembly(
        this,
        atlas.isEmpty()
            ? onOwnAtlas(hints).orElseGet(() -> MatchedFiles.of(hints, graph, mentions))
            : ParcelledFiles.read(hints, graph, atlas, others));
  }

  /** Maps of parcels that list their vertices need no atlas to lie on surfaces. */
  private Optional<MatchedFiles> onOwnAtlas(Hints hints) {
    FileLoader loader = new FileLoader(hints);
    Source first =
        loader.sources(mentions.stream().filter(one -> one.set() == MAPS).toList()).get(0);
    if (!design.isEmpty()
        || FileLoader.plugged(first)
            .filter(format -> first.guard(() -> format.holdsOwnAtlas(first)))
            .isEmpty()) {
      return Optional.empty();
    }
    List<Mention> atlas = Mention.of(List.of(first.path()), Purpose.CATEGORIES, ATLAS);
    return loader.attempt(() -> ParcelledFiles.read(hints, graph, atlas, mentions), any -> true);
  }
}
