package io.github.graphspectra.comparison;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.inference.Conclusion;
import io.github.graphspectra.internal.comparison.Plateau;
import io.github.graphspectra.internal.surrogate.FitCheck;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.List;

/** The wording of what a map's surrogates keep of it, and what they do not. */
final class SurrogateFindings {
  private SurrogateFindings() {}

  static Conclusion conclusion(String map, Maps covariates, FitCheck check, List<Notice> others) {
    List<Notice> doubts = new ArrayList<>(others);
    check.plateau().map(SurrogateFindings::of).ifPresent(doubts::add);
    List<String> misfits = check.misfits().stream().map(SurrogateFindings::of).toList();
    if (!misfits.isEmpty()) {
      doubts.add(
          Notice.of(
              "The model fits the map badly: unlike its surrogates, it %s. Against maps that do so too, a test with these surrogates may find too much."
                  .formatted(String.join(", and ", misfits)),
              Remedy.of("rely on p-values well below 0.05"),
              Remedy.of("give the layers or regions as covariates", Setting.COVARIATES)));
    }
    return new Conclusion(
        Notice.of(
            "The surrogates have exactly the values of %s, and are drawn from its spectrum%s."
                .formatted(
                    Wording.shorten(map),
                    doubts.isEmpty() ? "" : ", but there is reason for doubt")),
        List.of(),
        doubts,
        ComparisonFindings.unlessGiven(
            "They allow for a smooth map, but not for a variance that it shares with others, as rates on small populations do, nor for a shared cause",
            covariates.names()));
  }

  private static String of(FitCheck.Misfit misfit) {
    return switch (misfit) {
      case DIRECTION -> "varies along one direction or repeats at one wavelength";
      case CURVED_LAYERS -> "follows layers or borders";
      case UNEVEN_VARIANCE -> "has its detail in a few places";
    };
  }

  private static Notice of(Plateau plateau) {
    return ComparisonDoubts.of(
        plateau,
        "The map has a region of %s with one exact value, %s, which its surrogates scatter.");
  }
}
