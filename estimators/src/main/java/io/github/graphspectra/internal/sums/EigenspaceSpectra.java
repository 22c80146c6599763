package io.github.graphspectra.internal.sums;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.check.RealizationCheck;
import io.github.graphspectra.internal.dof.EffectiveCounts;
import io.github.graphspectra.internal.dof.NominalCounts;
import io.github.graphspectra.internal.engine.Eigenbasis;
import io.github.graphspectra.internal.engine.FourierProducts;
import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.rows.CrossRows;
import io.github.graphspectra.internal.rows.PowerRows;
import io.github.graphspectra.internal.time.TimeSlices;
import io.github.graphspectra.signal.Signals;
import java.util.List;

/** Spectra with a row for each eigenvalue. It holds all that does not depend on the signals. */
public final class EigenspaceSpectra {
  private final Eigenbasis basis;
  private final int threads;
  private final NominalCounts nominal;
  private final double[] even;

  /** Computes the operator's basis, if that is still to do. */
  public EigenspaceSpectra(ShiftOperator operator) {
    basis = operator.engines().basis();
    threads = operator.threads();
    nominal = NominalCounts.ofEigenspaces(basis);
    even = SignalColumns.filled(operator.size(), 1);
  }

  /** Returns the periodogram of x. */
  public PowerRows of(Signals x) {
    TimeSlices slices = new TimeSlices(List.of(x), threads);
    return counts(slices, x, PowerSpread.periodogram(basis, slices.waves(), slices.starts()).x())
        .power();
  }

  /** Returns the periodograms and the cross-periodogram of x and y. */
  public CrossRows of(Signals x, Signals y) {
    TimeSlices slices = new TimeSlices(List.of(x, y), threads);
    PowerSpread spread = PowerSpread.periodogram(basis, slices.waves(), slices.starts());
    EffectiveCounts ofX = counts(slices, x, spread.x());
    EffectiveCounts ofY = counts(slices, y, spread.y());
    CrossRows cross = ofX.cross(ofY, spread.csd(), even);
    // One eigenvector's coefficients are independent between realizations, whatever their nodes do.
    return cross.checkedBy(
        new RealizationCheck(slices, spread, cross, ofX.perRealization(ofY, even)).run());
  }

  private EffectiveCounts counts(TimeSlices slices, Signals signals, double[][] bySlice) {
    double[] floor = SignalColumns.filled(even.length, FourierProducts.LEAKAGE * signals.energy());
    return new EffectiveCounts(nominal, slices, signals.centering(), bySlice, floor, even);
  }
}
