package io.github.graphspectra.internal.sampling;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.Eigenbasis;
import io.github.graphspectra.internal.engine.FourierProducts;
import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.signal.Signals;
import java.util.List;

/** Spectra with a row for each eigenvalue. It holds all that does not depend on the signals. */
public final class EigenspaceSpectra {
  private final Eigenbasis basis;
  private final int threads;
  private final NominalCounts design;
  private final double[] even;

  /** Computes the operator's basis, if that is still to do. */
  public EigenspaceSpectra(ShiftOperator operator) {
    basis = operator.engines().basis();
    threads = operator.threads();
    design = NominalCounts.ofEigenspaces(basis);
    even = SignalColumns.filled(operator.size(), 1);
  }

  /** Returns the periodogram of x. */
  public PowerRows of(Signals x) {
    TimeSlices slices = new TimeSlices(List.of(x), threads);
    return worth(slices, x, PowerSpread.periodogram(basis, slices.waves(), slices.starts()).x())
        .power();
  }

  /** Returns the periodograms and the cross-periodogram of x and y. */
  public CrossRows of(Signals x, Signals y) {
    TimeSlices slices = new TimeSlices(List.of(x, y), threads);
    PowerSpread spread = PowerSpread.periodogram(basis, slices.waves(), slices.starts());
    return worth(slices, x, spread.x()).cross(worth(slices, y, spread.y()), spread.csd(), even);
  }

  private SignalWorth worth(TimeSlices slices, Signals signals, double[][] bySlice) {
    double[] floor = SignalColumns.filled(even.length, FourierProducts.LEAKAGE * signals.energy());
    return new SignalWorth(design, slices, signals.centering(), bySlice, floor, even);
  }
}
