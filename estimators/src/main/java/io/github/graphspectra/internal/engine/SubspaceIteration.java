package io.github.graphspectra.internal.engine;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.chebyshev.ChebyshevOperator;
import io.github.graphspectra.internal.nodes.Components;
import io.github.graphspectra.internal.nodes.LabelBits;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The lowest modes of a large operator, by Chebyshev-filtered subspace iteration (Zhou and Saad,
 * 2007). It converges to the eigenvectors where that takes a few seconds. Beyond that it stops
 * early, at modes that are smooth and orthonormal but only near the eigenvectors.
 */
final class SubspaceIteration {
  /** Vectors beyond those wanted open a gap to the rest of the spectrum. */
  private static final int SPARE = 8;

  /** A round amplifies by no more than e to this power, so that the block keeps its rank. */
  private static final double GROWTH = 8;

  private static final int FIRST_DEGREE = 8;
  private static final int MOST_DEGREE = 2000;
  private static final int MOST_ROUNDS = 60;

  /** The guessed seconds after which the modes are taken as they are. No clock is read. */
  private static final double SECONDS_ALLOWED = 3;

  /** Frequencies settle as the square of the vectors' error. */
  private static final double SETTLED = 1e-12;

  private final SparseMatrix matrix;
  private final ChebyshevOperator operator;
  private final LinearAlgebra algebra;

  private SubspaceIteration(
      SparseMatrix matrix, ChebyshevOperator operator, LinearAlgebra algebra) {
    this.matrix = matrix;
    this.operator = operator;
    this.algebra = algebra;
  }

  static LowestModes lowestModes(
      Shift shift, ChebyshevOperator operator, LinearAlgebra algebra, int count) {
    // Each component adds a zero, and a repeated frequency is kept whole or not at all.
    if (shift.startsAtZero() && Components.count(shift.real(), false) > count) {
      return new LowestModes(new double[0], DenseMatrix.zeros(shift.size(), 0));
    }
    Eigenpairs pairs = solve(shift, operator, algebra, count + SPARE);
    return LowestModes.lowest(count, pairs.values(), pairs.vectors());
  }

  private static Eigenpairs solve(
      Shift shift, ChebyshevOperator operator, LinearAlgebra algebra, int block) {
    if (shift.size() <= 4 * block) {
      return algebra.eigen(shift.real().toDense());
    }
    SubspaceIteration iteration = new SubspaceIteration(shift.real(), operator, algebra);
    Optional<Coarsening> coarsening = Coarsening.of(shift);
    if (coarsening.isEmpty()) {
      return iteration.from(noise(shift.labels(), block), FIRST_DEGREE, false);
    }
    Shift coarse = coarsening.get().coarse();
    ChebyshevOperator onCoarse =
        ChebyshevOperator.of(
                coarse.real(), coarse.imaginary(), coarse.labels(), true, 1, ProgressListener.NONE)
            .fromZero();
    DenseMatrix start = coarsening.get().spread(solve(coarse, onCoarse, algebra, block).vectors());
    return iteration.from(start, coarsening.get().smoothingDegree(), true);
  }

  private static DenseMatrix noise(List<String> labels, int block) {
    DenseMatrix noise = DenseMatrix.zeros(labels.size(), block);
    for (int node = 0; node < labels.size(); node++) {
      long key = LabelBits.key(labels.get(node));
      for (int column = 0; column < block; column++) {
        noise.set(node, column, 0x1p-63 * LabelBits.draw(key, column));
      }
    }
    return noise;
  }

  /** Only a start that is smooth already may stop for lack of time. */
  private Eigenpairs from(DenseMatrix start, int firstDegree, boolean mayStopEarly) {
    double low = operator.interval().low();
    double width = operator.interval().width();
    int degree = firstDegree;
    Eigenpairs pairs =
        ritz(damped(start, low + width * Math.pow(GROWTH / (2 * degree), 2), degree));
    double seconds = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] before = pairs.values();
      double cut =
          Math.min(Math.max(before[before.length - 1], low + 1e-9 * width), low + 0.9 * width);
      seconds += operator.seconds(degree, before.length);
      degree =
          (int)
              Math.min(
                  MOST_DEGREE,
                  Math.ceil(GROWTH / acosh(1 + 2 * (cut - low) / (low + width - cut))));
      if (mayStopEarly && seconds + operator.seconds(degree, before.length) > SECONDS_ALLOWED) {
        break;
      }
      pairs = ritz(damped(pairs.vectors(), cut, degree));
      int last = before.length - SPARE;
      if (before[last] - pairs.values()[last] <= SETTLED * (cut - low) + 1e-15 * width) {
        break;
      }
    }
    return pairs;
  }

  /** Applies the polynomial that is smallest above {@code cut}, and grows fastest below it. */
  private DenseMatrix damped(DenseMatrix block, double cut, int degree) {
    double high = operator.interval().high();
    DoubleUnaryOperator polynomial =
        frequency -> {
          double t = 1 + 2 * (cut - frequency) / (high - cut);
          return t > 1 ? Math.cosh(degree * acosh(t)) : Math.cos(degree * Math.acos(t));
        };
    return operator
        .apply(List.of(polynomial), 1e-9, high / degree, ComplexMatrix.of(block))
        .get(0)
        .real();
  }

  /** Returns the eigenpairs within the span of a block, by Rayleigh and Ritz's method. */
  private Eigenpairs ritz(DenseMatrix block) {
    Eigenpairs gram = eigen(algebra.multiply(block, YES, block, NO));
    DenseMatrix whitening = gram.vectors();
    whitening.scaleColumns(
        Arrays.stream(gram.values()).map(value -> 1 / Math.sqrt(value)).toArray());
    DenseMatrix energies = DenseMatrix.zeros(block.columns(), block.columns());
    // A few columns at a time, so that no second block is held.
    for (int from = 0; from < block.columns(); from += SPARE) {
      List<DenseMatrix> images =
          IntStream.range(from, Math.min(block.columns(), from + SPARE))
              .mapToObj(
                  column -> DenseMatrix.wrap(block.rows(), 1, matrix.times(block.column(column))))
              .toList();
      double[] part = algebra.multiply(block, YES, SignalColumns.joined(images), NO).data();
      System.arraycopy(part, 0, energies.data(), from * block.columns(), part.length);
    }
    Eigenpairs small =
        eigen(algebra.multiply(whitening, YES, algebra.multiply(energies, NO, whitening, NO), NO));
    DenseMatrix rotation = algebra.multiply(whitening, NO, small.vectors(), NO);
    return new Eigenpairs(small.values(), algebra.multiply(block, NO, rotation, NO));
  }

  private Eigenpairs eigen(DenseMatrix nearlySymmetric) {
    return algebra.eigen(SignalColumns.symmetrized(nearlySymmetric));
  }

  private static double acosh(double t) {
    return Math.log(t + Math.sqrt(t * t - 1));
  }
}
