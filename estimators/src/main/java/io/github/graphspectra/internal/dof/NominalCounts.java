package io.github.graphspectra.internal.dof;

import io.github.graphspectra.internal.engine.Circularity;
import io.github.graphspectra.internal.engine.Eigenbasis;
import io.github.graphspectra.internal.rows.RowAxis;
import io.github.graphspectra.internal.rows.RowCounts;
import io.github.graphspectra.internal.rows.SpectrumRows;
import io.github.graphspectra.signal.Centering;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What each row of an estimator gets from one realization of white noise. A row is a quadratic form
 * xᴴGx, and counts as (tr G)²/tr G² eigenvalues of equal weight.
 */
public record NominalCounts(RowAxis axis, int nodes, List<NominalCount> rows) {
  /** What is left of a row after centring is a difference, and carries this much rounding. */
  private static final double ROUNDING = 1e-10;

  /** A row's effective number of eigenvalues, before and after centring over the nodes. */
  public record NominalCount(
      double count, double centredCount, double circularity, double traceDegreesOfFreedom) {
    /** A complex coefficient has up to two independent parts. */
    double degreesOfFreedom(Centering centering) {
      return (centering == Centering.NODES ? centredCount : count) * (1 + circularity);
    }
  }

  /** Returns the periodogram's counts, in which G projects on an eigenspace. */
  public static NominalCounts ofEigenspaces(Eigenbasis basis) {
    int[] multiplicities = basis.multiplicities();
    double[] constant = basis.constantPower();
    double[] circularity = Circularity.ofEigenspaces(basis);
    List<NominalCount> rows =
        IntStream.range(0, multiplicities.length)
            .mapToObj(
                row -> {
                  int size = multiplicities[row];
                  double taken = size * constant[row];
                  double left =
                      size - taken < ROUNDING
                          ? 0
                          : size == 1 ? 1 : centredCount(size, size, taken, taken);
                  return new NominalCount(size, left, circularity[row], Double.POSITIVE_INFINITY);
                })
            .toList();
    return new NominalCounts(
        RowAxis.of(basis.frequencies, RowAxis.Spacing.EIGENVALUES), multiplicities.length, rows);
  }

  /**
   * Returns the rows of an estimate in which each eigenvalue has so many real or complex values.
   */
  public SpectrumRows rows(
      Centering centering, double[] evenness, double perEigenvalue, boolean isReal) {
    List<RowCounts> counts = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      double count = rows.get(row).degreesOfFreedom(centering);
      double circularity = isReal ? 0 : 1;
      counts.add(
          new RowCounts(
              count * perEigenvalue,
              RowCounts.isOneValue(count * perEigenvalue, circularity),
              Math.max(count * evenness[row], Math.min(count, 1)) * perEigenvalue,
              circularity,
              rows.get(row).traceDegreesOfFreedom(),
              1));
    }
    return new SpectrumRows(axis, counts, OptionalDouble.empty(), List.of(), List.of());
  }

  /** Returns the effective count of (I − uuᵀ) G (I − uuᵀ), from tr G, tr G², uᵀGu and uᵀG²u. */
  public static double centredCount(
      double trace, double squareTrace, double taken, double squareTaken) {
    double left = trace - taken;
    double squareLeft = squareTrace - 2 * squareTaken + taken * taken;
    return Math.max(1, left * left / Math.max(squareLeft, ROUNDING));
  }
}
