package io.github.graphspectra.spectrum;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What each row of an estimator gets from one realization of white noise. A row is a quadratic form
 * xᴴGx, and is worth (tr G)²/tr G² eigenvalues of equal weight.
 */
record Design(
    ComplexVector frequencies, boolean banded, int nodes, List<Row> rows, List<String> warnings) {
  /** What is left of a row after centring is a difference, and carries this much rounding. */
  private static final double ROUNDING = 1e-10;

  /** A row's worth in eigenvalues, before and after centring over the nodes. */
  record Row(double worth, double centredWorth, double circularity, double traceDegreesOfFreedom) {
    /** A complex coefficient has up to two independent parts. */
    double degreesOfFreedom(Centering centering) {
      return (centering == Centering.NODES ? centredWorth : worth) * (1 + circularity);
    }
  }

  /** Returns the periodogram's design, in which G projects on an eigenspace. */
  static Design ofEigenspaces(FourierBasis basis, LinearAlgebra algebra) {
    int[] multiplicities = basis.multiplicities();
    double[] constant = constantPower(basis);
    double[] circularity = Circularity.ofEigenspaces(basis, algebra);
    List<Row> rows =
        IntStream.range(0, basis.size())
            .mapToObj(
                row -> {
                  int size = multiplicities[row];
                  double taken = size * constant[row];
                  double left =
                      size - taken < ROUNDING
                          ? 0
                          : size == 1 ? 1 : centredWorth(size, size, taken, taken);
                  return new Row(size, left, circularity[row], Double.POSITIVE_INFINITY);
                })
            .toList();
    return new Design(basis.frequencies(), false, basis.size(), rows, List.of());
  }

  /** Returns the periodogram of the constant signal u of norm 1. */
  static double[] constantPower(FourierBasis basis) {
    ComplexMatrix constant =
        basis.transform(Signals.of(Rows.filled(basis.size(), 1 / Math.sqrt(basis.size()))));
    return new FourierProducts(basis).add(constant, constant).mean().real();
  }

  /** Returns the worth of (I − uuᵀ) G (I − uuᵀ), from tr G, tr G², uᵀGu and uᵀG²u. */
  static double centredWorth(double trace, double squareTrace, double taken, double squareTaken) {
    double left = trace - taken;
    double squareLeft = squareTrace - 2 * squareTaken + taken * taken;
    return Math.max(1, left * left / Math.max(squareLeft, ROUNDING));
  }
}
