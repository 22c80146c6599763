package io.github.graphspectra.spectrum;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.FourierProducts;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.rows.SpectrumRows;
import io.github.graphspectra.internal.sums.SampleCovariance;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.window.Windows;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The windowed average (cross-)periodogram of Kim and Oh (2025): the {@link Periodogram} of the M ·
 * R windowed signals wₘ ∘ xᵣ. With one window it is their windowed periodogram.
 *
 * <p>Windows trade variance for bias, by leaking power between frequencies. They add no data, so
 * the result has no degrees of freedom. It costs the Fourier basis, once, and then O(N²MR) in
 * batches of bounded size, or O(N²(N + M + R)) through the covariance matrix if that is less.
 */
public final class WindowedPeriodogram implements Estimator {
  private static final int BATCH_COLUMNS = 1024;
  private static final int COVARIANCE_MATRICES = 10;

  private final ShiftOperator operator;
  private final Windows windows;
  private final Lazy<double[]> windowsInPlay = new Lazy<>(this::countWindowsInPlay);

  private WindowedPeriodogram(ShiftOperator operator, Windows windows) {
    this.operator = operator;
    this.windows = windows;
  }

  /** Returns the estimator with this bank of windows, on a normal operator. */
  public static WindowedPeriodogram on(ShiftOperator operator, Windows windows) {
    Operands.requireWindows(operator.size(), windows.nodeCount());
    return new WindowedPeriodogram(operator, windows);
  }

  @Override
  public PowerSpectrum estimate(Signals x) {
    Operands.require(operator.size(), x);
    SpectrumRows rows = rows(x).withWarnings(Operands.warnings(operator.warnings(), x));
    if (covarianceIsCheaper(x)) {
      return Correlogram.on(operator).power(covariance().of(x, x), rows);
    }
    FourierProducts xx = new FourierProducts(operator.engines().basis());
    forEachBatch(
        x.realizationCount(),
        batch -> {
          ComplexMatrix ofX = batch.apply(x);
          xx.add(ofX, ofX);
        });
    return power(xx, rows);
  }

  @Override
  public CrossSpectrum estimate(Signals x, Signals y) {
    Operands.require(operator.size(), x, y);
    SpectrumRows rows = rows(x).withWarnings(Operands.warnings(operator.warnings(), x, y));
    return covarianceIsCheaper(x) ? throughCovariances(x, y, rows) : inBatches(x, y, rows);
  }

  private CrossSpectrum throughCovariances(Signals x, Signals y, SpectrumRows rows) {
    SampleCovariance covariance = covariance();
    Correlogram correlogram = Correlogram.on(operator);
    return CrossSpectrum.of(
        correlogram.power(covariance.of(x, x), rows),
        correlogram.power(covariance.of(y, y), rows),
        correlogram.leastSquares(covariance.of(x, y)));
  }

  private CrossSpectrum inBatches(Signals x, Signals y, SpectrumRows rows) {
    FourierProducts xx = new FourierProducts(operator.engines().basis());
    FourierProducts yy = new FourierProducts(operator.engines().basis());
    FourierProducts xy = new FourierProducts(operator.engines().basis());
    forEachBatch(
        x.realizationCount(),
        batch -> {
          ComplexMatrix ofX = batch.apply(x);
          ComplexMatrix ofY = batch.apply(y);
          xx.add(ofX, ofX);
          yy.add(ofY, ofY);
          xy.add(ofX, ofY);
        });
    return CrossSpectrum.of(power(xx, rows), power(yy, rows), xy.mean());
  }

  private static PowerSpectrum power(FourierProducts products, SpectrumRows rows) {
    double[] psd = products.mean().real();
    double floor = FourierProducts.LEAKAGE * Arrays.stream(psd).sum();
    return new PowerSpectrum(rows, psd, SignalColumns.filled(psd.length, floor));
  }

  private boolean covarianceIsCheaper(Signals x) {
    long count = windows.count();
    return count * x.realizationCount() > 2 * (count + x.realizationCount() + operator.size())
        && DenseBudget.allows(operator.size(), COVARIANCE_MATRICES);
  }

  private SampleCovariance covariance() {
    return SampleCovariance.windowed(operator.algebra(), windows);
  }

  /** A batch transforms some realizations under some windows; together they cover every pair. */
  private void forEachBatch(int realizations, Consumer<Function<Signals, ComplexMatrix>> visitor) {
    int span = Math.min(realizations, BATCH_COLUMNS);
    int windowSpan = BATCH_COLUMNS / span;
    Stage stage = new Stage(operator.progress(), "Windows", (long) windows.count() * realizations);
    for (int first = 0; first < windows.count(); first += windowSpan) {
      DenseMatrix tapers = windowsFrom(first, windowSpan);
      for (int start = 0; start < realizations; start += span) {
        int from = start;
        int to = Math.min(realizations, from + span);
        visitor.accept(signals -> transform(tapers, signals.realizations(from, to)));
        stage.advance((long) tapers.columns() * (to - from));
      }
    }
  }

  private DenseMatrix windowsFrom(int first, int most) {
    return windows.toMatrix(first, Math.min(windows.count(), first + most));
  }

  private ComplexMatrix transform(DenseMatrix tapers, Signals signals) {
    int size = operator.size();
    int realizations = signals.realizationCount();
    DenseMatrix windowed = DenseMatrix.zeros(size, tapers.columns() * realizations);
    for (int column = 0; column < windowed.columns(); column++) {
      double[] taper = tapers.column(column / realizations);
      double[] signal = signals.realization(column % realizations);
      for (int node = 0; node < size; node++) {
        windowed.data()[column * size + node] = taper[node] * signal[node];
      }
    }
    return operator.basis().transform(ComplexMatrix.of(windowed));
  }

  /** The count serves only to find the rows that rest on one value, which have no coherence. */
  private SpectrumRows rows(Signals x) {
    FourierBasis basis = operator.basis();
    int realizations = x.realizationCount() - (x.centering() == Centering.REALIZATIONS ? 1 : 0);
    int[] multiplicities = basis.multiplicities();
    double[] values = new double[basis.size()];
    for (int row = 0; row < values.length; row++) {
      double repeats = (double) multiplicities[row] * realizations;
      values[row] = repeats > 1 ? repeats : windowsInPlay.get()[row];
    }
    return SpectrumRows.of(basis.frequencies(), values);
  }

  /** Returns (Σe)²/Σe² over each eigenvector's energies e in the windows: 1 if it lies in one. */
  private double[] countWindowsInPlay() {
    int size = operator.size();
    DenseMatrix shares = operator.basis().vectors().squaredModuli();
    double[] sums = new double[size];
    double[] squares = new double[size];
    for (int first = 0; first < windows.count(); first += BATCH_COLUMNS) {
      DenseMatrix squared = ComplexMatrix.of(windowsFrom(first, BATCH_COLUMNS)).squaredModuli();
      double[] energies = operator.algebra().multiply(shares, YES, squared, NO).data();
      for (int i = 0; i < energies.length; i++) {
        sums[i % size] += energies[i];
        squares[i % size] += energies[i] * energies[i];
      }
    }
    Arrays.setAll(sums, row -> squares[row] == 0 ? 0 : sums[row] * sums[row] / squares[row]);
    return sums;
  }
}
