package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Gathers what a study's reader should know of its samples, in one line for each kind. */
final class StudyWarnings {
  /** With fewer subjects, a test over them finds only a relation that is nearly the same in all. */
  private static final int ENOUGH_SUBJECTS = 4;

  private final Samples samples;
  private final Maps covariates;
  private final Map<String, Notice> leftOut = new LinkedHashMap<>();
  private final Set<String> subjects = new HashSet<>();
  private final List<String> stacked = new ArrayList<>();
  private final Set<String> emptyMaps = new TreeSet<>();
  private final Set<String> idleCovariates = new TreeSet<>();
  private long cutEnds;

  StudyWarnings(Samples samples, Maps covariates) {
    this.samples = samples;
    this.covariates = covariates;
  }

  void note(int sample, SampleRemarks remarks) {
    if (remarks.refusal().isPresent()) {
      leftOut.put(samples.names().get(sample), remarks.refusal().get());
      return;
    }
    subjects.add(samples.subjectOf(sample));
    cutEnds += remarks.cutEdges();
    emptyMaps.addAll(remarks.emptyMaps());
    if (remarks.stacked()) {
      stacked.add(samples.names().get(sample));
    }
    IntStream.range(0, covariates.count())
        .filter(map -> !covariates.names().get(map).contains("="))
        .mapToObj(covariates.names()::get)
        .filter(name -> !remarks.covariates().contains(name))
        .forEach(idleCovariates::add);
  }

  InputException noSampleLeft() {
    return new InputException(
        withFirstReason("No sample can be tested")
            .or(Remedy.of("check the column of samples", Setting.SAMPLES)));
  }

  private Notice withFirstReason(String problem) {
    Map.Entry<String, Notice> first = leftOut.entrySet().iterator().next();
    return new Notice(
        "%s. In %s: %s"
            .formatted(problem, Wording.quote(first.getKey()), first.getValue().problem()),
        first.getValue().remedies());
  }

  List<Notice> doubts() {
    List<Notice> doubts = new ArrayList<>();
    if (samples.subjectNames().size() == 1 && samples.names().size() > 1) {
      doubts.add(
          Notice.of(
              "All samples come from one subject, so they are the units of the tests. A finding holds for this subject, and says nothing of others.",
              Remedy.of("add more subjects")));
    }
    if (!stacked.isEmpty()) {
      doubts.add(
          Notice.of(
              "Many nodes share their position within %s (%s), as they do where sections are stacked."
                  .formatted(Wording.count(stacked.size(), "sample"), Wording.list(stacked)),
              Remedy.of("name a column that tells the sections apart", Setting.SAMPLES)));
    }
    return doubts;
  }

  Notices ofSubjects() {
    return samples.subjectNames().size() > 1 && subjects.size() < ENOUGH_SUBJECTS
        ? Notices.from(
            Notice.of(
                "With %s, the tests find only a relation that is nearly the same in all, and no finding is no sign of no relation. Each sample's own correlation and interval still hold for that sample."
                    .formatted(Wording.count(subjects.size(), "subject"))))
        : Notices.from();
  }

  Notices ofSamples() {
    List<Notice> warnings = new ArrayList<>();
    if (!leftOut.isEmpty()) {
      warnings.add(
          withFirstReason(
              "%s left out: %s"
                  .formatted(
                      Wording.count(leftOut.size(), "sample"),
                      Wording.list(List.copyOf(leftOut.keySet())))));
    }
    if (cutEnds > 0) {
      warnings.add(
          Notice.of(
              "%s between different samples left out."
                  .formatted(Wording.count((cutEnds + 1) / 2, "edge")),
              Remedy.without("join the nearest within each sample instead", Setting.GRAPH)));
    }
    if (!emptyMaps.isEmpty()) {
      warnings.add(
          Notice.of(
              "%s absent or constant in some samples, and pooled over the others: %s."
                  .formatted(
                      Wording.count(emptyMaps.size(), "map"),
                      Wording.list(List.copyOf(emptyMaps)))));
    }
    if (!idleCovariates.isEmpty()) {
      warnings.add(
          Notice.of(
              "Covariates act within a sample, and in some these are constant or repeat others: %s. They adjust no difference between subjects."
                  .formatted(Wording.list(List.copyOf(idleCovariates)))));
    }
    return Notices.from(warnings);
  }
}
