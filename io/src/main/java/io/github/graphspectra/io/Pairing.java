package io.github.graphspectra.io;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Hints;
import io.github.graphspectra.io.internal.time.CommonScale;
import io.github.graphspectra.io.internal.time.CommonSteps;
import io.github.graphspectra.io.internal.time.Series;
import io.github.graphspectra.io.internal.time.Timeline;
import io.github.graphspectra.io.internal.time.Timelines;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.signal.TimeStep;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The realizations of some signal files, paired and put in order.
 *
 * @param places the realizations that are taken from each file
 * @param interval the time between them, if they are a series and it is known
 */
record Pairing(List<int[]> places, Optional<TimeStep> interval) {
  static Pairing of(List<Readings> files, Hints hints) {
    RealizationOrder order = hints.use(ReaderSettings.ORDER).orElse(RealizationOrder.FILE);
    Optional<TimeStep> stated = hints.use(ReaderSettings.INTERVAL);
    if (files.isEmpty()) {
      return new Pairing(List.of(), stated);
    }
    if (order == RealizationOrder.SERIES) {
      List<Series> series =
          files.stream()
              .map(file -> new Series(file.source(), file.times(), stated.isPresent()))
              .toList();
      if (CommonSteps.areTimed(series)) {
        CommonSteps steps = new CommonSteps(series);
        return new Pairing(steps.places(), steps.step(stated));
      }
    }
    Readings first = files.get(0);
    int[] sorted = order(first, order);
    return new Pairing(
        files.stream()
            .map(file -> of(first.source().name(), first.names(), first.times(), file))
            .map(places -> Arrays.stream(sorted).map(place -> places[place]).toArray())
            .toList(),
        stated);
  }

  private static int[] order(Readings file, RealizationOrder order) {
    Optional<Timeline> line = Timelines.best(file.times()).filter(Timeline::isTime);
    if (order == RealizationOrder.TIME && line.filter(Timeline::isJumbled).isPresent()) {
      return line.get().order();
    }
    if (order == RealizationOrder.FILE
        && line.filter(times -> times.isDated() && !times.ascends()).isPresent()) {
      file.source()
          .warn(
              "its dates are not earliest first, and were left so",
              Remedy.of(
                  "for delays or serial correlation, read it with a RealizationOrder that sorts them"));
    }
    return MissingValues.all(file);
  }

  /**
   * Returns the realization of {@code other} that goes with each of those in the file {@code
   * first}, which have these names and times.
   */
  static int[] of(String first, List<String> names, List<String> times, Readings other) {
    if (other.names().size() != names.size()) {
      throw other
          .source()
          .error(
              "it has %s and %s has %s. They pair one to one, so give both the same number"
                  .formatted(
                      Wording.count(other.names().size(), "realization"), first, names.size()));
    }
    int[] inOrder = MissingValues.all(other);
    if (other.names().equals(names) && other.times().equals(times)) {
      return inOrder;
    }
    Optional<int[]> byName =
        byName(names, other.names()).filter(places -> !Arrays.equals(places, inOrder));
    Optional<int[]> byTime = CommonScale.match(times, other.times());
    int[] places = byName.or(() -> byTime).orElse(inOrder);
    String how = byName.isPresent() ? "name" : byTime.isPresent() ? "time" : "position";
    if (!Arrays.equals(places, inOrder)) {
      other
          .source()
          .warn(
              "its realizations are in another order than those of %s, and were paired by %s"
                  .formatted(first, how));
    }
    if (byTime.filter(same -> Arrays.equals(same, places)).isEmpty()
        && !warnOfTimes(first, times, other, places, how)
        && byName.isEmpty()
        && !other.names().equals(names)
        && names.stream().anyMatch(new HashSet<>(other.names())::contains)) {
      other
          .source()
          .warn(
              "only some of its realizations are named as in %s. They were paired by position"
                  .formatted(first));
    }
    return places;
  }

  private static Optional<int[]> byName(List<String> wanted, List<String> names) {
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.putIfAbsent(name, places.size()));
    return places.size() == names.size() && places.keySet().equals(new HashSet<>(wanted))
        ? Optional.of(wanted.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray())
        : Optional.empty();
  }

  /** One series may be set against another's earlier times on purpose, so this is no error. */
  private static boolean warnOfTimes(
      String first, List<String> times, Readings other, int[] places, String how) {
    List<String> own = other.times();
    int odd =
        IntStream.range(0, places.length)
            .filter(i -> !times.get(i).equals(own.get(places[i])))
            .findFirst()
            .orElse(-1);
    if (odd < 0 || !Timelines.areTimes(times, own)) {
      return false;
    }
    other
        .source()
        .warn(
            "its realizations seem to be at other times than those of %s, but were paired by %s: %s with %s"
                .formatted(
                    first, how, Wording.quote(own.get(places[odd])), Wording.quote(times.get(odd))),
            Remedy.of(
                "unless that is meant, choose the same times in both, as in FILE#FIRST:LAST"));
    return true;
  }
}
