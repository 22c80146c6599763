package io.github.graphspectra.internal.dof;

import java.util.Arrays;

/**
 * A power exp(au + bu²) across one band, fitted to where the band's energy lies: the mean of u and
 * of u². A Gaussian prior keeps it nearly flat where few values speak for a slope.
 */
final class PowerSlope {
  /** The prior standard deviations of a and b. They let the power change 20-fold within σ/2. */
  private static final double SLOPE_PRIOR = 3;

  private static final double CURVATURE_PRIOR = 1;

  /** More degrees of freedom would weaken the prior until a single sharp line broke the fit. */
  private static final double MOST_TRUST = 1000;

  private static final int MOST_STEPS = 200;
  private static final double CONVERGED = 1e-6;

  private final double[] offsets;
  private final double[] numbers;
  private final double[] logWeights;
  private final double[] flat;

  /** Takes each cell's offset u, its number of eigenvalues, and its g². */
  PowerSlope(double[] offsets, double[] numbers, double[] squares) {
    this.offsets = offsets;
    this.numbers = numbers;
    logWeights = new double[offsets.length];
    Arrays.setAll(logWeights, cell -> Math.log(numbers[cell] * squares[cell]));
    flat = shares(0, 0);
  }

  /**
   * Returns each cell's share of the energy, by Newton's method.
   *
   * @param shift how far the mean of u lies from that of white noise
   * @param squareShift the same for u²
   * @param count the degrees of freedom behind these means
   */
  double[] shares(double shift, double squareShift, double count) {
    double[] white = moments(flat);
    double slopePull = 2 / (Math.min(count, MOST_TRUST) * SLOPE_PRIOR * SLOPE_PRIOR);
    double curvaturePull = 2 / (Math.min(count, MOST_TRUST) * CURVATURE_PRIOR * CURVATURE_PRIOR);
    double slope = 0;
    double curvature = 0;
    double[] shares = flat;
    double length = 1;
    for (int step = 0; step < MOST_STEPS && length > CONVERGED; step++) {
      double[] m = moments(shares);
      double slopeGap = white[1] + shift - m[1] - slopePull * slope;
      double curvatureGap = white[2] + squareShift - m[2] - curvaturePull * curvature;
      double aa = m[2] - m[1] * m[1] + slopePull;
      double ab = m[3] - m[1] * m[2];
      double bb = m[4] - m[2] * m[2] + curvaturePull;
      double slopeStep = (bb * slopeGap - ab * curvatureGap) / (aa * bb - ab * ab);
      double curvatureStep = (aa * curvatureGap - ab * slopeGap) / (aa * bb - ab * ab);
      // A full step overshoots far from the answer, so it is shortened by its own length.
      length = Math.sqrt(Math.abs(slopeStep * slopeGap + curvatureStep * curvatureGap));
      slope += slopeStep / (1 + length);
      curvature += curvatureStep / (1 + length);
      shares = shares(slope, curvature);
    }
    return shares;
  }

  /** Returns the degrees of freedom for two signals' shares, over those for flat powers. */
  double evenness(double[] x, double[] y) {
    return overlap(flat, flat) / overlap(x, y);
  }

  private double overlap(double[] x, double[] y) {
    double sum = 0;
    for (int cell = 0; cell < numbers.length; cell++) {
      sum += x[cell] * y[cell] / numbers[cell];
    }
    return sum;
  }

  private double[] shares(double slope, double curvature) {
    double[] shares = new double[offsets.length];
    double largest = Double.NEGATIVE_INFINITY;
    for (int cell = 0; cell < shares.length; cell++) {
      shares[cell] = logWeights[cell] + (slope + curvature * offsets[cell]) * offsets[cell];
      largest = Math.max(largest, shares[cell]);
    }
    double sum = 0;
    for (int cell = 0; cell < shares.length; cell++) {
      shares[cell] = Math.exp(shares[cell] - largest);
      sum += shares[cell];
    }
    for (int cell = 0; cell < shares.length; cell++) {
      shares[cell] /= sum;
    }
    return shares;
  }

  /** Returns the means of u⁰ to u⁴. */
  private double[] moments(double[] shares) {
    double[] moments = new double[5];
    for (int cell = 0; cell < shares.length; cell++) {
      double term = shares[cell];
      for (int power = 0; power < moments.length; power++) {
        moments[power] += term;
        term *= offsets[cell];
      }
    }
    return moments;
  }
}
