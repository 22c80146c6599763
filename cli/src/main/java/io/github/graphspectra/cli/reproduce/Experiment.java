package io.github.graphspectra.cli.reproduce;

import io.github.graphspectra.InputException;
import io.github.graphspectra.cli.option.Values;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The experiments, in the paper's order. */
enum Experiment {
  REALIZATIONS,
  BANDS,
  SHARED,
  BREST,
  ROBUST;

  /** Returns the experiments with these names or numbers, or all of them if there are none. */
  static Set<Experiment> named(List<String> words) {
    Set<Experiment> named = EnumSet.noneOf(Experiment.class);
    words.forEach(word -> named.add(of(word)));
    return named.isEmpty() ? EnumSet.allOf(Experiment.class) : named;
  }

  private static Experiment of(String word) {
    List<String> names = Values.words(Experiment.class);
    int index =
        word.matches("[1-5]") ? Integer.parseInt(word) - 1 : names.indexOf(Values.word(word));
    if (index < 0) {
      throw new InputException(
          "there is no experiment '%s'; choose from %s, or 1 to 5"
              .formatted(word, String.join(", ", names)));
    }
    return values()[index];
  }

  Outcome run(Setup setup) {
    return switch (this) {
      case REALIZATIONS -> RealizationsExperiment.run(setup);
      case BANDS -> BandsExperiment.run(setup);
      case SHARED -> SharedExperiment.run(setup);
      case BREST -> BrestExperiment.run(setup);
      case ROBUST -> RobustExperiment.run(setup);
    };
  }
}
