package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.internal.chebyshev.MomentEngine.XX;
import static io.github.graphspectra.internal.chebyshev.MomentEngine.XY;
import static io.github.graphspectra.internal.chebyshev.MomentEngine.YY;

import io.github.graphspectra.InputException;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.nodes.LabelBits;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A Hermitian operator S, ready for Chebyshev polynomials: it gives f(S)x, and the moments behind
 * xᵀf(S)y and tr f(S), in memory linear in the edges.
 *
 * <p>A complex S = A + iB runs as the real matrix [A −B; B A], on vectors of twice the length.
 */
public final class ChebyshevOperator {
  private static final double NARROWEST_SPECTRUM = 1e-9;

  /** A rough cost of one entry times one vector, which only has to rank the solvers. */
  private static final double SECONDS_PER_PRODUCT = 4e-10;

  private final int nodes;
  private final NodeKeys keys;
  private final Interval spectrum;
  private final MomentEngine engine;
  private volatile PackedMatrix matrix;

  /** Whether the interval starts at zero, with no margin below it. */
  private final boolean fromZero;

  ChebyshevOperator(
      PackedMatrix matrix,
      int nodes,
      NodeKeys keys,
      Interval spectrum,
      MomentEngine engine,
      boolean fromZero) {
    this.nodes = nodes;
    this.keys = keys;
    this.spectrum = spectrum;
    this.engine = engine;
    this.fromZero = fromZero;
    this.matrix = matrix.mappedTo(padded(spectrum));
  }

  /** Renumbers the operator and finds the ends of its spectrum, unless the lower is known. */
  public static ChebyshevOperator of(
      SparseMatrix real,
      SparseMatrix imaginary,
      List<String> labels,
      boolean startsAtZero,
      int threads,
      ProgressListener progress) {
    WarmUp.ofDoubles(real);
    PackedMatrix packed = PackedMatrix.of(embedded(real, imaginary), threads);
    Interval enclosure = packed.enclosure();
    requireWidth(enclosure);
    NodeKeys keys = new NodeKeys(labels, packed.size());
    Interval spectrum =
        Lanczos.ends(packed.mappedTo(enclosure), keys.uniform(packed.order), startsAtZero, threads);
    return new ChebyshevOperator(
        packed, real.size(), keys, spectrum, new Recurrence(threads, progress), false);
  }

  /** Returns this operator for functions that must not be asked below zero without need. */
  public ChebyshevOperator fromZero() {
    boolean negative = spectrum.low() < -NARROWEST_SPECTRUM * spectrum.width();
    return negative ? this : new ChebyshevOperator(matrix, nodes, keys, spectrum, engine, true);
  }

  private Interval padded(Interval ends) {
    return fromZero ? new Interval(0, ends.padded().high()) : ends.padded();
  }

  private static SparseMatrix embedded(SparseMatrix real, SparseMatrix imaginary) {
    if (imaginary.entryCount() == 0) {
      return real;
    }
    int size = real.size();
    SparseMatrix.Builder embedded =
        SparseMatrix.builder(2 * size, 2 * (real.entryCount() + imaginary.entryCount()));
    real.forEach((i, j, value) -> embedded.add(i, j, value).add(size + i, size + j, value));
    imaginary.forEach((i, j, value) -> embedded.add(size + i, j, value).add(i, size + j, -value));
    return embedded.build();
  }

  private static void requireWidth(Interval enclosure) {
    double scale = Math.max(Math.abs(enclosure.low()), Math.abs(enclosure.high()));
    if (!(enclosure.width() > NARROWEST_SPECTRUM * scale && enclosure.width() < 1e300)) {
      throw new InputException(
          "The operator's frequencies lie between %s and %s, which cannot be resolved; rescale the"
                  .formatted(enclosure.low(), enclosure.high())
              + " weights, or remove self-loops that dwarf the edges");
    }
  }

  /** Returns the lowest and highest eigenvalue. */
  public Interval spectrum() {
    return spectrum;
  }

  /** Returns the interval on which functions are approximated: the spectrum, with a margin. */
  public Interval interval() {
    return matrix.interval;
  }

