package io.github.graphspectra.io;

import io.github.graphspectra.io.internal.source.SplitPath;
import io.github.graphspectra.io.internal.value.Purpose;
import io.github.graphspectra.io.spi.Hemisphere;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One mention of a file.
 *
 * @param set files of one set are joined where they hold different nodes
 * @param place where in its set it stands
 * @param presumed the side that its place gives it, if nothing else tells
 */
record Mention(Path path, Purpose purpose, int set, int place, Optional<Hemisphere> presumed) {
  /** The set of the coordinates. Sets of values count from 0. */
  static final int PLACES = -1;

  static final Comparator<Mention> ORDER =
      Comparator.comparingInt(Mention::set).thenComparingInt(Mention::place);

  /** Two files that make one thing are left and right. Two files of maps may be two maps. */
  static List<Mention> of(List<Path> files, Purpose purpose, int set) {
    boolean arePair = files.size() == 2 && purpose != Purpose.MAPS && purpose != Purpose.COVARIATES;
    return IntStream.range(0, files.size())
        .mapToObj(
            place ->
                new Mention(
                    files.get(place),
                    purpose,
                    set,
                    place,
                    arePair
                        ? Optional.of(place == 0 ? Hemisphere.LEFT : Hemisphere.RIGHT)
                        : Optional.empty()))
        .toList();
  }

  static Collection<List<Mention>> byFile(List<Mention> mentions) {
    return mentions.stream()
        .collect(Collectors.groupingBy(Mention::file, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  Path file() {
    return SplitPath.of(path).file().toAbsolutePath().normalize();
  }
}
