package io.github.graphspectra.internal.chebyshev;

/** A range of frequencies, which Chebyshev polynomials see as [−1, 1]. */
public record Interval(double low, double high) {
  private static final double MARGIN = 0.002;

  /** Returns the distance between the ends. */
  public double width() {
    return high - low;
  }

  /** Returns the frequency that t in [−1, 1] stands for. */
  public double at(double t) {
    return low + (1 + t) * width() / 2;
  }

  /** Returns {@code count} Chebyshev nodes, from the top down. */
  double[] nodes(int count) {
    double[] nodes = new double[count];
    for (int m = 0; m < count; m++) {
      // As a squared sine, the nodes near a lower end of zero keep all their digits.
      nodes[m] = low + width() * Math.pow(Math.sin(Math.PI * (count - m - 0.5) / (2 * count)), 2);
    }
    return nodes;
  }

  /** Returns this interval with a margin, since Lanczos approaches the ends from inside. */
  public Interval padded() {
    return new Interval(low - MARGIN * width(), high + MARGIN * width());
  }
}