  PackedMatrix matrix() {
    return matrix;
  }

  /** Returns the recurrence in floats on {@link #interval()}, for a real operator. */
  public FloatRecurrence inFloats() {
    return new PolynomialRecurrence(matrix);
  }

  /** Returns the same by a backend's sparse product, if that is the faster. */
  public FloatRecurrence inFloats(LinearAlgebra algebra) {
    return BackendRecurrence.ifFaster(matrix, algebra).orElseGet(this::inFloats);
  }

  /** Returns a guess at the seconds that this many steps take on this many vectors. */
  public double seconds(double steps, double vectors) {
    return SECONDS_PER_PRODUCT * steps * vectors * (matrix.values.length + 3.0 * matrix.size());
  }

  /**
   * Returns f(S) times each column, for each function f, from one recurrence.
   *
   * @param functions must be finite and smooth on {@link #interval()}
   * @param tolerance the error allowed in each, as a share of its peak
   * @param finestDetail see {@link ChebyshevSeries#tryFit}
   */
  public List<ComplexMatrix> apply(
      List<DoubleUnaryOperator> functions,
      double tolerance,
      double finestDetail,
      ComplexMatrix columns) {
    int count = columns.columns();
    DenseMatrix re = columns.real();
    DenseMatrix im = columns.isReal() && !isComplex() ? re : columns.imaginary();
    Vectors vectors =
        isComplex()
            ? new Vectors(count, false, (row, c) -> (row < nodes ? re : im).get(row % nodes, c))
            : new Vectors(
                columns.isReal() ? count : 2 * count,
                false,
                (row, c) -> c < count ? re.get(row, c) : im.get(row, c - count));
    return converging(
            mapped ->
                engine.filter(
                    mapped, vectors, fit(functions, mapped.interval, k -> tolerance, finestDetail)))
        .stream()
        .map(result -> unstacked(result, count))
        .toList();
  }

  /**
   * As {@link #apply}, for a real operator and real columns, with a tolerance for each function.
   */
  public List<DenseMatrix> filter(
      List<DoubleUnaryOperator> functions,
      double[] tolerances,
      double finestDetail,
      DenseMatrix columns) {
    Vectors vectors = new Vectors(columns.columns(), false, columns::get);
    return converging(
        mapped ->
            engine.filter(
                mapped,
                vectors,
                fit(functions, mapped.interval, k -> tolerances[k], finestDetail)));
  }

  /** Returns each column's xᵀf(S)x likewise, which takes half as many steps. */
  public List<double[]> forms(
      List<DoubleUnaryOperator> functions,
      double[] tolerances,
      double finestDetail,
      DenseMatrix columns) {
    Vectors vectors = new Vectors(columns.columns(), false, columns::get);
    return converging(
        mapped ->
            engine.forms(
                mapped,
                vectors,
                fit(functions, mapped.interval, k -> tolerances[k], finestDetail)));
  }

  private static List<ChebyshevSeries> fit(
      List<DoubleUnaryOperator> functions,
      Interval interval,
      IntToDoubleFunction tolerance,
      double finestDetail) {
    return IntStream.range(0, functions.size())
        .mapToObj(
            k ->
                ChebyshevSeries.fit(
                    functions.get(k), interval, tolerance.applyAsDouble(k), finestDetail))
        .toList();
  }

  private ComplexMatrix unstacked(DenseMatrix result, int count) {
    if (isComplex()) {
      return ComplexMatrix.of(rowsFrom(0, result), rowsFrom(nodes, result));
    }
    return result.columns() == count
        ? ComplexMatrix.of(result)
        : ComplexMatrix.of(result.columnRange(0, count), result.columnRange(count, 2 * count));
  }

  private DenseMatrix rowsFrom(int first, DenseMatrix stacked) {
    DenseMatrix half = DenseMatrix.zeros(nodes, stacked.columns());
    for (int c = 0; c < half.columns(); c++) {
      System.arraycopy(stacked.data(), 2 * nodes * c + first, half.data(), nodes * c, nodes);
    }
    return half;
  }

