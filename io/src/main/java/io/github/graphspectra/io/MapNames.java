package io.github.graphspectra.io;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.value.Readings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the maps of several files, so that no two of one set share a name. */
final class MapNames {
  private static final Pattern ENDINGS =
      Pattern.compile(
          "(?i)(?<=.)(\\.(shape|func|pconn|dscalar|pscalar|dtseries|ptseries))?(\\.\\p{Alpha}\\w{1,6})?(\\.gz)?$");

  /** Ways to call a file, the shortest first. */
  private static final List<Function<Path, String>> FILE_NAMES =
      List.of(
          MapNames::stem,
          path -> String.valueOf(path.getFileName()),
          path -> path.resolveSibling("").getFileName() + "/" + stem(path),
          Path::toString);

  /** If several files only number their maps, the numbers get the name of the file in front. */
  private final boolean sharesNumbers;

  /** Takes the mentions of all the sets. */
  MapNames(List<Readings> all) {
    sharesNumbers =
        all.stream()
                .filter(MapNames::numbersItsMaps)
                .map(
                    readings -> List.of(readings.source().path(), readings.provenance().quantity()))
                .distinct()
                .count()
            > 1;
  }

  private static boolean numbersItsMaps(Readings readings) {
    return readings.provenance().offered() > 1
        && readings.headings().stream().anyMatch(map -> map.name().isEmpty());
  }

  /** Returns the names for each mention of a set. A name that files share gives way to theirs. */
  List<List<String>> of(List<Readings> set) {
    Map<String, Set<Path>> owners = new HashMap<>();
    for (Readings readings : set) {
      Path file = file(readings);
      ownNames(readings)
          .forEach(name -> owners.computeIfAbsent(name, key -> new HashSet<>()).add(file));
    }
    Map<String, Readings> taken = new HashMap<>();
    List<List<String>> all = new ArrayList<>();
    for (Readings readings : set) {
      List<String> names =
          ownNames(readings).stream()
              .map(name -> amongFiles(name, readings, owners.getOrDefault(name, Set.of())))
              .toList();
      names.forEach(name -> requireNew(name, readings, taken.put(name, readings)));
      all.add(names);
    }
    return all;
  }

  private List<String> ownNames(Readings readings) {
    String file = stem(readings.source().path());
    String whole =
        readings.provenance().quantity().isEmpty() ? file : readings.provenance().quantity();
    boolean isAlone = readings.provenance().offered() == 1;
    return readings.headings().stream()
        .map(
            map ->
                isAlone && (map.name().isEmpty() || !whole.equals(file))
                    ? whole
                    : map.name().isEmpty() && sharesNumbers
                        ? whole + "#" + map.number()
                        : map.nameOrNumber())
        .toList();
  }

  private static String amongFiles(String name, Readings readings, Set<Path> owners) {
    if (owners.size() == 1) {
      return name;
    }
    String file =
        FILE_NAMES.stream()
            .filter(naming -> owners.stream().map(naming).distinct().count() == owners.size())
            .findFirst()
            .orElseThrow()
            .apply(file(readings));
    return readings.headings().size() == 1 ? file : file + "#" + name;
  }

  private static void requireNew(String name, Readings readings, @Nullable Readings earlier) {
    if (earlier != null) {
      throw readings
          .source()
          .error(
              "the name "
                  + Wording.quote(name)
                  + " is repeated"
                  + (earlier == readings ? "" : " from " + earlier.source().name())
                  + ". Rename one of the maps, or choose among them as in FILE#a,b");
    }
  }

  private static Path file(Readings readings) {
    return readings.source().path().toAbsolutePath().normalize();
  }

  private static String stem(Path file) {
    return ENDINGS.matcher(String.valueOf(file.getFileName())).replaceFirst("");
  }
}
