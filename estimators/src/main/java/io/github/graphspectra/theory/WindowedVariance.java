package io.github.graphspectra.theory;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.sums.SampleCovariance;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.window.Windows;
import java.util.Arrays;

/**
 * A row of the windowed average is the form xᵀQy, with Q the mean of u uᵀ over u = wₘ ∘ v for all
 * windows and all vectors v of the row's eigenspace. By Isserlis's theorem its variance is tr(Q Σ_X
 * Q Σ_Y) + tr(Q Σ_XY Q Σ_XY). For single eigenvalues, these add up to the paper's trace.
 */
final class WindowedVariance {
  private final ShiftOperator operator;
  private final LinearAlgebra algebra;
  private final DenseMatrix vectors;
  private final Windows windows;
  private final Lazy<DenseMatrix> tapers;
  private final Lazy<SampleCovariance> windowed;
  private final double[] psdX;
  private final double[] psdY;
  private final double[] csd;

  WindowedVariance(ShiftOperator operator, CrossSpectrum truth, Windows windows) {
    this.operator = operator;
    this.windows = windows;
    algebra = operator.algebra();
    vectors = operator.basis().vectors().real();
    tapers = new Lazy<>(() -> windows.toMatrix(0, windows.count()));
    windowed = new Lazy<>(() -> SampleCovariance.windowed(operator.algebra(), windows));
    psdX = truth.psdX();
    psdY = truth.psdY();
    csd = truth.csd().real();
  }

  double[] byRow() {
    int[] multiplicities = operator.basis().multiplicities();
    double[] variance = new double[multiplicities.length];
    Stage stage = new Stage(operator.progress(), "Windowed variance", variance.length);
    for (int first = 0; first < variance.length; first += multiplicities[first]) {
      int dimension = multiplicities[first];
      DenseMatrix space = vectors.columnRange(first, first + dimension);
      boolean lowRank = (long) dimension * windows.count() < variance.length;
      Arrays.fill(variance, first, first + dimension, lowRank ? byFactors(space) : byForm(space));
      stage.advance(dimension);
    }
    return variance;
  }

  /** Works on the small matrices UᵀΣU, with the vectors u as the columns of U. */
  private double byFactors(DenseMatrix space) {
    int size = space.rows();
    DenseMatrix factors = DenseMatrix.zeros(size, space.columns() * windows.count());
    for (int column = 0; column < factors.columns(); column++) {
      double[] window = tapers.get().column(column / space.columns());
      for (int node = 0; node < size; node++) {
        factors.set(node, column, window[node] * space.get(node, column % space.columns()));
      }
    }
    DenseMatrix spectral = algebra.multiply(vectors, YES, factors, NO);
    double[] ofX = gram(spectral, psdX);
    double[] ofY = gram(spectral, psdY);
    double[] cross = gram(spectral, csd);
    double sum = 0;
    for (int i = 0; i < cross.length; i++) {
      sum += ofX[i] * ofY[i] + cross[i] * cross[i];
    }
    return sum / cross.length;
  }

  private double[] gram(DenseMatrix spectral, double[] spectrum) {
    DenseMatrix weighted = spectral.copy();
    weighted.scaleRows(spectrum);
    return algebra.multiply(spectral, YES, weighted, NO).data();
  }

  /** Works on VᵀQV, in whose basis every covariance is diagonal. */
  private double byForm(DenseMatrix space) {
    DenseMatrix form = windowed.get().taper(algebra.multiply(space, NO, space, YES));
    DenseMatrix spectral =
        algebra.multiply(vectors, YES, algebra.multiply(form, NO, vectors, NO), NO);
    double sum = 0;
    for (int b = 0; b < csd.length; b++) {
      for (int a = 0; a < csd.length; a++) {
        double entry = spectral.get(a, b) / space.columns();
        sum += entry * entry * (psdX[a] * psdY[b] + csd[a] * csd[b]);
      }
    }
    return sum;
  }
}
