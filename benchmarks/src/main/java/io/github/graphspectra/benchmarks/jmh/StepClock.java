package io.github.graphspectra.benchmarks.jmh;

import io.github.graphspectra.ProgressListener;

/** Times the steps of single vectors, by the solver's progress reports. */
final class StepClock implements ProgressListener {
  /** The stage that runs the random probes, which always fill a panel. */
  private static final String STAGE = "Band weights";

  private long startNanos;
  private long startSteps = Long.MAX_VALUE;
  private double stepsPerSecond = Double.NaN;

  @Override
  public void progressed(String stage, long done, long total) {
    if (!stage.equals(STAGE)) {
      return;
    }
    if (done <= startSteps) {
      startNanos = System.nanoTime();
      startSteps = done;
    } else if (done == total) {
      stepsPerSecond = (done - startSteps) * 1e9 / (System.nanoTime() - startNanos);
    }
  }

  double stepsPerSecond() {
    return stepsPerSecond;
  }
}
