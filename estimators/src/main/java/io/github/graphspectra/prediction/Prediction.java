package io.github.graphspectra.prediction;

import io.github.graphspectra.Notices;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The predicted values of y at every node, each with a standard error. */
public final class Prediction {
  private final Signals values;
  private final Lazy<Signals> standardErrors;
  private final List<String> warnings;

  Prediction(Signals values, Supplier<DenseMatrix> variances, List<String> warnings) {
    this.values = values;
    this.warnings = Notices.copyOf(warnings);
    standardErrors = new Lazy<>(() -> roots(variances.get()));
  }

  private static Signals roots(DenseMatrix variances) {
    double[] roots = Arrays.stream(variances.data()).map(v -> Math.sqrt(Math.max(0, v))).toArray();
    return Signals.of(DenseMatrix.wrap(variances.rows(), variances.columns(), roots));
  }

  /** Returns y with its gaps filled. Without noise, the known values are as they were given. */
  public Signals values() {
    return values;
  }

  /**
   * Returns the standard error of each value, which is zero for a known value without noise.
   *
   * <p>The Chebyshev solver estimates them on the first call, from 64 simulated errors for each
   * pattern of gaps. Each is then good to about 9%.
   */
  public Signals standardErrors() {
    return standardErrors.get();
  }

  /** Returns what the user of this prediction should know, in plain sentences. */
  public List<String> warnings() {
    return warnings;
  }
}
