package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import java.util.List;
import java.util.Optional;

/**
 * What {@link StudyWarnings} need of one sample, as plain data.
 *
 * @param refusal why it was left out, if it was
 * @param stacked whether many of its nodes share their position
 * @param covariates the names of those that act in it
 */
record SampleRemarks(
    Optional<Notice> refusal,
    int cutEdges,
    List<String> emptyMaps,
    boolean stacked,
    List<String> covariates) {
  static SampleRemarks of(GraphJob job, List<String> emptyMaps) {
    return new SampleRemarks(
        Optional.empty(),
        job.cutEdges(),
        emptyMaps,
        ComparisonDoubts.coinciding(job.question()) > 0,
        job.question().covariates().names());
  }

  /** Returns those of a sample on which nothing can be tested, and none for any other. */
  static Optional<SampleRemarks> ofRefused(GraphJob job) {
    try {
      Requirements.check(job.settings(), job.question());
      return Optional.empty();
    } catch (InputException refusal) {
      return Optional.of(
          new SampleRemarks(Optional.of(refusal.notice()), 0, List.of(), false, List.of()));
    }
  }
}