  /** The moments of yᵀ f(S) x and of each signal with itself, averaged over realizations. */
  public record CrossMoments(Moments xx, Moments yy, Moments real, Moments imaginary) {}

  /**
   * Returns the moments of xᵀ f(S) x, averaged over the columns of x.
   *
   * @param degree the degree that the functions of interest need on a given interval
   */
  public Moments moments(DenseMatrix x, ToIntFunction<Interval> degree) {
    Vectors vectors = new Vectors(x.columns(), false, (row, c) -> row < nodes ? x.get(row, c) : 0);
    return selfMoments(vectors, x.columns(), degree, "Signal moments");
  }

  /** Returns the moments of x and y, which pair column by column. */
  public CrossMoments moments(DenseMatrix x, DenseMatrix y, ToIntFunction<Interval> degree) {
    int count = x.columns();
    Vectors.Entries aligned = (row, c) -> row < nodes ? (c % 2 == 0 ? x : y).get(row, c / 2) : 0;
    // The pair (x, 0) and (0, y) picks the imaginary block out of f(S).
    Vectors.Entries turned =
        (row, c) -> row / nodes == c % 2 ? (c % 2 == 0 ? x : y).get(row % nodes, c / 2) : 0;
    return converging(
        mapped -> {
          int needed = degree.applyAsInt(mapped.interval);
          Function<Vectors.Entries, double[][]> sumsOf =
              entries ->
                  engine.moments(
                      mapped, new Vectors(2 * count, true, entries), needed, "Signal moments");
          double[][] sums = sumsOf.apply(aligned);
          double[] imaginary = isComplex() ? sumsOf.apply(turned)[XY] : new double[sums[XY].length];
          return new CrossMoments(
              new Moments(mapped.interval, sums[XX], count),
              new Moments(mapped.interval, sums[YY], count),
              new Moments(mapped.interval, sums[XY], count),
              new Moments(mapped.interval, imaginary, count));
        });
  }

  /** Returns the moments of tr f(S), exactly, from all N unit vectors. */
  public Moments trace(ToIntFunction<Interval> degree) {
    int[] order = matrix.order;
    int[] rows = IntStream.range(0, order.length).filter(row -> order[row] < nodes).toArray();
    return converging(
        mapped -> {
          int needed = degree.applyAsInt(mapped.interval);
          return new Moments(
              mapped.interval, engine.unitMoments(mapped, rows, needed, "Band weights"), 1);
        });
  }

  /**
   * Returns Hutchinson's estimate of the moments of tr f(S) over some nodes, from seeded vectors of
   * ±1.
   */
  public Moments trace(ToIntFunction<Interval> degree, IntPredicate over, int probes, long seed) {
    return selfMoments(probes(over, probes, seed), probes, degree, "Band weights");
  }

  /** Returns seeded vectors of ±1 on some nodes. */
  public Vectors probes(IntPredicate over, int count, long seed) {
    long[] draws = new long[count];
    Arrays.setAll(draws, probe -> LabelBits.draw(seed, probe));
    return new Vectors(
        count, false, (row, c) -> row < nodes && over.test(row) ? keys.sign(row, draws[c]) : 0);
  }

  private Moments selfMoments(
      Vectors vectors, int divisor, ToIntFunction<Interval> degree, String stage) {
    return converging(
        mapped -> {
          double[][] sums =
              engine.moments(mapped, vectors, degree.applyAsInt(mapped.interval), stage);
          double[] both = new double[sums[XX].length];
          Arrays.setAll(both, j -> sums[XX][j] + sums[YY][j]);
          return new Moments(mapped.interval, both, divisor);
        });
  }

  /** Runs a job again on an interval that cannot fail, if Lanczos missed an end of the spectrum. */
  private <T> T converging(Function<PackedMatrix, T> job) {
    PackedMatrix tried = matrix;
    try {
      return job.apply(tried);
    } catch (Divergence e) {
      PackedMatrix safe = tried.mappedTo(padded(tried.enclosure()));
      matrix = safe;
      return job.apply(safe);
    }
  }

  private boolean isComplex() {
    return matrix.size() > nodes;
  }
}
