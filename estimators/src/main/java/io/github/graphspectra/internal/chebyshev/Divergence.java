package io.github.graphspectra.internal.chebyshev;

/** The recurrence grew, which it does only on an eigenvalue outside its interval. */
final class Divergence extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** No ‖T_j v‖ exceeds ‖v‖ while the spectrum is inside the interval, but for rounding. */
  static final double LARGEST_GROWTH = 1.001;

  private Divergence(Interval interval) {
    super("The spectrum reaches outside " + interval);
  }

  /** Throws if the vectors' squared norms have grown from the first step to the last. */
  static void check(double first, double last, Interval interval) {
    if (!(last <= LARGEST_GROWTH * first)) {
      throw new Divergence(interval);
    }
  }
}
