package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.job.Workers;
import java.util.Arrays;

/**
 * Σf(λ) over a real operator's eigenvalues, to 1e-10 for each, with no eigenvalues. By Cauchy's
 * formula it is Im ∫ f′(z) log det(S − z) dz / π along a ray into the upper half plane, where the
 * trapezoid rule in log |z| converges exponentially. Each point costs one sparse factorization, and
 * serves every kernel; a further scale adds ten points, where it doubles a Chebyshev degree.
 */
final class ContourTrace {
  /** Between the eigenvalues, at the angle 0, and the kernels' growth, from π/2. */
  private static final double ANGLE = 0.48;

  private static final double STEP = 0.14;

  /** A kernel is negligible outside these multiples of its centre. */
  private static final double FURTHEST = 12;

  private static final double NEAREST = 2e-3;

  private final Elimination elimination;
  private final double highest;
  private final int threads;

  /**
   * The real and the imaginary part of log det(S − z) at each point so far, from the outside in.
   */
  private double[][] logs = new double[0][];

  ContourTrace(Elimination elimination, double highest, int threads) {
    this.elimination = elimination;
    this.highest = highest;
    this.threads = threads;
  }

  /** Returns a guess at the seconds for kernels down to this centre. */
  double seconds(double center) {
    return pointsFor(center) * elimination.seconds();
  }

  synchronized double of(ScaleKernel kernel) {
    int points = pointsFor(kernel.center());
    extendTo(points);
    double sum = 0;
    for (int point = 0; point < points; point++) {
      double size = radius(point) / kernel.center();
      double re = size * Math.cos(ANGLE);
      double im = size * Math.sin(ANGLE);
      double squareRe = re * re - im * im;
      double squareIm = 2 * re * im;
      // z·f′(z) is slope times f(z), which has this modulus and phase.
      double slopeRe = kernel.power() * (1 - re) - 2 * kernel.falloff() * squareRe;
      double slopeIm = -kernel.power() * im - 2 * kernel.falloff() * squareIm;
      double modulus =
          Math.exp(kernel.power() * (Math.log(size) + 1 - re) - kernel.falloff() * squareRe);
      double phase =
          kernel.power() * (ANGLE - im)
              - kernel.falloff() * squareIm
              + Math.atan2(slopeIm, slopeRe);
      // A real constant adds nothing to the integral, but would add to the rule's error.
      double logRe = logs[point][0] - logs[points - 1][0];
      sum +=
          modulus
              * Math.hypot(slopeRe, slopeIm)
              * (Math.sin(phase) * logRe + Math.cos(phase) * logs[point][1]);
    }
    return Math.max(0, sum * STEP / Math.PI);
  }

  private int pointsFor(double center) {
    return (int) Math.ceil(Math.log(FURTHEST * highest / (NEAREST * center)) / STEP);
  }

  private double radius(int point) {
    return FURTHEST * highest * Math.exp(-STEP * point);
  }

  private void extendTo(int points) {
    int known = logs.length;
    if (points > known) {
      double[][] all = Arrays.copyOf(logs, points);
      Workers.forEach(
          threads,
          points - known,
          index -> all[known + index] = elimination.logDeterminant(radius(known + index), ANGLE));
      logs = all;
    }
  }
}
