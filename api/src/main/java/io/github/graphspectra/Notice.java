package io.github.graphspectra;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An error, a warning or a doubt: what is the matter, and what can be done about it.
 *
 * @param problem one or more sentences, which stand without any of the remedies
 * @param remedies alternatives, the likeliest first
 */
public record Notice(String problem, List<Remedy> remedies) implements Serializable {
  /** Keeps its own copy of the remedies. */
  public Notice {
    remedies = List.copyOf(remedies);
  }

  /** Returns a notice of a problem with these remedies. */
  public static Notice of(String problem, Remedy... remedies) {
    return new Notice(problem, List.of(remedies));
  }

  /** Returns this notice with more remedies after its own. */
  public Notice or(Remedy... more) {
    return new Notice(problem, Stream.concat(remedies.stream(), Stream.of(more)).toList());
  }

  /** Returns whether one of its remedies changes this setting. */
  public boolean advises(Setting setting) {
    return remedies.stream().anyMatch(remedy -> remedy.setting() == setting);
  }

  /** Returns this notice with a text, such as a file's name, in front. */
  public Notice after(String lead) {
    return new Notice(lead + problem, remedies);
  }

  /** Returns the problem, and then the remedies as one sentence, each in these words. */
  public String text(Function<Remedy, String> wording) {
    if (remedies.isEmpty()) {
      return problem;
    }
    String advice = remedies.stream().map(wording).collect(Collectors.joining(", or "));
    return (problem.endsWith(".") ? problem + " " : problem + ". ")
        + Character.toUpperCase(advice.charAt(0))
        + advice.substring(1)
        + ".";
  }

  /** Returns the text in plain words, which name no front end's options. */
  @Override
  public String toString() {
    return text(Remedy::action);
  }
}
