package io.github.graphspectra;

/** Hears how far long work has come. Calls may come from any thread, but one at a time. */
@FunctionalInterface
public interface ProgressListener {
  /** Ignores every report. */
  ProgressListener NONE = (stage, done, total) -> {};

  /**
   * Reports that {@code done} of the {@code total} steps of a stage are finished.
   *
   * @param stage a few words for the user, such as "Chebyshev moments"
   * @param done the steps finished; the stage is over when it equals {@code total}
   * @param total the steps in all
   */
  void progressed(String stage, long done, long total);
}
