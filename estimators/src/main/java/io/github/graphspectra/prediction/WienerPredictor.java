package io.github.graphspectra.prediction;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.signal.Signals;

/**
 * The best linear predictor of a quantity y on a graph, from the values of y that are known and
 * from a second quantity x. It fills in missing values and removes noise.
 *
 * <p>Training estimates the spectra around each node's mean. With the covariances V diag(p̂) Vᴴ
 * that they imply, the prediction is a Gaussian conditional mean, and its standard error the
 * conditional standard deviation. For y alone this is the graph Wiener filter of Perraudin and
 * Vandergheynst (2017).
 *
 * <p>The exact solver takes O(N³) time to train, and O(m³) for each pattern of m missing values.
 * The Chebyshev solver forms no N × N matrix: it runs conjugate gradients on graph filters. By
 * default it takes over above 1,000 nodes, if the operator is real and symmetric.
 *
 * <pre>{@code
 * WienerModel model = WienerPredictor.on(graph.laplacian()).train(pastX, pastY);
 * Signals filled = model.predict(x, yWithGaps).values();
 * }</pre>
 */
public final class WienerPredictor {
  private static final int LARGEST_EXACT_SIZE = 1000;
  private static final long DEFAULT_SEED = 0;

  /** Above this, the variance of the noise could overflow. */
  private static final double LARGEST_NOISE = 1e140;

  private final ShiftOperator operator;
  private final double noise;
  private final Solver solver;
  private final long seed;

  private WienerPredictor(ShiftOperator operator, double noise, Solver solver, long seed) {
    this.operator = operator;
    this.noise = noise;
    this.solver = solver;
    this.seed = seed;
  }

  /** Returns the predictor on a normal operator, for readings without noise. */
  public static WienerPredictor on(ShiftOperator operator) {
    return new WienerPredictor(operator, 0, Solver.AUTO, DEFAULT_SEED);
  }

  /**
   * Returns the predictor for readings of y that carry white noise of this standard deviation,
   * which the training data did not. Known values are then denoised, too.
   */
  public WienerPredictor noise(double standardDeviation) {
    if (!(standardDeviation >= 0 && standardDeviation <= LARGEST_NOISE)) {
      throw new InputException(
          "The noise is " + standardDeviation,
          Remedy.of("give a standard deviation from 0 to " + LARGEST_NOISE, Setting.NOISE));
    }
    return new WienerPredictor(operator, standardDeviation, solver, seed);
  }

  /** Returns the predictor with this solver. */
  public WienerPredictor solver(Solver solver) {
    return new WienerPredictor(operator, noise, solver, seed);
  }

  /** Returns the predictor with this seed for the Chebyshev solver's traces and standard errors. */
  public WienerPredictor seed(long seed) {
    return new WienerPredictor(operator, noise, solver, seed);
  }

  /** Learns the spectrum of y from complete realizations, which need not be centred. */
  public WienerModel train(Signals y) {
    Operands.require(operator.size(), y);
    return model(Training.of(y));
  }

  /** Learns the spectra and the cross-spectrum of x and y from complete realizations. */
  public WienerModel train(Signals x, Signals y) {
    Operands.require(operator.size(), x, y);
    return model(Training.of(x, y));
  }

  private WienerModel model(Training training) {
    double variance = noise * noise;
    return new WienerModel(
        operator,
        training,
        isExact()
            ? new DenseField(operator, training, variance)
            : new FilterField(operator, training, variance, seed),
        noise > 0);
  }

  private boolean isExact() {
    boolean symmetric = operator.isHermitian() && !operator.isComplex();
    if (solver == Solver.CHEBYSHEV && !symmetric) {
      throw new InputException(
          "Prediction by Chebyshev filters needs a real symmetric operator",
          Remedies.EXACT_SOLVER,
          Remedies.SYMMETRIZE);
    }
    return solver == Solver.AUTO
        ? !symmetric || operator.size() <= LARGEST_EXACT_SIZE
        : solver == Solver.EXACT;
  }
}
