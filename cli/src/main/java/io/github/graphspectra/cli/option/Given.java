package io.github.graphspectra.cli.option;

import io.github.graphspectra.cli.terminal.Advice;
import io.github.graphspectra.cli.terminal.UsageException;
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
          "--graph --coordinates --x --y --train-x --train-y --window-file --communities --maps --with --by --given --pairs --samples --subjects --groups --parcels"
              .split(" "));

  private final List<OptionSpec> options;
  private final Advice advice;

  Given(List<OptionSpec> options, Advice advice) {
    this.options = List.copyOf(options);
    this.advice = advice;
  }

  /**
   * Refuses any of these options that was given, with a reason that follows its name. No advice
   * names them afterwards.
   */
  public void refuse(String reason, String... names) {
    advice.ruleOut(names);
    for (OptionSpec option : options) {
      if (List.of(names).contains(option.longestName())) {
        throw new UsageException(option.longestName() + " " + reason);
      }
    }
  }

  /** Keeps options, or values as in "--solver exact", out of all advice, as they would not help. */
  public void ruleOut(String... names) {
    advice.ruleOut(names);
  }

  /** Returns the files that are to be read. */
  public List<Path> inputs() {
    return inputs(options);
  }

  static List<Path> inputs(List<OptionSpec> options) {
    return files(options).entrySet().stream()
        .filter(option -> INPUTS.contains(option.getKey()))
        .flatMap(option -> option.getValue().stream())
        .toList();
  }

  Map<String, List<Path>> files() {
    return files(options);
  }

  private static Map<String, List<Path>> files(List<OptionSpec> options) {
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
