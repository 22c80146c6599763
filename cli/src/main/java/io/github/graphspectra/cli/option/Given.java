package io.github.graphspectra.cli.option;

import io.github.graphspectra.InputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.OptionSpec;

/** The options that the user gave to a command, so that none is ignored in silence. */
public final class Given {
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

  Map<String, Path> files() {
    Map<String, Path> files = new LinkedHashMap<>();
    for (OptionSpec option : options) {
      if (option.type() == Path.class) {
        files.put(option.longestName(), option.getValue());
      }
    }
    return files;
  }
}
