package io.github.graphspectra.cli.option;

import io.github.graphspectra.InputException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Model.OptionSpec;

/** The options that the user gave to a command, so that none is ignored in silence. */
public final class Given {
  private static final Set<String> INPUTS =
      Set.of(
          "--graph --coordinates --x --y --train-x --train-y --window-file --communities --maps --with --given --pairs"
              .split(" "));

  private final List<OptionSpec> options;

  Given(List<OptionSpec> options) {
    this.options = List.copyOf(options);
  }

  /** Refuses any of these options that was given, with a reason that follows its name. */
  public void refuse(String reason, String... names) {
    for (OptionSpec option : options) {
      if (List.of(names).contains(option.longestName())) {
        throw new InputException(option.longestName() + " " + reason);
      }
    }
  }

  /** Returns the files that are to be read. */
  public List<Path> inputs() {
    return files().entrySet().stream()
        .filter(option -> INPUTS.contains(option.getKey()))
        .flatMap(option -> option.getValue().stream())
        .toList();
  }

  Map<String, List<Path>> files() {
    Map<String, List<Path>> files = new LinkedHashMap<>();
    for (OptionSpec option : options) {
      Object value = option.getValue();
      List<?> values =
          value instanceof List<?> several ? several : Collections.singletonList(value);
      if (!values.isEmpty() && values.get(0) instanceof Path) {
        files.put(option.longestName(), values.stream().map(Path.class::cast).toList());
      }
    }
    return files;
  }
}
