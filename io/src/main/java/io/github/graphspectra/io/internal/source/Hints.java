package io.github.graphspectra.io.internal.source;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What the user has said about some files, and which of it their readers have taken up. What none
 * took is refused at the end, so that no reader needs to know the options that it cannot honour.
 */
public final class Hints {
  private final Map<Hint<?>, Object> given;
  private final Set<Hint<?>> used;

  /** Takes the value of each hint that was given, and a set to which those in use are added. */
  public Hints(Map<Hint<?>, Object> given, Set<Hint<?>> used) {
    this.given = given;
    this.used = used;
  }

  /** Returns these hints and one more. What either uses counts as used by both. */
  public <T> Hints with(Hint<T> hint, T value) {
    Map<Hint<?>, Object> more = new LinkedHashMap<>(given);
    more.put(hint, value);
    return new Hints(more, used);
  }

  /** Returns the same hints, whose use is noted apart from these. */
  public Hints apart() {
    return new Hints(given, new HashSet<>());
  }

  /** Returns the value of a hint, which the caller must honour. */
  public <T> Optional<T> use(Hint<T> hint) {
    used.add(hint);
    return peek(hint);
  }

  /** Returns the value of a hint, for a caller that has yet to see whether it applies. */
  public <T> Optional<T> peek(Hint<T> hint) {
    return Optional.ofNullable(hint.type().cast(given.get(hint)));
  }

  /** Refuses the first hint that was given, is of concern, and was used for none of these files. */
  public void refuseUnused(Predicate<Hint<?>> ofConcern, Collection<Path> files) {
    for (Hint<?> hint : given.keySet()) {
      if (ofConcern.test(hint) && !used.contains(hint)) {
        throw new InputException(
            "%s: %s would be ignored, as it applies only to %s"
                .formatted(
                    files.stream().map(Path::toString).distinct().collect(Collectors.joining(", ")),
                    hint.name(),
                    hint.scope()),
            Remedy.without("correct it or leave it out", hint.setting()));
      }
    }
  }
}
