package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Genes have symbols and ids. They go by whichever the selector uses. */
final class GeneNames {
  /** Loads a name for each gene, which may be empty. */
  @FunctionalInterface
  interface Naming {
    List<String> load() throws IOException;
  }

  private final InputFile file;
  private final List<String> usual;
  private final Map<String, Naming> others;
  private List<String> names;
  private String origin = "";

  /** The other names are keyed by the part of a selector that asks for them. */
  GeneNames(InputFile file, List<String> usual, Map<String, Naming> others) throws IOException {
    this.file = file;
    this.usual = usual;
    this.others = others;
    names = usual;
    Optional<String> stated = Selectors.takeOneOf(file, others.keySet());
    if (stated.isPresent()) {
      origin = stated.get();
      names = load(origin);
    } else {
      followSelector();
    }
  }

  private void followSelector() throws IOException {
    Set<String> wanted =
        Stream.of(file.selector().split("[,:]|\\.\\.", -1))
            .filter(item -> !item.matches("\\s*\\d*\\s*"))
            .map(GeneNames::folded)
            .collect(Collectors.toSet());
    for (String other : others.keySet()) {
      if (found(wanted, names) == wanted.size()) {
        return;
      }
      List<String> candidate = load(other);
      if (found(wanted, candidate) > found(wanted, names) && tellsApart(candidate)) {
        origin = other;
        names = candidate;
      }
    }
  }

  /** A gene that lacks the other name keeps its usual one. */
  private List<String> load(String other) throws IOException {
    List<String> loaded = Objects.requireNonNull(others.get(other)).load();
    if (loaded.size() != usual.size()) {
      throw Blocks.damaged(
          file, "%s has %s names for %s genes".formatted(other, loaded.size(), usual.size()));
    }
    return IntStream.range(0, usual.size())
        .mapToObj(gene -> loaded.get(gene).isEmpty() ? usual.get(gene) : loaded.get(gene))
        .toList();
  }

  /** A chromosome or a biotype names no gene. */
  private static boolean tellsApart(List<String> names) {
    return 2 * new HashSet<>(names).size() > names.size();
  }

  private static long found(Set<String> wanted, List<String> names) {
    return wanted.isEmpty()
        ? 0
        : names.stream().map(GeneNames::folded).filter(wanted::contains).distinct().count();
  }

  private static String folded(String name) {
    return LabelText.canonical(name).toLowerCase(Locale.ROOT);
  }

  /** Returns the genes as maps, and says in their form whence any other names come. */
  MapTable toMaps(String form, NodeSet cells, StoredMatrix counts) {
    return MatrixMaps.ofCounts(
        origin.isEmpty() ? form : form + ", named by " + Wording.shorten(origin),
        cells,
        Names.unique(names, file),
        counts);
  }
}
