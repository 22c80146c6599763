package io.github.graphspectra.cli.reproduce;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.dataset.Datasets;
import io.github.graphspectra.report.internal.page.Page;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The experiments taken together. */
record Scorecard(List<Outcome> outcomes) {
  private static final String DATA_CREDITS =
      "Karate club: Zachary (1977). Minnesota: David Gleich's MatlabBGL, by way of PyGSP. Seoul:"
          + " Seoul Metro, compiled by Kim and Oh. Brest: Météo-France.";

  String tally() {
    return "Claims that hold: %s; that hold for some seeds: %s; that do not hold: %s."
        .formatted(
            count(Page.ClaimStatus.HOLDS),
            count(Page.ClaimStatus.PARTLY),
            count(Page.ClaimStatus.FAILS));
  }

  /** Returns how to get the files that were lacking, if any were. */
  List<String> missingData(Datasets data) {
    if (outcomes.stream().allMatch(Outcome::isComplete)) {
      return List.of();
    }
    return Notices.from(
        Notice.of(
            "Some experiments did not run, since their files are not in " + data.folder(),
            Remedy.of("fetch them, 100 kB in all", Setting.DOWNLOAD),
            Remedy.of("name their folder", Setting.DATA)));
  }

  Page page(Setup setup, String command, Function<Notice, String> wording) {
    Page page =
        new Page(
                "The paper, reproduced",
                "Kyusoon Kim and Hee-Seok Oh, “Cross-Spectral Analysis of Bivariate Graph Signals”",
                wording)
            .paragraph(tally() + " Every figure is that of the first seed.")
            .warnings(missingData(setup.data()));
    outcomes.forEach(outcome -> outcome.addTo(page));
    Map<String, String> facts = new LinkedHashMap<>(setup.facts());
    facts.put("Data", DATA_CREDITS);
    return page.provenance(facts, command);
  }

  private long count(Page.ClaimStatus verdict) {
    return outcomes.stream()
        .flatMap(outcome -> outcome.claims().stream())
        .filter(claim -> claim.verdict() == verdict)
        .count();
  }
}
