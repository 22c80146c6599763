package io.github.graphspectra.cli.exchange;

import io.github.graphspectra.InputException;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.internal.source.Source;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the arguments of a command say about its inputs.
 *
 * @param words each as in {@code --graph=edges.csv}
 * @param objects the names of those inputs that are no files of the user's
 */
record Arguments(List<String> words, List<String> objects) {
  private Stream<String> values(String... options) {
    return Stream.of(options)
        .map(option -> "--" + option + "=")
        .flatMap(
            start ->
                words.stream()
                    .filter(word -> word.startsWith(start))
                    .map(word -> word.substring(start.length())));
  }

  /** An object may be followed by a selector, as a file may. */
  private boolean isObject(String value) {
    return objects.contains(value.replaceFirst("(?s)#.*", ""));
  }

  /** Returns whether the user has said that tables have no row for each node. */
  boolean haveOtherLayout() {
    return values("layout").anyMatch(List.of("columns", "long")::contains);
  }

  boolean haveFileOfValues() {
    return !values(
            "coordinates",
            "maps",
            "with",
            "by",
            "given",
            "samples",
            "subjects",
            "groups",
            "parcels",
            "x",
            "y",
            "train-x",
            "train-y")
        .allMatch(this::isObject);
  }

  /** Returns the input that gives the nodes. */
  String ownerOfNodes() {
    return values("graph").findAny().isPresent() ? "graph" : "coordinates";
  }

  boolean haveFileOfNodes() {
    return !objects.contains(ownerOfNodes());
  }

  /** Reads the nodes of that file ahead of the command. They are none where that may mislead. */
  Ids nodesOfFile() {
    Optional<String> name = values(ownerOfNodes()).findAny().filter(any -> haveFileOfNodes());
    if (name.isEmpty()
        || values(ownerOfNodes()).count() > 1
        || values("edge-columns", "graph-layout", "parcels").findAny().isPresent()) {
      return Ids.NONE;
    }
    try {
      Path file = Path.of(name.get());
      if (!new Source(file, new ArrayList<>()).isStored()) {
        return Ids.NONE;
      }
      return new Ids(
          ownerOfNodes().equals("graph")
              ? InputReader.create().symmetrize(true).read(file).graph().labels()
              : InputReader.create().readTable(file).labels());
    } catch (InputException | InvalidPathException leftToCommand) {
      return Ids.NONE;
    }
  }
}
