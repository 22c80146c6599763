package io.github.graphspectra.comparison;

import io.github.graphspectra.Notice;
import io.github.graphspectra.inference.Conclusion;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.wording.Wording;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The wording of what a survey shows. */
record SurveyFindings(
    ComparisonSettings settings, List<Survey.Structure> maps, List<MapModule> modules) {
  private static final int MOST_MAPS = 3;

  Conclusion conclusion(List<Notice> doubts) {
    List<Survey.Structure> found =
        maps.stream().filter(map -> map.qValue() <= Ranking.LEVEL).toList();
    Stream<String> lines =
        Stream.concat(
            IntStream.range(0, Math.min(modules.size(), ComparisonFindings.MOST_DESCRIBED))
                .mapToObj(this::describe),
            found.stream().limit(MOST_MAPS).map(this::describe));
    return new Conclusion(
        Notice.of(headline(found.size(), doubts.isEmpty())),
        lines.map(Notice::of).toList(),
        doubts,
        assumption());
  }

  private String headline(int found, boolean trusted) {
    long tested = maps.stream().filter(map -> !Double.isNaN(map.pValue())).count();
    if (tested == 0) {
      return "No map could be tested, since none varies.";
    }
    String all = Wording.count(tested, "map");
    if (found == 0) {
      return "No spatial structure was found in %s%s."
          .formatted(all, trusted ? ComparisonFindings.rate(true) : "");
    }
    return "Of %s, %s %s spatial structure%s.%s"
        .formatted(
            all,
            found,
            found == 1 ? "has" : "have",
            ComparisonFindings.rate(trusted),
            modules.isEmpty()
                ? ""
                : " %s of them form %s."
                    .formatted(
                        modules.stream().mapToInt(module -> module.members().size()).sum(),
                        Wording.count(modules.size(), "module")));
  }

  private String describe(Survey.Structure map) {
    return "%s: %s%% of its variance is spatial%s, q %s."
        .formatted(
            Wording.shorten(map.map()),
            Wording.number(100 * map.spatialShare(), 2),
            clearest(map),
            Wording.chance(map.qValue()));
  }

  private String describe(int module) {
    String leader = modules.get(module).members().get(0);
    return "Module %s has %s%s."
        .formatted(
            module + 1,
            modules.get(module),
            clearest(
                maps.stream().filter(map -> map.map().equals(leader)).findFirst().orElseThrow()));
  }

  private String clearest(Survey.Structure map) {
    return map.bestScale()
        .map(
            best ->
                ComparisonFindings.place(
                    best.scale(), best.wavelength(), settings.wavelengthUnit()))
        .map(", clearest at "::concat)
        .orElse("");
  }

  private Notice assumption() {
    return ComparisonFindings.unlessGiven(
        (modules.isEmpty()
                ? ""
                : "Modules describe, and have no test: unrelated smooth maps can look alike too. ")
            + (settings.samples.isEmpty()
                ? "The test is against shuffled nodes"
                : "The test is against nodes shuffled within each sample, and holds for these samples alone")
            + ". It does not allow for a cause that varies in space and acts on all maps",
        settings.covariates.names());
  }
}
