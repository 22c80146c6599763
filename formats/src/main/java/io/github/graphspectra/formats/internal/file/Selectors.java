package io.github.graphspectra.formats.internal.file;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Takes a format's own part from what follows the {@code #} of a path. */
public final class Selectors {
  private Selectors() {}

  /** Takes {@code part} if the selector is just that, or goes on after it with a slash or a #. */
  public static boolean take(InputFile file, String part) {
    String selector = file.selector();
    boolean found =
        selector.equals(part) || selector.startsWith(part + "/") || selector.startsWith(part + "#");
    if (found) {
      file.leaveSelector(selector.substring(Math.min(selector.length(), part.length() + 1)));
    }
    return found;
  }

  /** Takes the first of these parts with which the selector starts. */
  public static Optional<String> takeOneOf(InputFile file, Collection<String> parts) {
    for (String part : parts) {
      if (take(file, part)) {
        return Optional.of(part);
      }
    }
    return Optional.empty();
  }

  /** Returns the error for a part that was not named, or named wrongly. */
  public static InputException choiceError(InputFile file, String problem, List<String> choices) {
    return file.error(
        choices.isEmpty()
            ? problem + ". Check that this is the file you meant"
            : "%s. Name one of %s after the file, as in %s#%s"
                .formatted(
                    problem, Wording.list(choices), file.path(), Wording.shorten(choices.get(0))));
  }
}
