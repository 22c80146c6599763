package io.github.graphspectra.prediction;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.prediction.GaussianField.Conditional;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.List;

/**
 * A trained {@link WienerPredictor}. It is immutable, and serves any number of predictions.
 *
 * <p>Readings of y are given as {@code y[node]} or {@code y[node][realization]}, in the unit of the
 * training data and not centred, with NaN for each missing value.
 */
public final class WienerModel {
  private final List<String> trainingWarnings;
  private final double[] meansOfX;
  private final double[] meansOfY;
  private final boolean usesX;
  private final boolean denoises;
  private final GaussianField field;

  WienerModel(ShiftOperator operator, Training training, GaussianField field, boolean denoises) {
    trainingWarnings = Operands.warnings(operator.warnings(), training.x(), training.y());
    meansOfY = Training.means(training.y());
    meansOfX = training.usesX() ? Training.means(training.x()) : meansOfY;
    usesX = training.usesX();
    this.denoises = denoises;
    this.field = field;
  }

  /** Predicts y from its own readings, with a model trained on y alone. */
  public Prediction predict(double[][] y) {
    if (usesX) {
      throw new InputException(
          "The model was trained with x, so it needs x to predict",
          Remedy.of("give x", Setting.X),
          Remedy.without("train on y alone", Setting.TRAIN_X));
    }
    DenseMatrix readings = DenseMatrix.ofRows(y);
    Operands.require(meansOfY.length, Signals.of(GapPattern.zeroed(readings)));
    return predict(readings, DenseMatrix.zeros(readings.rows(), readings.columns()), List.of());
  }

  /** Predicts one realization of y from its own readings. */
  public Prediction predict(double[] y) {
    return predict(column(y));
  }

  /** Predicts y from its own readings and from x, with a model trained on both. */
  public Prediction predict(Signals x, double[][] y) {
    if (!usesX) {
      throw new InputException(
          "The model was trained without x, so it cannot use one",
          Remedy.of("train with x", Setting.TRAIN_X),
          Remedy.without("predict from y alone", Setting.X));
    }
    DenseMatrix readings = DenseMatrix.ofRows(y);
    Operands.require(meansOfX.length, x, Signals.of(GapPattern.zeroed(readings)));
    DenseMatrix deviations = x.toMatrix();
    addToEachColumn(deviations, -1, meansOfX);
    return predict(readings, field.explained(deviations), x.warnings());
  }

  /** Predicts one realization of y from its own readings and from x. */
  public Prediction predict(double[] x, double[] y) {
    return predict(Signals.of(x), column(y));
  }

  private Prediction predict(DenseMatrix readings, DenseMatrix expected, List<String> ofX) {
    addToEachColumn(expected, 1, meansOfY);
    DenseMatrix residuals = readings.copy();
    residuals.add(-1, expected);
    Conditional conditional = field.given(residuals);
    expected.add(1, conditional.mean());
    if (!denoises) {
      // Taking the expected value out and putting it back would disturb a reading's last digit.
      double[] known = readings.data();
      Arrays.setAll(expected.data(), i -> Double.isNaN(known[i]) ? expected.data()[i] : known[i]);
    }
    List<String> warnings =
        Notices.copyOf(trainingWarnings).union(ofX).union(conditional.warnings());
    return new Prediction(Signals.of(expected), conditional.variances(), warnings);
  }

  private static void addToEachColumn(DenseMatrix matrix, double factor, double[] column) {
    double[] values = matrix.data();
    Arrays.setAll(values, i -> values[i] + factor * column[i % column.length]);
  }

  private static double[][] column(double[] values) {
    return DenseMatrix.wrap(values.length, 1, values).toRows();
  }
}
