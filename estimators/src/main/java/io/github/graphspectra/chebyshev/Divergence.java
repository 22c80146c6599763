package io.github.graphspectra.chebyshev;

/** The recurrence grew, which it does only on an eigenvalue outside its interval. */
final class Divergence extends RuntimeException {
  private static final long serialVersionUID = 1;

  Divergence(Interval interval) {
    super("The spectrum reaches outside " + interval);
  }
}
