package io.github.graphspectra.inference;

import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Filters x and y down to a range of their spectrum's rows. */
record RangeFilter(CrossSpectrum spectrum, ShiftOperator operator, Signals x, Signals y) {
  /** What leaks through the filter may be this share of a signal's amplitude in the range. */
  private static final double LEAKAGE = 0.02;

  private static final double FINEST_TOLERANCE = 1e-12;

  /** More realizations than fill this many values are sampled, at even steps. */
  private static final int MOST_VALUES = 2_000_000;

  /** Returns the filtered realizations of x and then of y, side by side. */
  ComplexMatrix apply(RowRange range) {
    if (!spectrum.hasBands()) {
      double[] response = new double[operator.size()];
      range.rows().forEach(row -> response[row] = 1);
      return exactly(response);
    }
    DoubleUnaryOperator window = window(range);
    return operator.basisSeconds() == 0
        ? exactly(Arrays.stream(operator.basis().frequencies().real()).map(window).toArray())
        : operator.chebyshev().apply(window, tolerance(range), sideBySide());
  }

  /** Returns the sum of the range's bands, as Gaussians of the default width. */
  private DoubleUnaryOperator window(RowRange range) {
    double[] all = spectrum.frequencies();
    if (all.length == 1) {
      return frequency -> 1;
    }
    double width = 2 * (all[1] - all[0]);
    double[] centers = Arrays.copyOfRange(all, range.first(), range.last() + 1);
    return frequency -> {
      double sum = 0;
      for (double center : centers) {
        double offset = (frequency - center) / width;
        sum += Math.exp(-offset * offset);
      }
      return sum;
    };
  }

  /** A range that is weak beside the rest of the signals needs a better filter. */
  private double tolerance(RowRange range) {
    double share =
        Math.min(
                spectrum.psdX()[range.peak()] / x.energy(),
                spectrum.psdY()[range.peak()] / y.energy())
            * operator.size();
    return Math.max(FINEST_TOLERANCE, LEAKAGE * Math.sqrt(Math.min(1, share)));
  }

  private ComplexMatrix exactly(double[] response) {
    FourierBasis basis = operator.basis();
    ComplexMatrix coefficients = basis.transform(sideBySide());
    scaleRows(coefficients.real().data(), response);
    if (!coefficients.isReal()) {
      scaleRows(coefficients.imaginary().data(), response);
    }
    return basis.inverse(coefficients);
  }

  private static void scaleRows(double[] values, double[] factors) {
    Arrays.setAll(values, i -> values[i] * factors[i % factors.length]);
  }

  private ComplexMatrix sideBySide() {
    int nodes = operator.size();
    int count = Math.min(x.realizationCount(), Math.max(1, MOST_VALUES / nodes));
    DenseMatrix both = DenseMatrix.zeros(nodes, 2 * count);
    for (int i = 0; i < count; i++) {
      int realization = (int) ((long) i * x.realizationCount() / count);
      System.arraycopy(x.realization(realization), 0, both.data(), i * nodes, nodes);
      System.arraycopy(y.realization(realization), 0, both.data(), (count + i) * nodes, nodes);
    }
    return ComplexMatrix.of(both);
  }
}
