package io.github.graphspectra.benchmarks.jmh;

import io.github.graphspectra.ProgressListener;

/** Times the passes over the matrix, by the solver's progress reports. */
final class PassClock implements ProgressListener {
  /** The stage that runs the random probes, which always fill a pass. */
  private static final String STAGE = "Band weights";

  private long startNanos;
  private long startPasses = Long.MAX_VALUE;
  private double passesPerSecond = Double.NaN;

  @Override
  public void progressed(String stage, long done, long total) {
    if (!stage.equals(STAGE)) {
      return;
    }
    if (done <= startPasses) {
      startNanos = System.nanoTime();
      startPasses = done;
    } else if (done == total) {
      passesPerSecond = (done - startPasses) * 1e9 / (System.nanoTime() - startNanos);
    }
  }

  double passesPerSecond() {
    return passesPerSecond;
  }
}
