package io.github.graphspectra.internal.sums;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.window.Windows;
import org.jspecify.annotations.Nullable;

/**
 * Forms Σ̂ = x yᵀ / R. Averaging it over windowed copies of the signals only multiplies it, entry
 * by entry, with the taper W Wᵀ / M; so M windows of R realizations cost M + R columns, not M · R.
 */
public final class SampleCovariance {
  private final LinearAlgebra algebra;
  private final @Nullable DenseMatrix taper;

  private SampleCovariance(LinearAlgebra algebra, @Nullable DenseMatrix taper) {
    this.algebra = algebra;
    this.taper = taper;
  }

  /** Forms the covariance of the signals as they are. */
  public static SampleCovariance plain(LinearAlgebra algebra) {
    return new SampleCovariance(algebra, null);
  }

  /** Forms the mean covariance of the windowed signals. */
  public static SampleCovariance windowed(LinearAlgebra algebra, Windows windows) {
    int size = windows.nodeCount();
    DenseMatrix taper = DenseMatrix.zeros(size, size);
    for (long from = 0; from < windows.count(); from += size) {
      Workers.stopIfInterrupted();
      DenseMatrix batch =
          windows.toMatrix((int) from, (int) Math.min(windows.count(), from + size));
      taper.add(1.0 / windows.count(), algebra.multiply(batch, NO, batch, YES));
    }
    return new SampleCovariance(algebra, taper);
  }

  /** Returns the cross-covariance of x and y, as a new matrix. */
  public DenseMatrix of(Signals x, Signals y) {
    DenseMatrix covariance = algebra.multiply(x.toMatrix(), NO, y.toMatrix(), YES);
    covariance.scale(1.0 / x.realizationCount());
    return taper(covariance);
  }

  /** Turns a covariance into that of the windowed signals, in place, and returns it. */
  public DenseMatrix taper(DenseMatrix covariance) {
    if (taper != null) {
      double[] entries = covariance.data();
      double[] factors = taper.data();
      for (int i = 0; i < entries.length; i++) {
        entries[i] *= factors[i];
      }
    }
    return covariance;
  }
}
