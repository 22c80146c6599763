package io.github.graphspectra.internal.chebyshev;

import java.util.Arrays;

/**
 * Fits a polynomial by weighted least squares at Chebyshev nodes, and so spends its degree where an
 * error would matter. It adds one orthogonal polynomial at a time, by Stieltjes's recurrence.
 */
public final class WeightedFit {
  private final double[] samples;
  private final double[] weights;
  private final double[] nodes;

  /** The error, and the last two polynomials, each times the weights. */
  private final double[] residual;

  private double[] previous;
  private double[] current;
  private int degree = -1;
  private double error = Double.POSITIVE_INFINITY;

  /** Takes values from the top node down. Their number is a power of two, well above the degree. */
  public WeightedFit(double[] samples, double[] weights) {
    this.samples = samples;
    this.weights = weights;
    nodes = new Interval(-1, 1).nodes(samples.length);
    residual = new double[samples.length];
    Arrays.setAll(residual, node -> weights[node] * samples[node]);
    previous = new double[samples.length];
    current = weights.clone();
  }

  /** Raises the degree up to a limit, until no error times its weight exceeds the tolerance. */
  public WeightedFit refine(double tolerance, int mostDegree) {
    while (error > tolerance && degree < mostDegree) {
      addPolynomial();
    }
    return this;
  }

  private void addPolynomial() {
    double square = 0;
    double mean = 0;
    double overlap = 0;
    for (int i = 0; i < nodes.length; i++) {
      square += current[i] * current[i];
      mean += nodes[i] * current[i] * current[i];
      overlap += residual[i] * current[i];
    }
    double norm = Math.sqrt(square);
    error = 0;
    for (int i = 0; i < nodes.length; i++) {
      residual[i] -= overlap / square * current[i];
      error = Math.max(error, Math.abs(residual[i]));
      current[i] /= norm;
      previous[i] = (nodes[i] - mean / square) * current[i] - norm * previous[i];
    }
    double[] next = previous;
    previous = current;
    current = next;
    degree++;
  }

  /** Returns the degree so far. */
  public int degree() {
    return degree;
  }

  /** Returns the sample less the polynomial at a node. */
  public double errorAt(int node) {
    return residual[node] / weights[node];
  }

  /** Returns the polynomial. */
  public ChebyshevSeries series() {
    double[] values = new double[samples.length];
    Arrays.setAll(values, node -> samples[node] - errorAt(node));
    return ChebyshevSeries.through(values, degree);
  }
}
