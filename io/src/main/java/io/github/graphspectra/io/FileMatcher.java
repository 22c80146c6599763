package io.github.graphspectra.io;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.value.NodeIndex;
import io.github.graphspectra.io.internal.value.Purpose;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.io.internal.value.Request;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.NodeSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads files of values for one set of nodes, or for the hemisphere of it that a file covers. */
final class FileMatcher {
  private final FileLoader loader;
  private final NodeIndex nodes;
  private final boolean dropsStrangers;
  private boolean numberingIsOpen = true;

  /** What a file gave for some nodes that were tried. */
  record Trial(NodeIndex nodes, List<Readings> readings) {
    int matched() {
      return (int) IntStream.range(0, nodes.known().size()).filter(readings.get(0)::has).count();
    }

    /** Returns the readings for an index in which the nodes that were tried start at some place. */
    List<Readings> movedTo(NodeIndex whole, int start) {
      return readings.stream().map(part -> part.moved(nodes, whole, start)).toList();
    }
  }

  FileMatcher(FileLoader loader, NodeSet set, boolean dropsStrangers) {
    this.loader = loader;
    this.dropsStrangers = dropsStrangers;
    nodes = new NodeIndex(set, dropsStrangers);
  }

  NodeIndex nodes() {
    return nodes;
  }

  /** Returns what each mention of one file gets. */
  List<Readings> read(List<Mention> mentions) {
    Source file = loader.source(mentions.get(0).path());
    return nodes.set().parts().size() > 1
            && file.isStored()
            && FileLoader.plugged(file).filter(FileFormat::findsItsParts).isEmpty()
        ? readAnyPart(mentions, file)
        : readWhole(mentions);
  }

  /** Reads a file only if it passes a test, and otherwise leaves no trace of it. */
  Optional<List<Readings>> readIf(List<Mention> mentions, Predicate<Trial> fits) {
    return loader
        .attempt(() -> trial(nodes.set(), mentions), fits)
        .map(trial -> trial.movedTo(nodes, 0));
  }

  private Trial trial(NodeSet set, List<Mention> mentions) {
    FileMatcher other = new FileMatcher(loader, set, dropsStrangers);
    return new Trial(other.nodes, other.readWhole(mentions));
  }

  private List<Readings> readWhole(List<Mention> mentions) {
    List<Request> requests =
        mentions.stream()
            .map(mention -> new Request(loader.source(mention.path()), mention.purpose()))
            .toList();
    boolean hasValues =
        requests.stream().anyMatch(request -> request.purpose() != Purpose.POSITIONS);
    List<Readings> readings = renumbered(ValueLoader.read(requests, nodes, hasValues));
    warnOfOtherSide(readings.get(0));
    return readings;
  }

  /** The hemispheres of a standard mesh have as many vertices, so nothing else would tell. */
  private void warnOfOtherSide(Readings readings) {
    Optional<Hemisphere> own = nodes.set().hemisphere().filter(any -> !readings.isLabelled());
    own.flatMap(any -> FileLoader.hemisphere(readings.source()))
        .filter(side -> side != own.get())
        .ifPresent(
            side ->
                readings
                    .source()
                    .warn(
                        "it is of the %s hemisphere, but the surface is of the %s. Check that their vertices correspond"
                            .formatted(side, own.get())));
  }

  /** All nodes are tried first, since left_hand.csv need not be of a hemisphere. */
  private List<Readings> readAnyPart(List<Mention> mentions, Source file) {
    Optional<List<Readings>> whole = readIf(mentions, trial -> trial.matched() > 0);
    if (whole.isPresent()) {
      return whole.get();
    }
    Optional<NodeSet> part =
        FileLoader.hemisphere(file).flatMap(this::part).or(() -> fittingPart(mentions, file));
    return part.isPresent()
        ? trial(part.get(), mentions).movedTo(nodes, nodes.set().startOf(part.get()))
        : readWhole(mentions);
  }

  private Optional<NodeSet> part(Hemisphere side) {
    return nodes.set().parts().stream()
        .filter(part -> part.hemisphere().equals(Optional.of(side)))
        .findFirst();
  }

  private Optional<NodeSet> fittingPart(List<Mention> mentions, Source file) {
    List<NodeSet> fitting =
        nodes.set().parts().stream()
            .filter(part -> loader.wouldPass(() -> trial(part, mentions).matched() > 0))
            .toList();
    if (fitting.size() < 2) {
      return fitting.stream().findFirst();
    }
    Hemisphere side =
        mentions
            .get(0)
            .presumed()
            .orElseThrow(
                () ->
                    file.error(
                        "it fits either hemisphere, and does not say of which it is",
                        Remedy.of("put lh or rh into its name, as in lh.thickness.gii")));
    file.warn("it does not name its hemisphere, and was taken as the " + side + " by its place");
    return part(side);
  }

  /** A matrix has no labels of its own, so the first file that has some may count from 0. */
  private List<Readings> renumbered(List<Readings> readings) {
    Readings first = readings.get(0);
    if (!numberingIsOpen || !first.isLabelled() || nodes.set().labels().isPresent()) {
      return readings;
    }
    numberingIsOpen = false;
    int last = nodes.known().size() - 1;
    if (!first.has(last) && nodes.strangers().equals(List.of("0"))) {
      nodes.countFromZero();
      return readings.stream().map(Readings::withLastNodeFirst).toList();
    }
    if (!first.has(last) && nodes.strangers().isEmpty() && nodes.set().idFields().isEmpty()) {
      first
          .source()
          .warn(
              "its nodes were taken to count from 1, although it has neither node 0 nor node "
                  + (last + 1)
                  + " to show that");
    }
    return readings;
  }
}
