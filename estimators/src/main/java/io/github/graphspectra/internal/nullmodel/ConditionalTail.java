package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The chance that a fixed map and a Gaussian one have at least some squared correlation r².
 *
 * <p>The event is μz² ≥ Q, for a standard normal z and a positive quadratic form Q of other
 * normals, where μ is the root of the secular equation Σ e·v/(μ + r²v) = 1. Craig's (1991) formula
 * turns its chance into a short integral of Q's Laplace transform.
 */
public final class ConditionalTail {
  private static final int MOST_STEPS = 60;

  /** 1/sin²θ at the midpoints of Craig's integral. */
  private static final double[] COSECANTS_SQUARED =
      IntStream.range(0, 10)
          .mapToDouble(i -> Math.pow(Math.sin((i + 0.5) * Math.PI / 20), -2))
          .toArray();

  /** Those midpoints resolve the integrand from so many standard deviations up. */
  private static final double RESOLVED = 0.5;

  /** A term whose logarithm is so far below the largest changes no eighth digit. */
  private static final double NEGLIGIBLE = 19;

  private final double[] energies;
  private final double[] variances;
  private final double[] sizes;

  /**
   * Takes groups of orthogonal directions.
   *
   * @param energies the fixed map's in each, which sum to 1
   * @param variances that of one coefficient of the other map
   * @param sizes the number of directions
   */
  public ConditionalTail(double[] energies, double[] variances, double[] sizes) {
    this.energies = energies;
    this.variances = variances;
    this.sizes = sizes;
  }

  /**
   * Returns the logarithm of the chance.
   *
   * @param inflation multiplies the variance of the maps' product
   * @param thinning divides the number of independent directions in every group
   */
  public double logChance(double r, double inflation, double thinning) {
    double variance = SignalColumns.dot(energies, variances) * inflation * thinning;
    double resolved = RESOLVED * Math.sqrt(Math.min(1, variance));
    if (Math.abs(r) >= resolved) {
      return integral(Math.min(r * r, CorrelationTail.HIGHEST_RESOLVED), inflation, thinning);
    }
    // Near zero the distribution is as good as normal.
    double score = InverseErfc.value(Math.exp(integral(resolved * resolved, inflation, thinning)));
    return Math.log(Erfc.value(score * Math.abs(r) / resolved));
  }

  private double integral(double square, double inflation, double thinning) {
    double root = root(square);
    if (!(root > 0)) {
      return 0;
    }
    Expansion expansion = new Expansion(square, root);
    int last = COSECANTS_SQUARED.length - 1;
    double largest = 0;
    double sum = 0;
    // The integrand falls steadily towards θ = 0.
    for (int i = last; i >= 0; i--) {
      double u = COSECANTS_SQUARED[i] / (root * inflation);
      double log =
          expansion.holds(u)
              ? expansion.logTransform(u, thinning)
              : logTransform(square, root, u, thinning);
      largest = i == last ? log : largest;
      if (log < largest - NEGLIGIBLE) {
        break;
      }
      sum += Math.exp(log - largest);
    }
    return Math.min(0, largest + Math.log(sum / COSECANTS_SQUARED.length));
  }

  /** Newton's steps on the sum's inverse rise to the root from any one term's, or from Jensen's. */
  private double root(double square) {
    double root = 0;
    double first = 0;
    double second = 0;
    for (int g = 0; g < energies.length; g++) {
      double own = (energies[g] - square) * variances[g];
      root = own > root ? own : root;
      first += energies[g] * variances[g];
      second += energies[g] * variances[g] * variances[g];
    }
    root = Math.max(root, first - square * second / first);
    for (int step = 0; step < MOST_STEPS; step++) {
      double sum = 0;
      double slope = 0;
      for (int g = 0; g < energies.length; g++) {
        if (variances[g] > 0) {
          double inverse = 1 / (root + square * variances[g]);
          sum += energies[g] * variances[g] * inverse;
          slope += energies[g] * variances[g] * inverse * inverse;
        }
      }
      double change = (sum - 1) * sum / slope;
      root += change;
      if (!(change > 1e-7 * root)) {
        break;
      }
    }
    return root;
  }

  /**
   * Returns log E exp(−uQ/2): the determinant over all directions, less the factor that z takes.
   */
  private double logTransform(double square, double root, double u, double thinning) {
    double logDeterminant = 0;
    double product = 1;
    double taken = 0;
    for (int g = 0; g < energies.length; g++) {
      double factor = 1 + u * square * variances[g];
      taken += energies[g] * variances[g] / (factor * (root + square * variances[g]));
      // Logarithms cost the most here, so groups of one share theirs.
      if (sizes[g] == 1 && product < 1e150) {
        product *= factor;
      } else {
        logDeterminant += sizes[g] * Math.log(factor);
      }
    }
    return -((logDeterminant + Math.log(product)) / thinning + Math.log(taken)) / 2;
  }

  /** The same by powers of u·r²·v, where no direction weighs much. It needs one pass for all u. */
  private final class Expansion {
    /** Up to here, four terms are good to eight digits. */
    private static final double SMALL = 1.0 / 64;

    private final double[] ofAll = new double[4];
    private final double[] ofFixed = new double[5];
    private double heaviest;

    Expansion(double square, double root) {
      for (int g = 0; g < energies.length; g++) {
        double z = square * variances[g];
        heaviest = z > heaviest ? z : heaviest;
        double weight = energies[g] * variances[g] / (root + z);
        double power = 1;
        for (int k = 0; k < ofAll.length; k++) {
          ofFixed[k] += weight * power;
          power *= z;
          ofAll[k] += sizes[g] * power;
        }
        ofFixed[4] += weight * power;
      }
    }

    boolean holds(double u) {
      return u * heaviest < SMALL;
    }

    double logTransform(double u, double thinning) {
      double logDeterminant =
          u * (ofAll[0] - u * (ofAll[1] / 2 - u * (ofAll[2] / 3 - u * ofAll[3] / 4)));
      double taken =
          ofFixed[0] - u * (ofFixed[1] - u * (ofFixed[2] - u * (ofFixed[3] - u * ofFixed[4])));
      return -(logDeterminant / thinning + Math.log(taken)) / 2;
    }
  }
}
