package io.github.graphspectra.internal.engine;

import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What functions of a shift operator S do to signals. A method that is written against this runs
 * with either solver; {@link Engines} chooses between them.
 *
 * <p>Sums come as weights at a set of frequencies, over which each band is a weighted sum. The
 * exact engine's frequencies are the eigenvalues, and the Chebyshev engine's are quadrature nodes.
 */
public interface Engine {
  /** Returns whether this engine works from the Fourier basis. */
  boolean isExact();

  /** Returns the lowest frequency, or real part of one. */
  double lowest();

  /** Returns the highest frequency, or real part of one. */
  double highest();

  /**
   * Returns g(S) times the columns, for each kernel g of the bank.
   *
   * @param tolerance the error allowed in a kernel, as a share of its peak
   */
  List<ComplexMatrix> filter(KernelBank bank, double tolerance, ComplexMatrix columns);

  /** Returns g(S) times the columns, for one kernel. */
  default ComplexMatrix filter(
      DoubleUnaryOperator kernel, double tolerance, ComplexMatrix columns) {
    return filter(KernelBank.of(kernel), tolerance, columns).get(0);
  }

  /** Filters real columns on a real operator, with a tolerance for each kernel. */
  default List<DenseMatrix> filterEach(KernelBank bank, double[] tolerances, DenseMatrix columns) {
    double strictest = Arrays.stream(tolerances).min().orElseThrow();
    return filter(bank, strictest, ComplexMatrix.of(columns)).stream()
        .map(ComplexMatrix::real)
        .toList();
  }

  /** Returns each real column's xᵀf(S)x, for each kernel f and to its tolerance. */
  default List<double[]> forms(KernelBank bank, double[] tolerances, DenseMatrix columns) {
    return filterEach(bank, tolerances, columns).stream()
        .map(
            filtered ->
                IntStream.range(0, columns.columns())
                    .mapToDouble(
                        column ->
                            SignalColumns.dot(columns.column(column), filtered.column(column)))
                    .toArray())
        .toList();
  }

  /**
   * Returns how the power of one or two signals, and their cross-power, lie in the bank's bands.
   *
   * @param starts the first column of each slice that is kept apart, and then the number of columns
   */
  PowerSpread spread(KernelBank bank, List<DenseMatrix> signals, int[] starts);

  /** Returns the share of a signal's whole energy by which a band's may be off. */
  double accuracy();

  /** Returns what the bands weigh. On a large graph that takes seeded random probes. */
  BandTraces traces(KernelBank bank, int probes, long seed);

  /**
   * Returns the same from probes in floats, if they are faster and their rounding is negligible.
   */
  default Optional<BandTraces> tracesInFloats(KernelBank bank, int probes, long seed) {
    return Optional.empty();
  }

  /** Returns what sums a scale's kernel over the eigenvalues, if that is both exact and quick. */
  Optional<ToDoubleFunction<ScaleKernel>> exactTrace();

  /** Returns the share of each frequency that lies on some nodes, from seeded probes if need be. */
  SpectralDensity density(KernelBank bank, IntPredicate nodes, int probes, long seed);

  /** Returns each band's {@link Circularity}. */
  double[] circularity(KernelBank bank, long seed);

  /** Returns a guess at the seconds of {@link #filter}, beyond any basis; infinite if too sharp. */
  default double secondsToFilter(KernelBank bank, double tolerance, int columns) {
    return 0;
  }

  /** Returns the same for the {@link #traces} and the {@link #spread} of so many columns. */
  default double secondsToSum(KernelBank bank, int probes, int columns) {
    return 0;
  }
}
