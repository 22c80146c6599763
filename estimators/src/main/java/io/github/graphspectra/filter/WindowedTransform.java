package io.github.graphspectra.filter;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.Bands;
import io.github.graphspectra.spectrum.WindowedFourier;

/**
 * The windowed graph Fourier transform C[n, k] = ⟨x, Tₙgₖ⟩ = (gₖ(S)x)[n] (Shuman, Ricaud and
 * Vandergheynst, 2016, as used by Kim and Oh, 2025). It shows where on the graph each band's energy
 * lies; {@link WindowedFourier} sums it over the nodes.
 *
 * <p>It costs one {@link GraphFilter} for each of the K bands, and N · K numbers. Immutable.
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
    ComplexMatrix x = ComplexMatrix.of(checked.toMatrix());
    boolean sparse = filter(bands.count() / 2).solver(solver).prefersChebyshev(bands.count());
    DenseMatrix real = DenseMatrix.zeros(signal.length, bands.count());
    ComplexMatrix result =
        operator.isComplex() ? ComplexMatrix.of(real, real.copy()) : ComplexMatrix.of(real);
    Stage stage = new Stage(operator.progress(), "Band coefficients", bands.count());
    for (int band = 0; band < bands.count(); band++) {
      ComplexMatrix column = filter(band).solver(sparse ? Solver.CHEBYSHEV : Solver.EXACT).apply(x);
      setColumn(result.real(), band, column.real());
      if (!result.isReal()) {
        setColumn(result.imaginary(), band, column.imaginary());
      }
      stage.advance(1);
    }
    return result;
  }

  private GraphFilter filter(int band) {
    return GraphFilter.on(operator, Kernel.of(bands.kernel(band)));
  }

  private static void setColumn(DenseMatrix matrix, int index, DenseMatrix column) {
    System.arraycopy(column.data(), 0, matrix.data(), index * matrix.rows(), matrix.rows());
  }
}
