package io.github.graphspectra.internal.dof;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.engine.SpectralDensity;
import io.github.graphspectra.internal.rows.BandGrid;
import io.github.graphspectra.signal.Centering;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How a signal's power runs within each band, and what that does to the degrees of freedom.
 *
 * <p>The product of independent signals over a band has (Σg²p)(Σg²q)/Σg⁴pq of them (Dutilleul,
 * 1993). The usual count takes the powers p and q to be flat. For a smooth signal they are far from
 * it: a few eigenvectors then dominate the lowest bands, and chance passes for coherence.
 *
 * <p>Each band's power is {@linkplain PowerSlope fitted} on a blurred density of the eigenvalues,
 * from sums that both solvers have at hand.
 */
public final class BandProfiles {
  private static final int FEWEST_CELLS = 16;

  /** Even bands that would need more are so narrow that their power is taken to be flat. */
  private static final int MOST_CELLS = 1024;

  /** Cells with a smaller g² are no part of a band. */
  private static final double NEGLIGIBLE = 1e-9;

  /** A slope can also even out a band that lies unevenly on the eigenvalues, but not by much. */
  private static final double GREATEST_GAIN = 1.5;

  /**
   * A band of fewer effective eigenvalues than this is too grainy to trust the blurred density
   * alone.
   */
  private static final double GRAINY = 6;

  /** A spread of u below this is as good as none, as in a band of one repeated eigenvalue. */
  private static final double LEAST_VARIANCE = 0.02;

  /** How a band's energy is shared among its cells, and the most evenness that it can have. */
  public static final class Profile {
    private static final Profile UNKNOWN = new Profile(new double[0], 1);

    private final double[] shares;
    private final double ceiling;

    private Profile(double[] shares, double ceiling) {
      this.shares = shares;
      this.ceiling = ceiling;
    }
  }

  private final BandGrid bands;
  private final double[][] ofWhite;
  private final double[][] ofCentredWhite;
  private final PowerSlope[] slopes;

  public BandProfiles(BandGrid bands, SpectralDensity eigenvalues, SpectralDensity constant) {
    this.bands = bands;
    int needed = cellCount(bands, eigenvalues);
    int count = needed > MOST_CELLS && bands instanceof BandGrid.Even ? 0 : bands.count();
    SpectralDensity cells = eigenvalues.blurred(count == 0 ? 0 : needed);
    ofWhite = new double[count][];
    ofCentredWhite = new double[count][];
    slopes = new PowerSlope[count];
    for (int band = 0; band < count; band++) {
      double[] all = moments(band, eigenvalues.frequencies(), eigenvalues.weights());
      double[] taken = moments(band, constant.frequencies(), constant.weights());
      ofWhite[band] = all;
      ofCentredWhite[band] = new double[] {all[0] - taken[0], all[1] - taken[1], all[2] - taken[2]};
      slopes[band] = slope(band, cells);
    }
  }

  public static int cellCount(BandGrid bands, SpectralDensity eigenvalues) {
    return (int) Math.round(Math.min(1e4, FEWEST_CELLS + bands.cells(eigenvalues.width())));
  }

  /**
   * Returns the profile of some signals in each band.
   *
   * @param floor the power at which a band is lost in approximation error
   */
  public Profile[] fit(
      Centering centering,
      double realizations,
      double[] frequencies,
      double[] power,
      double floor,
      NominalCounts nominal) {
    Profile[] profiles = new Profile[bands.count()];
    Arrays.fill(profiles, Profile.UNKNOWN);
    boolean centred = centering == Centering.NODES;
    for (int band = 0; band < slopes.length; band++) {
      double[] seen = moments(band, frequencies, power);
      double[] white = centred ? ofCentredWhite[band] : ofWhite[band];
      double count = nominal.rows().get(band).degreesOfFreedom(centering);
      if (seen[0] > floor && white[0] > NEGLIGIBLE && count > 0) {
        double[] shares =
            slopes[band].shares(
                seen[1] / seen[0] - white[1] / white[0],
                seen[2] / seen[0] - white[2] / white[0],
                count * realizations);
        profiles[band] = new Profile(shares, ceiling(count, seen, white));
      }
    }
    return profiles;
  }

  /** Among a few eigenvalues, energy that spreads less than white noise's lies on fewer of them. */
  private static double ceiling(double count, double[] seen, double[] white) {
    if (count >= GRAINY) {
      return GREATEST_GAIN;
    }
    double narrowing = Math.min(1, deviation(seen) / deviation(white));
    return (1 + (count - 1) * narrowing) / count;
  }

  private static double deviation(double[] moments) {
    double mean = moments[1] / moments[0];
    return Math.sqrt(Math.max(0, moments[2] / moments[0] - mean * mean) + LEAST_VARIANCE);
  }

  /** Returns each band's degrees of freedom for two profiles, as a share of those for flat ones. */
  public double[] evenness(Profile[] x, Profile[] y) {
    double[] evenness = SignalColumns.filled(bands.count(), 1);
    for (int band = 0; band < evenness.length; band++) {
      if (x[band].shares.length > 0 && y[band].shares.length > 0) {
        evenness[band] =
            Math.min(
                Math.max(x[band].ceiling, y[band].ceiling),
                slopes[band].evenness(x[band].shares, y[band].shares));
      }
    }
    return evenness;
  }

  /** Returns Σ g² u^j w for j = 0, 1, 2. */
  private double[] moments(int band, double[] frequencies, double[] weights) {
    DoubleUnaryOperator kernel = bands.kernel(band);
    double[] moments = new double[3];
    for (int i = 0; i < frequencies.length; i++) {
      double value = kernel.applyAsDouble(frequencies[i]);
      double mass = value * value * weights[i];
      double offset = offset(band, frequencies[i]);
      moments[0] += mass;
      moments[1] += mass * offset;
      moments[2] += mass * offset * offset;
    }
    return moments;
  }

  /** Returns u, the distance from the centre in standard deviations of the default g². */
  private double offset(int band, double frequency) {
    return 2 * (frequency - bands.center(band)) / bands.width(band);
  }

  private PowerSlope slope(int band, SpectralDensity cells) {
    double[] squares =
        Arrays.stream(cells.frequencies())
            .map(bands.kernel(band))
            .map(value -> value * value)
            .toArray();
    int[] inside =
        IntStream.range(0, squares.length)
            .filter(cell -> squares[cell] > NEGLIGIBLE && cells.weights()[cell] > 0)
            .toArray();
    return new PowerSlope(
        Arrays.stream(inside).mapToDouble(i -> offset(band, cells.frequencies()[i])).toArray(),
        Arrays.stream(inside).mapToDouble(i -> cells.weights()[i]).toArray(),
        Arrays.stream(inside).mapToDouble(i -> squares[i]).toArray());
  }
}
