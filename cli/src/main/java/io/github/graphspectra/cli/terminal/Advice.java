package io.github.graphspectra.cli.terminal;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Words remedies as the options of one run. It leaves out those that the command lacks, that it
 * would refuse beside the other options, or that are in effect already.
 */
public final class Advice {
  private final CommandSpec command;
  private final Set<String> ruledOut = new HashSet<>();

  /** Takes the command, whose options hold what was given once it is parsed. */
  public Advice(CommandSpec command) {
    this.command = command;
  }

  /** Never advises these, each an option as in "--k" or one value as in "--solver exact". */
  public void ruleOut(String... options) {
    ruledOut.addAll(List.of(options));
  }

  /** Returns a notice with the remedies that this run can take, and their options in brackets. */
  public String text(Notice notice) {
    return fitted(notice).text(this::words);
  }

  Notice fitted(Notice notice) {
    return new Notice(notice.problem(), notice.remedies().stream().filter(this::fits).toList());
  }

  private boolean fits(Remedy remedy) {
    return remedy.setting() == null
        || remedy.setting() == Setting.HEAP
        || option(remedy).filter(option -> changes(option, remedy)).isPresent();
  }

  private boolean changes(OptionSpec option, Remedy remedy) {
    boolean given = !option.originalStringValues().isEmpty();
    if (remedy.omits()) {
      return given && !option.required();
    }
    if (ruledOut.contains(option.longestName()) || ruledOut.contains(spelling(option, remedy))) {
      return false;
    }
    return isSwitch(option)
        ? !given
        : remedy.value().isEmpty() || !remedy.value().equals(word(option.getValue()));
  }

  String words(Remedy remedy) {
    if (remedy.setting() == Setting.HEAP) {
      return remedy.action() + " (JAVA_OPTS=-Xmx...)";
    }
    return remedy.action()
        + option(remedy).map(option -> lead(remedy) + spelling(option, remedy) + ")").orElse("");
  }

  static String lead(Remedy remedy) {
    return remedy.omits() ? " (without " : " (";
  }

  static String spelling(OptionSpec option, Remedy remedy) {
    return (option.longestName() + " " + remedy.value()).strip();
  }

  Optional<OptionSpec> option(Remedy remedy) {
    return Optional.ofNullable(remedy.setting()).stream()
        .flatMap(setting -> names(setting).stream())
        .flatMap(name -> option(name).stream())
        .findFirst();
  }

  Optional<OptionSpec> option(String name) {
    return Optional.ofNullable(command.optionsMap().get(name));
  }

  /** Returns what commands call a setting. Most have it under its own name. */
  public static List<String> names(Setting setting) {
    return switch (setting) {
      case SECOND_MAPS -> List.of("--with", "--by");
      case COVARIATES -> List.of("--given");
      case MIRROR_AXIS -> List.of("--mirror");
      case NEIGHBORS -> List.of("--k");
      case AXIS_SCALES -> List.of("--scale");
      case SCALES -> List.of("--scales", "--bands");
      default -> List.of("--" + word(setting));
    };
  }

  static boolean isSwitch(OptionSpec option) {
    return option.type() == boolean.class;
  }

  static String word(Object value) {
    return Objects.toString(value).toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
