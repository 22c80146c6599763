package io.github.graphspectra.inference;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.inference.SplitCovariance.Split;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.Periodogram;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Stationarity levels, each with a test. The level of a sample covariance Σ̂ is ‖diag Γ‖₂ / ‖Γ‖_F,
 * for Γ = Vᴴ Σ̂ V with its diagonal averaged over eigenspaces (Perraudin and Vandergheynst, 2017;
 * for two signals, Kim and Oh, 2025).
 *
 * <p>Few realizations give a low level even for a stationary process, so the test compares Γ, with
 * each frequency scaled to unit power, to that of surrogates. A surrogate flips the signs of some
 * frequencies in the later half of the realizations. If these are serially correlated, it runs
 * those frequencies backwards in time instead. Either keeps the spectra, and the distribution of a
 * stationary Gaussian process.
 *
 * <p>It costs the Fourier basis and O(N²(R + B)) for B surrogates, 999 by default.
 */
public final class Stationarity {
  private static final int DEFAULT_SURROGATES = 999;
  private static final int MOST_SURROGATES = 1_000_000;
  private static final long DEFAULT_SEED = 0;
  private static final int SURROGATES_AT_ONCE = 256;
  private static final int MATRICES_HELD = 5;

  private final ShiftOperator operator;
  private final int surrogates;
  private final long seed;

  private Stationarity(ShiftOperator operator, int surrogates, long seed) {
    this.operator = operator;
    this.surrogates = surrogates;
    this.seed = seed;
  }

  /** Returns the test on a normal operator. */
  public static Stationarity on(ShiftOperator operator) {
    return new Stationarity(operator, DEFAULT_SURROGATES, DEFAULT_SEED);
  }

  /** Returns the test with this many surrogates. No p-value is below 1 / (count + 1). */
  public Stationarity surrogates(int count) {
    if (count < 1 || count > MOST_SURROGATES) {
      throw new InputException(
          "The number of surrogates is " + count,
          Remedy.of("ask for 1 to " + MOST_SURROGATES, Setting.SURROGATES));
    }
    return new Stationarity(operator, count, seed);
  }

  /** Returns the test with this seed for its surrogates. */
  public Stationarity seed(long seed) {
    return new Stationarity(operator, surrogates, seed);
  }

  /** Returns the level of x, and the test that x is stationary. */
  public StationarityLevel test(Signals x) {
    return level("xx", x, x, split(x));
  }

  /**
   * Returns the levels xx, yy and xy, in that order. The last tests the cross-covariance; joint
   * stationarity needs all three.
   */
  public List<StationarityLevel> test(Signals x, Signals y) {
    Operands.require(operator.size(), x, y);
    Split ofX = split(x);
    Split ofY = split(y);
    return List.of(
        level("xx", x, x, ofX),
        level("yy", y, y, ofY),
        level("xy", x, y, ofX == ofY ? ofX : Split.EVEN_AND_ODD));
  }

  /** Taking out each node's mean also ties the realizations together. */
  private Split split(Signals signals) {
    return Periodogram.on(operator).estimate(signals).lagOneCorrelation().isPresent()
            || signals.centering() == Centering.REALIZATIONS
        ? Split.EVEN_AND_ODD
        : Split.EARLY_AND_LATE;
  }

  private StationarityLevel level(String pair, Signals x, Signals y, Split split) {
    DenseBudget.require(
        operator.size(),
        operator.basis().isReal() ? MATRICES_HELD : 2 * MATRICES_HELD,
        Remedy.of("test a part of the graph"));
    SplitCovariance covariance = new SplitCovariance(operator, x, y, split);
    double level = covariance.level();
    Notices warnings = Operands.warnings(operator.warnings(), x, y);
    Optional<Notice> obstacle =
        Double.isNaN(level)
            ? Optional.of(
                Notice.of("The " + pair + " covariance is zero, so it has no stationarity level."))
            : obstacle(x).or(() -> obstacle(y));
    if (obstacle.isPresent()) {
      return new StationarityLevel(
          pair, level, Double.NaN, warnings.union(Notices.from(obstacle.get())));
    }
    return new StationarityLevel(
        pair, level, pValue(pair, covariance), warnings.union(cautions(x, y)));
  }

  private double pValue(String pair, SplitCovariance covariance) {
    Stage stage = new Stage(operator.progress(), "Stationarity test, " + pair, surrogates);
    SplittableRandom random = new SplittableRandom(seed);
    int asExtreme = 0;
    for (int left = surrogates; left > 0; left -= SURROGATES_AT_ONCE) {
      int count = Math.min(left, SURROGATES_AT_ONCE);
      asExtreme += covariance.surrogatesAsExtreme(count, random);
      stage.advance(count);
    }
    return (asExtreme + 1.0) / (surrogates + 1.0);
  }

  private Optional<Notice> obstacle(Signals signals) {
    if (operator.isComplex()) {
      return Optional.of(
          Notice.of(
              "Stationarity is not tested on the magnetic Laplacian, whose basis in general diagonalizes no real covariance but that of white noise.",
              Remedies.SYMMETRIZE));
    }
    int needed = signals.centering() == Centering.REALIZATIONS ? 3 : 2;
    return signals.realizationCount() >= needed
        ? Optional.empty()
        : Optional.of(
            Notice.of(
                "The test of stationarity needs at least %s realizations, so there is no p-value."
                    .formatted(needed)));
  }

  private List<String> cautions(Signals x, Signals y) {
    boolean centred = x.centering() == Centering.NODES || y.centering() == Centering.NODES;
    if (!centred || operator.engines().shift().hasEqualRowSums()) {
      return List.of();
    }
    Notice caution =
        Notice.of(
            "A constant is not an eigenvector of this operator, so centring over the nodes itself makes signals slightly non-stationary.");
    // Without its nodes' means, a signal needs three realizations for a test.
    return Notices.from(
        (x.realizationCount() > 2 ? caution.or(Remedies.CENTER_REALIZATIONS) : caution)
            .or(Remedies.NO_CENTERING));
  }
}
