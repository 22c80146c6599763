package io.github.graphspectra.filter;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.engine.KernelBank;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.Bands;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.util.List;

/**
 * The windowed graph Fourier transform C[n, k] = ⟨x, Tₙgₖ⟩ = (gₖ(S)x)[n] (Shuman, Ricaud and
 * Vandergheynst, 2016, as used by Kim and Oh, 2025). It shows where on the graph each band's energy
 * lies; {@link WindowedFourier} sums it over the nodes.
 *
 * <p>It costs one bank of K filters, and N · K numbers. Immutable.
 */
public final class WindowedTransform {
  private final ShiftOperator operator;
  private final Bands bands;
  private final Solver solver;

  private WindowedTransform(ShiftOperator operator, Bands bands, Solver solver) {
    this.operator = operator;
    this.bands = bands;
    this.solver = solver;
  }

  /** Returns the transform with bands from {@link WindowedFourier#bandsFor}. */
  public static WindowedTransform on(ShiftOperator operator, Bands bands) {
    return new WindowedTransform(operator, bands, Solver.AUTO);
  }

  /** Sets the solver; the default is {@link Solver#AUTO}. */
  public WindowedTransform solver(Solver choice) {
    return new WindowedTransform(operator, bands, choice);
  }

  /** Returns C for one realization, with a row for each node and a column for each band. */
  public ComplexMatrix coefficients(double[] signal) {
    Signals checked = Signals.of(signal);
    Operands.require(operator.size(), checked);
    KernelBank bank = bands.bank();
    List<ComplexMatrix> columns =
        operator
            .engine(solver, one -> one.secondsToFilter(bank, GraphFilter.TOLERANCE, bank.count()))
            .filter(bank, GraphFilter.TOLERANCE, ComplexMatrix.of(checked.toMatrix()));
    DenseMatrix real = SignalColumns.joined(columns.stream().map(ComplexMatrix::real).toList());
    return operator.isComplex()
        ? ComplexMatrix.of(
            real, SignalColumns.joined(columns.stream().map(ComplexMatrix::imaginary).toList()))
        : ComplexMatrix.of(real);
  }
}
