package io.github.graphspectra.internal.robust;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.OptionalDouble;

/** Runs the fits of one estimate, which share a model and a stage of progress. */
public final class HuberFitter {
  private final CovarianceModel model;
  private final OptionalDouble cutoff;
  private final int maxIterations;
  private final Stage stage;

  /** Prepares for this many fits. Without a cutoff, each takes its own from its residuals. */
  public HuberFitter(ShiftOperator operator, int fits, OptionalDouble cutoff, int maxIterations) {
    model = new CovarianceModel(operator.basis(), operator.algebra());
    this.cutoff = cutoff;
    this.maxIterations = maxIterations;
    stage = new Stage(operator.progress(), "Robust fit", (long) fits * HuberFit.DIGITS);
  }

  /** Fits a covariance matrix, which it overwrites, given its spectrum by least squares. */
  public HuberSolution fit(DenseMatrix covariance, ComplexVector leastSquares) {
    return new HuberFit(model, covariance, leastSquares, cutoff).solve(maxIterations, stage);
  }
}
