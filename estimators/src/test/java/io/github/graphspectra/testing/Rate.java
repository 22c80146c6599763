package io.github.graphspectra.testing;

/** How often something happened in a simulation. */
public final class Rate {
  private int trials;
  private int hits;

  /** Counts one trial. */
  public void count(boolean happened) {
    trials++;
    hits += happened ? 1 : 0;
  }

  /** Returns the rate in percent; NaN, which fails any assertion, if nothing was counted. */
  public double percent() {
    return 100.0 * hits / trials;
  }
}
