package io.github.graphspectra.io.internal.time;

import io.github.graphspectra.signal.TimeStep;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The time of each realization of a file, in the file's order: one way to read their names. */
public sealed interface Timeline permits DateLine, NumberLine {
  /** Returns the times, in seconds if they are dates. */
  List<BigDecimal> times();

  /** Returns how they are spaced. */
  Spacing spacing();

  /** Returns the usual time between them, if the names tell it. */
  Optional<TimeStep> step();

  /** Returns whether these are surely times, and not the numbers of subjects or trials. */
  boolean isTime();

  /** Returns whether they are dates. */
  default boolean isDated() {
    return this instanceof DateLine;
  }

  /** Returns the places in the file, earliest first. */
  default int[] order() {
    return IntStream.range(0, times().size())
        .boxed()
        .sorted(Comparator.comparing(times()::get))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns whether the file lists them earliest first. */
  default boolean ascends() {
    return never(-1);
  }

  /** Returns whether the file lists them neither earliest first nor latest first. */
  default boolean isJumbled() {
    return !never(-1) && !never(1);
  }

  private boolean never(int direction) {
    List<BigDecimal> times = times();
    return IntStream.range(1, times.size())
        .noneMatch(place -> times.get(place).compareTo(times.get(place - 1)) == direction);
  }
}
